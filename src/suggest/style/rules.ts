/** The rules of a commitlint config, as plain JSON. */
export type StyleRules = Record<string, readonly unknown[]>;

/** A commitlint config, as plain JSON. */
export type StyleConfig = {
  readonly extends?: readonly string[];
  readonly parserPreset?: {
    readonly parserOpts: { readonly headerPattern: string; headerCorrespondence: string[] };
  };
  readonly rules: StyleRules;
};

/** A style of header that a history shows. */
export interface HistoryStyle {
  readonly kind: 'conventional' | 'area' | 'ticket' | 'emoji' | 'plain';
  /** A few words, such as "an area first". */
  readonly description: string;
  /** A recent header in this style. */
  readonly example: string;
  /** The share of the headers that have this style. */
  readonly share: number;
  readonly config: StyleConfig;
}

/** A habit that this share of commits keeps becomes an error, and a weaker one a warning. */
const ERROR_SHARE = 0.97;
const WARNING_SHARE = 0.8;
export const USUAL_LENGTH = 100;

export const STARTS_WITH_CAPITAL = /^\p{Lu}/u;
export const STARTS_IN_LOWER_CASE = /^\p{Ll}/u;
export const CAPITAL_CASE = ['always', 'sentence-case'];

/** The share of the texts that pass a test. It is 0 where there are none. */
export function findShare(
  texts: readonly string[],
  test: RegExp | ((text: string) => boolean),
): number {
  const passing = texts.filter((text) => (test instanceof RegExp ? test.test(text) : test(text)));
  return passing.length / Math.max(1, texts.length);
}

/** commitlint's level for a habit that this share of commits keeps. */
export function chooseLevel(share: number): 0 | 1 | 2 {
  return share >= ERROR_SHARE ? 2 : share >= WARNING_SHARE ? 1 : 0;
}

/** The rule for the subject's first letter, where the subjects agree on it. */
export function learnCaseRule(subjects: readonly string[]): readonly unknown[] | undefined {
  const cased = subjects.filter((subject) => /^[\p{Lu}\p{Ll}]/u.test(subject));
  if (cased.length < subjects.length / 2) return undefined;
  const capitals = findShare(cased, STARTS_WITH_CAPITAL);
  const level = chooseLevel(Math.max(capitals, 1 - capitals));
  if (level === 0) return undefined;
  return capitals > 0.5 ? [level, ...CAPITAL_CASE] : [level, 'never', 'sentence-case'];
}

/** A limit that leaves some room beyond nearly all of the headers. */
export function learnLength(headers: readonly string[]): number {
  const lengths = headers.map(({ length }) => length).sort((a, b) => a - b);
  const long = lengths[Math.floor(lengths.length * 0.98)] ?? 0;
  return Math.max(USUAL_LENGTH, Math.ceil((long * 1.1) / 10) * 10);
}

/** A config that splits the header by a pattern. A header that does not match has no subject. */
export function createConfig(
  headerPattern: string,
  headerCorrespondence: string[],
  headers: readonly string[],
  ownRules: StyleRules = {},
): StyleConfig {
  const pattern = new RegExp(headerPattern);
  const subjects = headers.flatMap((header) => pattern.exec(header)?.at(-1) ?? []);
  const caseRule = learnCaseRule(subjects);
  const rules = {
    'subject-empty': [2, 'never'],
    ...(caseRule && { 'subject-case': caseRule }),
    ...ownRules,
    'header-max-length': [2, 'always', learnLength(headers)],
    'body-leading-blank': [1, 'always'],
  };
  return { parserPreset: { parserOpts: { headerPattern, headerCorrespondence } }, rules };
}
