import { setTimeout } from 'node:timers/promises';
import { readClone, readLog, readPaths } from '../../git/history.ts';
import type { LogEntry } from '../../git/history.ts';
import { findWorkspaces } from '../../runtime/workspaces.ts';
import { isBot, rankAuthors } from '../../suggest/authors.ts';
import { sample, STAGED_SAMPLE } from '../../suggest/paths.ts';
import { HISTORY_BOUND, rank } from '../../suggest/rank.ts';
import type { PastCommit, Ranking, Suggestion } from '../../suggest/ranking.ts';
import { inSlices } from '../../suggest/slices.ts';
import type { Work } from '../../suggest/slices.ts';
import { readBranchIssues } from './branch-issues.ts';

/** Splits a header as the convention does; undefined where it does not follow it. */
export type HeaderReader = (header: string) => { type?: string; scope?: string } | undefined;

/** The change to rank for, and what the convention knows. */
export interface RankingRequest {
  readonly root: string;
  readonly branch: string | undefined;
  /** From the root, with forward slashes. */
  readonly paths: readonly string[];
  readonly readHeader: HeaderReader;
  readonly knownTypes: readonly string[];
  readonly issuePrefixes: readonly string[];
  readonly ticketKeys?: readonly string[];
}

const COMMITS_FOR_LARGE_CHANGE = 100;

interface FilteredLog {
  readonly commits: { hash: string; type: string; scope: string }[];
  readonly people: string[];
}

function* filterLog(
  log: Iterable<LogEntry>,
  readHeader: HeaderReader,
  limit: number,
): Work<FilteredLog> {
  const filtered: FilteredLog = { commits: [], people: [] };
  for (const { hash, header, author, coAuthors } of log) {
    filtered.people.push(author, ...coAuthors);
    if (filtered.commits.length < limit && !isBot(author)) {
      const fields = readHeader(header);
      const [type, scope] = [fields?.type?.trim() ?? '', fields?.scope?.trim() ?? ''];
      if (type || scope) filtered.commits.push({ hash, type, scope });
    }
    yield;
  }
  return filtered;
}

/**
 * Reads up to `limit` commits that follow the convention, newest first. Only the first
 * `commitsWithPaths` of them get their paths. `people` are the log's authors and co-authors, and
 * `user` is the person who commits now.
 */
export async function readHistory(
  root: string,
  readHeader: HeaderReader,
  limit = HISTORY_BOUND,
  commitsWithPaths = limit,
): Promise<{ history: PastCommit[]; people: string[]; user: string }> {
  const [log, { user, lacksTrees }] = await Promise.all([
    // Twice the limit leaves room for bots and for headers that follow no convention.
    readLog(root, 2 * limit),
    // Starting a process blocks the event loop, so keys get a turn between the two starts.
    setTimeout(1).then(() => readClone(root)),
  ]);
  const { commits, people } = await inSlices(filterLog(log, readHeader, limit));
  const hashes = lacksTrees ? [] : commits.slice(0, commitsWithPaths).map(({ hash }) => hash);
  const paths = await readPaths(root, hashes);
  const history = commits.map(({ hash, type, scope }) => ({
    type,
    scope,
    paths: paths.get(hash) ?? [],
  }));
  return { history, people, user };
}

/** Ranks a change, given the scopes that the convention is known to have. */
export type Ranker = (
  knownScopes: readonly string[],
  onTypes?: (types: Suggestion[]) => void,
) => Promise<Ranking>;

/** Reads what the repository knows about a change, once. Ranking it does not hold up the keys. */
export function createRanker(request: RankingRequest): Ranker {
  const { root, branch, paths, readHeader, knownTypes } = request;
  // Few commits resemble a very large change, so reading all their paths is not worth the time.
  const commitsWithPaths = paths.length > STAGED_SAMPLE ? COMMITS_FOR_LARGE_CHANGE : HISTORY_BOUND;
  const evidence = Promise.all([
    readHistory(root, readHeader, HISTORY_BOUND, commitsWithPaths),
    setTimeout(1).then(() => findWorkspaces(root, sample(paths, STAGED_SAMPLE))),
    setTimeout(2).then(() => readBranchIssues(request)),
  ]);
  // It is awaited later; until then a failure must not count as unhandled.
  evidence.catch(() => undefined);
  return async (knownScopes, onTypes) => {
    const [{ history, people, user }, packages, issues] = await evidence;
    return {
      ...(await inSlices(
        rank({ paths, branch, history, packages, knownTypes, knownScopes }, onTypes),
      )),
      issues,
      authors: await inSlices(rankAuthors(people, user)),
    };
  };
}
