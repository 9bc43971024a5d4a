// How commit-analyzer chooses a release for a parsed commit. The tests hold this to the real one.
import picomatch from 'picomatch';
import { Failure } from '../../text/failure.ts';
import { isRecord, listAt, valueAt } from '../../text/json.ts';

/** One of `releaseRules`: the release for commits that have these properties. */
export type ReleaseRule = Readonly<Record<string, unknown>>;

/** From the highest to the lowest. */
const RELEASE_TYPES: readonly unknown[] = [
  ...['major', 'premajor', 'minor', 'preminor'],
  ...['patch', 'prepatch', 'prerelease'],
];

const listRules = (release: string, key: string, values: string): ReleaseRule[] =>
  values.split(' ').map((value) => ({ [key]: value, release }));

const DEFAULT_RULES: readonly ReleaseRule[] = [
  { breaking: true, release: 'major' },
  { revert: true, release: 'patch' },
  ...listRules('major', 'tag', 'Breaking'),
  ...listRules('minor', 'type', 'feat FEAT'),
  ...listRules('minor', 'tag', 'FEATURE Update New'),
  ...listRules('patch', 'type', 'fix perf FIX'),
  ...listRules('patch', 'tag', 'BUGFIX SECURITY Fix'),
  ...listRules('patch', 'emoji', ':racehorse: :bug: :penguin: :apple: :checkered_flag:'),
  ...listRules('patch', 'component', 'perf deps'),
];

/** Checks `releaseRules` as commit-analyzer does, which refuses to run with a bad rule. */
export function checkRules(rules: unknown): ReleaseRule[] {
  const isRule = (rule: unknown): rule is ReleaseRule =>
    isRecord(rule) && [...RELEASE_TYPES, false, null].includes(rule.release);
  if (Array.isArray(rules) && rules.every(isRule)) return rules;
  throw new Failure('"releaseRules" must be a list of rules that each have a valid "release".');
}

/** Texts are compared as globs, and objects and lists only by what the rule names. */
function matchesValue(actual: unknown, wanted: unknown): boolean {
  if (typeof wanted === 'string' && typeof actual === 'string')
    return picomatch.isMatch(actual, wanted);
  if (Array.isArray(wanted))
    return wanted.every((each) => listAt(actual).some((item) => matchesValue(item, each)));
  if (!isRecord(wanted) || wanted instanceof RegExp) return actual === wanted;
  return Object.entries(wanted).every(([key, value]) => matchesValue(valueAt(actual, key), value));
}

function matchesRule(commit: object, rule: ReleaseRule): boolean {
  return Object.entries(rule).every(([key, wanted]) => {
    if (key === 'breaking') return !wanted || listAt(commit, 'notes').length > 0;
    if (key === 'revert') return !wanted || Boolean(valueAt(commit, 'revert'));
    return key === 'release' || matchesValue(valueAt(commit, key), wanted);
  });
}

/** Undefined where no rule matches. A later `false` overrules any earlier level but "major". */
function applyRules(commit: object, rules: readonly ReleaseRule[]): unknown {
  let chosen: unknown;
  for (const { release } of rules.filter((rule) => matchesRule(commit, rule))) {
    if (!chosen || RELEASE_TYPES.indexOf(release) < RELEASE_TYPES.indexOf(chosen)) chosen = release;
    if (chosen === 'major') break;
  }
  return chosen;
}

/** The release for a parsed commit. The default rules apply only where none of the project's does. */
export function chooseRelease(commit: object, ownRules: readonly ReleaseRule[]): unknown {
  const own = applyRules(commit, ownRules);
  return own === undefined ? applyRules(commit, DEFAULT_RULES) : own;
}
