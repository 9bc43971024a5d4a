import { hasUnspaced } from '../segments.ts';
import { listStems } from './features.ts';

function indexByStem(wordsByType: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(
    Object.entries(wordsByType).flatMap(([type, words]) =>
      listStems(words).map((stem) => [stem, type] as const),
    ),
  );
}

/** Verbs that point to a type when they start a subject. */
const VERBS = indexByStem({
  feat: 'add allow create enable expose implement introduce let offer provide show support',
  fix: "avoid catch correct don't ensure fix guard handle prevent repair resolve respect restore stop",
  refactor:
    'extract inline merge move refactor rename reorganize replace restructure simplify split',
  perf: 'cache optimize optimise speed',
  docs: 'clarify describe document explain mention reword',
  test: 'cover test',
  chore: 'bump clean pin release tidy upgrade',
  style: 'format indent reformat',
  revert: 'revert undo',
});

/** Words that point to a type anywhere in a subject. */
const CLUES = indexByStem({
  fix: 'broken bug correctly crash incorrect leak properly race regression wrong',
  perf: 'faster performance',
  docs: 'documentation jsdoc readme',
  chore: 'dependencies deps lint eslint clippy',
});

/** Matches a subject whose verb acts on one of these things, as in "add a few tests for the cart". */
const actsOn = (things: string): RegExp =>
  new RegExp(
    `^(?:\\S+ (?:(?:an?|the|some|few|more|new|missing|broken|flaky|failing|unit|e2e|regression) )*)?(?:${things})(?= (?:for|in|to|of|on|and|about|v?\\d)|\\W*$)`,
    'i',
  );

/** What a subject acts on says more than its verb: "fix a typo" and "add tests" release nothing. */
const OBJECTS: readonly (readonly [type: string, pattern: RegExp])[] = [
  ['test', actsOn('tests?|test cases?|specs|snapshots?|fixtures?|coverage')],
  ['docs', actsOn('typos?|spelling|grammar|readme|docs?|documentation|jsdocs?|docstrings?')],
  ['chore', actsOn('change ?log(?: entry| entries)?|release notes?|changeset|lock ?file')],
  [
    'chore',
    /^(?:\S+ )?(?:the )?version(?: bump| number)?(?: to)?(?: v?\d\S*)?$|^(?:\S+ )?v?\d+\.\d+\.\d+\S*$/i,
  ],
  ['ci', actsOn('ci|workflows?')],
];

/**
 * The same for Chinese, Japanese and Thai. The verb ends a Japanese sentence, so a word counts
 * wherever it stands, and the first row that matches wins.
 */
const UNSPACED_WORDS: readonly (readonly [type: string, pattern: RegExp])[] = [
  ['revert', /^(?:回滚|回滾|回退|撤销|撤銷|ย้อนกลับ)|(?:リバート|差し戻[しす])$/],
  ['docs', /(?:文档|文檔|注释|註解)$|错别字|錯字|ドキュメント[をの]|誤字|タイポ|เอกสาร$|คำผิด/],
  ['test', /(?:测试|測試)(?:用例)?$|テスト(?:ケース)?[をの追]|(?:การทดสอบ|เทสต์?)$|^ทดสอบ/],
  ['chore', /^(?:升级|升級|发布|發布|清理)|(?:依赖|依賴|版本号?)$|依存|バージョン|リリース|เวอร์ชัน/],
  ['feat', /^(?:新增|添加|增加|支持|支援|实现|實現|实作|เพิ่ม(?!ประสิทธิภาพ|ความเร็ว)|รองรับ|สร้าง)/],
  ['fix', /修复|修復|修正|解决|解決|防止|避免|不具合|バグ|直[すし]|แก้|บั๊ก|ป้องกัน/],
  ['perf', /性能|效能|提速|加快|高速化|パフォーマンス|ประสิทธิภาพ|ความเร็ว/],
  ['style', /格式化|フォーマット|整形|จัดรูปแบบ/],
  [
    'refactor',
    /重构|重構|重命名|拆分|抽取|简化|簡化|优化|優化|リファクタ|整理|リネーム|ปรับโครงสร้าง|เปลี่ยนชื่อ/,
  ],
  ['feat', /新增|添加|支持|追加|実装|導入|サポート|に対応/],
];

/** The usual type that a subject points to: by what it acts on, or else by its verb or a clue. */
export function findTypeInSubject(subject: string): { type?: string; isByObject: boolean } {
  const findRow = (rows: typeof OBJECTS): string | undefined =>
    rows.find(([, pattern]) => pattern.test(subject.replace(/[\s.。]+$/, '')))?.[0];
  const object = findRow(OBJECTS);
  if (object) return { type: object, isByObject: true };
  const stems = listStems(subject);
  const type =
    (hasUnspaced(subject) ? findRow(UNSPACED_WORDS) : undefined) ??
    VERBS.get(stems[0] ?? '') ??
    stems.map((stem) => CLUES.get(stem)).find(Boolean);
  return { type, isByObject: false };
}
