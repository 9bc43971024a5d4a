import { pluralize } from '../text/counted.ts';
import type { NameEvidence } from './names.ts';
import type { Evidence } from './ranking.ts';
import type { Comparison } from './similarity.ts';
import type { Work } from './slices.ts';
import { describeUse } from './votes.ts';
import type { Votes } from './votes.ts';
import type { Candidate, SCOPE_WEIGHTS } from './weights.ts';

const NO_NAME_EVIDENCE: NameEvidence = {
  files: 0,
  packageFiles: 0,
  sharedWords: 0,
  scopeRate: 0,
  inBranch: false,
};

/** Lists "no scope" and each of `scopeNames`, with the signals that `SCOPE_WEIGHTS` scores. */
export function* listScopeCandidates(
  { paths }: Evidence,
  { staged }: Comparison,
  scopeNames: ReadonlyMap<string, NameEvidence>,
  votes: Votes,
): Work<Candidate<keyof typeof SCOPE_WEIGHTS>[]> {
  const sampledFiles = staged.files.length || 1;
  const describeFiles = (count: number): string => {
    if (paths.length <= sampledFiles) return pluralize(count, 'staged file');
    return `${count > sampledFiles / 2 ? 'most' : 'some'} staged files`;
  };

  const candidates = [];
  for (const [value, nameEvidence] of [['', NO_NAME_EVIDENCE] as const, ...scopeNames]) {
    const named = nameEvidence.files / sampledFiles;
    let reason = describeUse(votes, value) ?? 'no path points to one';
    if (value === '' && !votes.uses.has('') && scopeNames.size > 0) reason = 'for a wider change';
    if (nameEvidence.inBranch) reason = 'branch name';
    if (nameEvidence.files > 0) reason = describeFiles(nameEvidence.files);
    const expected =
      value === '' ? 0.2 : named * nameEvidence.scopeRate + (nameEvidence.inBranch ? 0.1 : 0);
    const signals = Object.assign(votes.computeShares(value, expected), {
      none: Number(value === ''),
      // That a scope was never used means little while the history is short.
      unused:
        value === '' || votes.uses.has(value) ? 0 : votes.uses.total / (votes.uses.total + 50),
      named: Math.sqrt(named),
      sharedWords: nameEvidence.sharedWords,
      package: nameEvidence.packageFiles / sampledFiles,
      branch: Number(nameEvidence.inBranch),
    });
    candidates.push({ value, reason, signals });
    yield;
  }
  return candidates;
}
