import { pluralize } from '../text/counted.ts';
import type { NameEvidence } from './names.ts';
import type { Evidence } from './ranking.ts';
import type { Comparison } from './similarity.ts';
import type { Work } from './slices.ts';
import { describeUse } from './votes.ts';
import type { Votes } from './votes.ts';
import type { Candidate, SCOPE_WEIGHTS } from './weights.ts';

const NAMELESS: NameEvidence = { files: 0, packageFiles: 0, alluded: 0, habit: 0, inBranch: false };

/** "No scope" and each of the named scopes, with their signals. */
export function* scopeCandidates(
  { paths }: Evidence,
  { staged }: Comparison,
  namings: ReadonlyMap<string, NameEvidence>,
  votes: Votes,
): Work<Candidate<keyof typeof SCOPE_WEIGHTS>[]> {
  const looked = staged.files.length || 1;
  const stagedFiles = (count: number): string => {
    if (paths.length <= looked) return pluralize(count, 'staged file');
    return `${count > looked / 2 ? 'most' : 'some'} staged files`;
  };

  const candidates = [];
  for (const [value, naming] of [['', NAMELESS] as const, ...namings]) {
    const named = naming.files / looked;
    let reason = describeUse(votes, value) ?? 'no path points to one';
    if (value === '' && !votes.uses.has('') && namings.size > 0) reason = 'for a wider change';
    if (naming.inBranch) reason = 'branch name';
    if (naming.files > 0) reason = stagedFiles(naming.files);
    const expected = value === '' ? 0.2 : named * naming.habit + (naming.inBranch ? 0.1 : 0);
    const signals = Object.assign(votes.computeShares(value, expected), {
      none: Number(value === ''),
      // To be new says little while the history is short.
      unused:
        value === '' || votes.uses.has(value) ? 0 : votes.uses.total / (votes.uses.total + 50),
      named: Math.sqrt(named),
      alluded: naming.alluded,
      package: naming.packageFiles / looked,
      branch: Number(naming.inBranch),
    });
    candidates.push({ value, reason, signals });
    yield;
  }
  return candidates;
}
