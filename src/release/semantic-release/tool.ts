import { readLogIfAny } from '../../git/log.ts';
import { FIELD } from '../../message/fields.ts';
import { readManifest, findDeclaredRange } from '../../system/package-managers.ts';
import { splitFirstLine } from '../../text/lines.ts';
import type { ReleaseSource } from '../find-release-tool.ts';
import { findHighest } from '../release.ts';
import type { ReleaseTool, ReleaseWarning } from '../release.ts';
import {
  createBundledAnalyzer,
  FIRST_WITH_ANALYZER_14,
  loadInstalledAnalyzer,
} from './analyzers.ts';
import { loadAnalyzerOptions } from './config.ts';

/** The newest version that runs on Node 22 and 24, and so the one that `npx` picks there. */
const USUAL_VERSION = 25;
const SKIP_RELEASE = /\[skip\s+release]|\[release\s+skip]/i;
const REVERT_HEADER = /^revert(?:\(.*?\))?: "?(.+?)"?$|^Revert "(.+)"$/i;
const COMMITS_SEARCHED = 1000;

function chooseVersion({ root, ciText }: ReleaseSource): number {
  const wanted =
    findDeclaredRange(readManifest(root), 'semantic-release') ??
    /semantic(?:-release@|_version:)(.+)/.exec(ciText)?.[1];
  const major = Number(/^[\s"'^~v]*(\d+)/.exec(wanted ?? '')?.[1]);
  return major >= FIRST_WITH_ANALYZER_14 ? FIRST_WITH_ANALYZER_14 : USUAL_VERSION;
}

/** The id of the one recent commit that has this header. */
async function findCommitId(root: string, header: string): Promise<string | undefined> {
  const log = await readLogIfAny(['id', 'header'], [`-${COMMITS_SEARCHED}`], { cwd: root });
  const found = log.filter((commit) => commit.header === header);
  return found.length === 1 ? found[0]?.id : undefined;
}

/** semantic-release knows a revert only by the line that `git revert` writes. */
async function warnOfBareRevert(
  root: string,
  findLevel: ReleaseTool['findLevel'],
  message: string,
): Promise<ReleaseWarning[]> {
  const [header, rest] = splitFirstLine(message);
  const match = REVERT_HEADER.exec(header);
  const reverted = match?.[1] ?? match?.[2];
  if (!reverted || SKIP_RELEASE.test(message) || /This reverts commit \w{7}/i.test(rest)) return [];
  const releases = async (text: string): Promise<boolean> =>
    (await findLevel([{ message: text }])) !== 'none';
  const model = `revert: ${reverted}\n\nThis reverts commit ${'a'.repeat(40)}.`;
  if ((await releases(message)) || !(await releases(model))) return [];
  const id = await findCommitId(root, reverted);
  const text = `${header}\n\nThis reverts commit ${id}.${rest && `\n${rest}`}`;
  const isRepaired = id !== undefined && (await releases(text));
  return [
    {
      rule: 'release-revert',
      field: FIELD.body,
      message:
        'semantic-release releases and cancels nothing for a revert without the line "This reverts commit <id>."',
      repair: isRepaired ? { label: `name the commit ${id.slice(0, 7)}`, text } : undefined,
    },
  ];
}

/** Loads semantic-release's config, and the project's commit-analyzer or else a bundled one. */
export async function loadSemanticRelease(source: ReleaseSource): Promise<ReleaseTool> {
  const { root } = source;
  const version = chooseVersion(source);
  const uses = await Promise.all(
    (await loadAnalyzerOptions(source)).map(async (options) => {
      const installed = await loadInstalledAnalyzer(root, options);
      const analyze = installed ?? (await createBundledAnalyzer(root, options, version));
      return { analyze, isInstalled: installed !== undefined };
    }),
  );
  const findLevel: ReleaseTool['findLevel'] = async (commits) => {
    const newestFirst = commits
      .filter(({ message }) => message.trim() !== '' && !SKIP_RELEASE.test(message))
      .map(({ message, id = '' }) => ({ message: message.trim(), hash: id }))
      .reverse();
    return findHighest(await Promise.all(uses.map(({ analyze }) => analyze(newestFirst))));
  };
  return {
    assumedVersion: uses.every(({ isInstalled }) => isInstalled) ? undefined : String(version),
    findLevel,
    findOwnWarnings: (message) => warnOfBareRevert(root, findLevel, message),
  };
}
