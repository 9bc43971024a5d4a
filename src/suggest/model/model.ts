import { describeChange } from './features.ts';
import { createPathReader } from './paths.ts';
import type { Evidence, PastCommit, RankHeader } from '../ranking.ts';
import { ScopeModel } from './scopes.ts';
import type { Work } from '../../system/slices.ts';
import { TypeModel } from './types.ts';

/** How many earlier commits the model learns from, at most. */
export const MAX_LEARNED_COMMITS = 1000;

/** Learns from a repository's commits which type and scope it gives to which change. */
export class HistoryModel {
  private readonly readPath = createPathReader();
  private readonly types = new TypeModel();
  private readonly scopes = new ScopeModel();

  /** Learns from a commit that is newer than all that it has learned from. */
  learn(commit: PastCommit): void {
    const change = describeChange(commit, this.readPath);
    if (commit.type !== '') this.types.learn(change, commit);
    this.scopes.learn(change, commit);
  }

  /** Does the work that depends on the files, and gives a function that ranks for a subject. */
  prepare(evidence: Evidence): RankHeader {
    const change = describeChange(evidence, this.readPath);
    const rankTypes = this.types.prepare(change, evidence);
    const rankScopes = this.scopes.prepare(change, evidence);
    return (subject) => {
      const types = rankTypes(subject);
      // A type that is not ranked says nothing about the scope.
      const findRanked = (type?: string): string | undefined =>
        types.find(({ value }) => value === type)?.value;
      return { types, rankScopes: (type) => rankScopes(subject, findRanked(type)) };
    };
  }
}

/** Learns from a history, which is given newest first. */
export function* trainModel(history: readonly PastCommit[]): Work<HistoryModel> {
  const model = new HistoryModel();
  for (const commit of history.toReversed()) {
    model.learn(commit);
    yield;
  }
  return model;
}
