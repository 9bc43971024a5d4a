import { findNamedType, USUAL_TYPE_NAMES, USUAL_TYPES } from '../../message/type-names.ts';
import { orderByScore } from '../ranking.ts';
import type { Evidence, PastCommit, RankedValue } from '../ranking.ts';
import { listStems, listSubjectFeatures } from './features.ts';
import type { ChangeTraits } from './features.ts';
import { findUsualTypes } from './kinds.ts';
import { Regression } from './regression.ts';
import type { RegressionInput } from './regression.ts';
import { FieldUsage } from './usage.ts';
import { findTypeInSubject } from './verbs.ts';

/** The types for which release tools make a release by default. */
const RELEASING_TYPES = ['feat', 'fix', 'perf', 'revert'];
const COMMON_CODE_TYPES = ['feat', 'fix', 'refactor', 'chore'];
const MAX_TYPES = 20;
/** The share of a type that is not usual for the kinds of file. */
const UNUSUAL_SHARE = 0.008;
/** A history has no branch names to learn from, so these two are fixed. */
const BRANCH_LEAD = 3;
const BRANCH_HINT = 1;
/** A history of fewer commits than this does not speak for a type. */
const MIN_COMMITS = 10;

/** The weights that the signals have before anything is learned. */
const FILE_WEIGHTS = {
  recent: 1,
  sameFile: 0.5,
  sameFileAndKinds: 1.5,
  unanimous: 1.7,
  usual: 1,
  newSource: 1,
};
const SUBJECT_WEIGHTS = {
  verb: 2,
  rareVerb: 2.2,
  typeAsVerb: 1,
  verbWithoutSource: 1,
  object: 4.5,
};
/** Small steps keep the first few commits from overturning those weights. */
const STEPS = { feature: 0.2, signal: 0.22 };

const dropVariation = (emoji: string): string => emoji.replace('\ufe0f', '');
const NAMES_BY_EMOJI = new Map<string, string>([
  ...USUAL_TYPES.map(({ emoji, value }) => [dropVariation(emoji), value] as const),
  [':sparkles:', 'feat'],
  [':bug:', 'fix'],
  [':memo:', 'docs'],
  [':wrench:', 'chore'],
]);

/** The Conventional Commits name of a type: `feat` for `Feature` or ✨. Other types keep their name. */
const findUsualName = (type: string): string =>
  findNamedType(type, USUAL_TYPE_NAMES) ??
  NAMES_BY_EMOJI.get(dropVariation(type)) ??
  type.toLowerCase();

/** Only the first word after a slash counts: `feat/fix-button` is a feature, `ada/12-fix-x` a fix. */
function findBranchType(branch: string, names: readonly string[]): string | undefined {
  return branch
    .split('/')
    .map((part) => findUsualName(/^(?:[A-Z]+-\d+|\d+)?[-_]?([^-_(]*)/.exec(part)?.[1] ?? ''))
    .find((name) => names.includes(name));
}

function describeSubject(
  subject: string,
  change: ChangeTraits,
  names: readonly string[],
): RegressionInput {
  const { type, isByObject } = findTypeInSubject(subject);
  // "add" or "fix" says little about a change to tests or documentation alone.
  const { isCode } = change;
  const verb = isCode ? 'verb' : 'verbWithoutSource';
  const words = listSubjectFeatures(subject);
  const stems = listStems(subject);
  const pairs = stems.slice(1).map((stem, at) => `${stems[at]} ${stem}`);
  const features = [...words, ...pairs, ...words.slice(0, 1).map((first) => `${verb}:${first}`)];
  if (type === undefined) return { features, signals: [] };
  const name = isByObject && isCode ? 'object' : verb;
  const signalNames = [name, `${name}:${type}`];
  // The files alone make such a type so unlikely that a verb for it must count more.
  if (name === 'verb' && !COMMON_CODE_TYPES.includes(type)) signalNames.push('rareVerb');
  if (name === 'verb' && stems[0] === type) signalNames.push('typeAsVerb');
  const signals = names.flatMap((each, candidate) =>
    each === type ? signalNames.map((signal) => ({ candidate, name: signal, amount: 1 })) : [],
  );
  return { features, signals };
}

/** Lowers the scores of the releasing types to just below the best of the other types. */
function demoteReleasingTypes(scores: readonly number[], names: readonly string[]): number[] {
  const releases = (at: number): boolean => RELEASING_TYPES.includes(names[at] ?? '');
  const bestOther = Math.max(...scores.filter((_, at) => !releases(at)));
  const excess = Math.max(0, Math.max(...scores) - bestOther + 0.01);
  return scores.map((score, at) => (releases(at) && excess < Infinity ? score - excess : score));
}

/** Learns which type a repository gives to which change. */
export class TypeModel {
  private readonly usage = new FieldUsage();
  /** The usual name of each type in `usage`. */
  private readonly names: string[] = [];
  private readonly byFiles = new Regression(FILE_WEIGHTS, STEPS);
  /** It corrects the scores of `byFiles`, which therefore also hold without a subject. */
  private readonly bySubject = new Regression(SUBJECT_WEIGHTS, STEPS);

  learn(change: ChangeTraits, { type, subject }: PastCommit): void {
    const firstUnused = this.names.length;
    const answer = this.usage.addValue(type);
    this.names[answer] ??= findUsualName(type);
    const names = [...this.names, ...this.listMissing(this.names)];
    const base = this.listBaseScores(names, firstUnused);
    const outcome = { answer, lastingCount: this.names.length };
    const scores = this.byFiles.learn(this.describeFiles(change, names), base, outcome);
    this.bySubject.learn(describeSubject(subject, change, names), scores, outcome);
    this.usage.record(change, type);
  }

  /** Does the work that depends on the files, and gives a function that ranks for a subject. */
  prepare(change: ChangeTraits, evidence: Evidence): (subject: string) => RankedValue[] {
    const known = [...new Set([...this.usage.places.keys(), ...evidence.knownTypes])];
    // A usual type that the convention lacks is never offered, but it takes its share of the odds.
    const values = [...known, ...this.listMissing(known.map(findUsualName))];
    const offered = new Set(evidence.knownTypes.length > 0 ? known : values);
    const names = values.map(findUsualName);
    const base = this.listBaseScores(names, this.names.length);
    const fileScores = this.byFiles.score(this.describeFiles(change, names), base);
    const branchType = findBranchType(evidence.branch ?? '', names.slice(0, offered.size));
    const usual = findUsualTypes(change.kinds);
    const similar = this.usage.explainValues(change);
    const commits = this.usage.countCommits('');
    // A short history makes the model too sure of why code changed. This flattens only the odds.
    const temperature = change.isCode ? 1 + 0.9 / (1 + (commits / 60) ** 2) : 1;
    const hasOtherEvidence =
      commits >= MIN_COMMITS || similar.size > 0 || change.addsSource || branchType !== undefined;

    return (subject) => {
      const subjectType = findTypeInSubject(subject).type;
      // A feature's branch also holds its fixes and its documentation, but a fix may well "add".
      const isOverruled = !change.isCode || (subjectType ?? 'feat') !== 'feat';
      const learned = this.bySubject.score(describeSubject(subject, change, names), fileScores);
      const scores = learned.map((score, at) => {
        if (names[at] !== branchType) return score;
        return isOverruled ? score + BRANCH_HINT : Math.max(...learned) + BRANCH_LEAD;
      });
      const lacksEvidence = subjectType === undefined && !hasOtherEvidence;
      const hasEvidence = (value: string, name = findUsualName(value)): boolean =>
        this.usage.places.has(value) ||
        [subjectType, branchType].includes(name) ||
        Object.hasOwn(usual.shares, name);
      const explain = (value: string): string | undefined => {
        const name = findUsualName(value);
        if (name === branchType) return 'branch name';
        if (usual.reason && name === Object.keys(usual.shares)[0]) return usual.reason;
        const hint = name === 'feat' && change.addsSource ? 'new source file' : '';
        return similar.get(value) ?? (name === subjectType ? 'your subject' : hint);
      };
      const ranked = lacksEvidence ? demoteReleasingTypes(scores, names) : scores;
      const flattened = ranked.map((score) => score / temperature);
      return orderByScore(values, flattened, explain)
        .filter(({ value }) => offered.has(value) && hasEvidence(value))
        .slice(0, MAX_TYPES);
    };
  }

  /** The usual types that are not among these. A project's own types get no usual ones added. */
  private listMissing(names: readonly string[]): string[] {
    const isUsual = names.length === 0 || names.some((name) => USUAL_TYPE_NAMES.includes(name));
    return isUsual ? USUAL_TYPE_NAMES.filter((type) => !names.includes(type)) : [];
  }

  /** The longer the history, the less likely is a type that it has never used. */
  private listBaseScores(names: readonly string[], firstUnused: number): number[] {
    const unused = -Math.log1p(this.usage.countCommits('') / 20);
    return names.map((_, at) => (at < firstUnused ? 0 : unused));
  }

  private describeFiles(change: ChangeTraits, names: readonly string[]): RegressionInput {
    const shares = new Map(Object.entries(findUsualTypes(change.kinds).shares));
    const signals = [...this.usage.listSignals(change), ...this.usage.listUnanimous(change)];
    for (const [candidate, name] of names.entries()) {
      const share = shares.get(name);
      if (share)
        signals.push({ candidate, name: 'usual', amount: Math.log(share / UNUSUAL_SHARE) });
      if (name === 'feat' && change.addsSource) {
        signals.push({ candidate, name: 'newSource', amount: 1 });
      }
    }
    const places = new Set(change.files.map(({ kind, prefixes }) => `${kind} in ${prefixes[0]}`));
    return { features: [...change.features, [...places].sort().join()], signals };
  }
}
