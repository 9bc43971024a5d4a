import { findWorkspaces } from '../workspaces.ts';
import { rankAuthors } from '../authors.ts';
import { PATH_SAMPLE, trainModel } from '../model/model.ts';
import { sample } from '../model/paths.ts';
import type { ChangedPaths, RankHeader, Suggestion } from '../ranking.ts';
import { inSlices } from '../../system/slices.ts';
import { readBranchIssues } from './branch-issues.ts';
import { readHistory } from '../history.ts';
import type { HeaderReader } from '../history.ts';

/** The repository to rank in, and what the convention knows. */
export interface RankingRequest {
  readonly root: string;
  readonly branch: string | undefined;
  /** The log, where it is being read already. */
  readonly log?: unknown;
  readonly readHeader: HeaderReader;
  readonly knownTypes: readonly string[];
  readonly issuePrefixes: readonly string[];
  readonly ticketKeys?: readonly string[];
}

/** What the repository suggests. The results have not been linted. */
export interface Ranker {
  /** Gives the function that ranks types and scopes for these files and any subject. */
  readonly prepare: (change: ChangedPaths, knownScopes: readonly string[]) => Promise<RankHeader>;
  readonly listIssues: () => Promise<Suggestion[]>;
  /** Lists possible co-authors, as `Name <mail>`. */
  readonly listAuthors: () => Promise<string[]>;
  readonly listSubjects: () => Promise<readonly string[]>;
}

/** Reads the history once and learns from it, without holding up the keys. */
export function createRanker(request: RankingRequest): Ranker {
  const { root, branch, readHeader, knownTypes } = request;
  const reading = readHistory(root, readHeader);
  const training = reading.then(({ history }) => inSlices(trainModel(history)));
  // It is awaited later; until then a failure must not count as unhandled.
  training.catch(() => undefined);
  let issues: Promise<Suggestion[]> | undefined;
  return {
    prepare: async (change, knownScopes) => {
      const [model, packages] = await Promise.all([
        training,
        inSlices(findWorkspaces(root, sample(change.paths, PATH_SAMPLE))),
      ]);
      return model.prepare({ ...change, branch, packages, knownTypes, knownScopes });
    },
    listIssues: () => (issues ??= readBranchIssues(request)),
    listAuthors: () => reading.then(({ people, user }) => inSlices(rankAuthors(people, user))),
    listSubjects: () => reading.then(({ subjects }) => subjects),
  };
}
