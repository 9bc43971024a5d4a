import { findNamedType, USUAL_TYPES } from '../../message/type-names.ts';
import { listSubjectFeatures } from './features.ts';
import type { ChangeTraits } from './features.ts';
import { findUsualTypes } from './kinds.ts';
import { orderByScore } from '../ranking.ts';
import type { Evidence, PastCommit, Ranked } from '../ranking.ts';
import { Regression } from './regression.ts';
import type { Input } from './regression.ts';
import { Usage, USAGE_WEIGHTS } from './usage.ts';
import { findTypeInSubject } from './verbs.ts';

const USUAL_NAMES = USUAL_TYPES.map(({ value }) => value);
const MAX_TYPES = 20;
/** The share of a type that is not usual for the kinds of file. */
const UNUSUAL_SHARE = 0.03;
/** A history has no branch names to learn from, so these two are fixed. */
const BRANCH_DECIDES = 8;
const BRANCH_HINTS = 1;

/** The Conventional Commits name of a type: `feat` for `Feature`. Other types keep their name. */
const findUsualName = (type: string): string =>
  findNamedType(type, USUAL_NAMES) ?? type.toLowerCase();

/** Only the first word after a slash counts: `feat/fix-button` is a feature, `ada/12-fix-x` a fix. */
function findBranchType(branch: string, names: readonly string[]): string | undefined {
  return branch
    .split('/')
    .map((part) => findUsualName(/^(?:[A-Z]+-\d+|\d+)?[-_]?([^-_(]*)/.exec(part)?.[1] ?? ''))
    .find((name) => names.includes(name));
}

function describeSubject(subject: string, change: ChangeTraits, names: readonly string[]): Input {
  const type = findTypeInSubject(subject);
  // "add" or "fix" says little about a change to tests or documentation alone.
  const isCode = change.kinds.has('source') || change.kinds.size === 0;
  const name = isCode ? 'verb' : 'verbWithoutSource';
  const words = listSubjectFeatures(subject);
  return {
    features: [...words, ...words.slice(0, 1).map((first) => `${name}:${first}`)],
    signals: names.flatMap((each, candidate) =>
      each === type
        ? [
            { candidate, name, amount: 1 },
            { candidate, name: `${name}:${type}`, amount: 1 },
          ]
        : [],
    ),
  };
}

/** Learns which type a repository gives to which change. */
export class TypeModel {
  private readonly usage = new Usage();
  /** The usual name of each type in `usage`. */
  private readonly names: string[] = [];
  private readonly byFiles = new Regression({ ...USAGE_WEIGHTS, usual: 1, newSource: 1 });
  /** It corrects the scores of `byFiles`, which therefore also hold without a subject. */
  private readonly bySubject = new Regression({ verb: 3, verbWithoutSource: 1 });

  learn(change: ChangeTraits, { type, subject }: PastCommit): void {
    const { names } = this;
    const answer = this.usage.addValue(type);
    names[answer] ??= findUsualName(type);
    const zeros = names.map(() => 0);
    const scores = this.byFiles.learn(
      this.describeFiles(change, names),
      zeros,
      answer,
      names.length,
    );
    this.bySubject.learn(describeSubject(subject, change, names), scores, answer, names.length);
    this.usage.record(change, type);
  }

  /** Does the work that depends on the files, and gives a function that ranks for a subject. */
  prepare(change: ChangeTraits, evidence: Evidence): (subject: string) => Ranked[] {
    const values = this.listCandidates(evidence.knownTypes);
    const names = values.map((value, at) => this.names[at] ?? findUsualName(value));
    // The longer the history, the less likely is a type that it has never used.
    const unused = -Math.log1p(this.usage.countCommits('') / 5);
    const base = values.map((value) => (this.usage.places.has(value) ? 0 : unused));
    const fileScores = this.byFiles.score(this.describeFiles(change, names), base);
    const branchType = findBranchType(evidence.branch ?? '', names);
    const usual = findUsualTypes(change.kinds);
    const similar = this.usage.explainValues(change);

    return (subject) => {
      const subjectType = findTypeInSubject(subject);
      // A feature's branch also holds its fixes and its documentation, but a fix may well "add".
      const isOverruled = usual.reason !== '' || (subjectType ?? 'feat') !== 'feat';
      const scores = this.bySubject
        .score(describeSubject(subject, change, names), fileScores)
        .map((score, at) => {
          const name = names[at] ?? '';
          if (name === branchType) return score + (isOverruled ? BRANCH_HINTS : BRANCH_DECIDES);
          const isBacked = at < this.names.length || name === subjectType;
          return isBacked || Object.hasOwn(usual.shares, name) ? score : -Infinity;
        });
      return orderByScore(values, scores, (value) => {
        const name = findUsualName(value);
        if (name === branchType) return 'branch name';
        if (usual.reason && name === Object.keys(usual.shares)[0]) return usual.reason;
        return similar.get(value) ?? (name === subjectType ? 'your subject' : '');
      }).slice(0, MAX_TYPES);
    };
  }

  /** The history's types, then the convention's. A project's own types get no usual ones added. */
  private listCandidates(knownTypes: readonly string[]): string[] {
    const used = [...this.usage.places.keys()];
    const isUsual = used.length === 0 || this.names.some((name) => USUAL_NAMES.includes(name));
    const missing = isUsual ? USUAL_NAMES.filter((type) => !this.names.includes(type)) : [];
    return [...new Set([...used, ...(knownTypes.length > 0 ? knownTypes : missing)])];
  }

  private describeFiles(change: ChangeTraits, names: readonly string[]): Input {
    const shares = new Map(Object.entries(findUsualTypes(change.kinds).shares));
    const signals = this.usage.listSignals(change);
    for (const [candidate, name] of names.entries()) {
      const share = shares.get(name);
      if (share)
        signals.push({ candidate, name: 'usual', amount: Math.log(share / UNUSUAL_SHARE) });
      if (name === 'feat' && change.addsSource) {
        signals.push({ candidate, name: 'newSource', amount: 1 });
      }
    }
    return { features: change.features, signals };
  }
}
