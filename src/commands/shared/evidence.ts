import { lacksTrees, readLog, readPaths, readUser } from '../../git/history.ts';
import type { LogEntry } from '../../git/history.ts';
import { isBot, rankAuthors } from '../../suggest/authors.ts';
import { issuesOf } from '../../suggest/issues.ts';
import { sample, STAGED_SAMPLE } from '../../suggest/paths.ts';
import { HISTORY_BOUND, rank } from '../../suggest/rank.ts';
import type { PastCommit, Ranking } from '../../suggest/ranking.ts';
import { inSlices } from '../../suggest/slices.ts';
import type { Work } from '../../suggest/slices.ts';
import { findWorkspaces } from '../../system/workspaces.ts';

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
  readonly knownScopes: readonly string[];
  readonly issuePrefixes: readonly string[];
}

interface Sifted {
  readonly commits: { hash: string; type: string; scope: string }[];
  readonly people: string[];
}

function* sift(log: Iterable<LogEntry>, readHeader: HeaderReader, bound: number): Work<Sifted> {
  const sifted: Sifted = { commits: [], people: [] };
  for (const { hash, header, author, coAuthors } of log) {
    sifted.people.push(author, ...coAuthors);
    if (sifted.commits.length < bound && !isBot(author)) {
      const fields = readHeader(header);
      const [type, scope] = [fields?.type?.trim() ?? '', fields?.scope?.trim() ?? ''];
      if (type || scope) sifted.commits.push({ hash, type, scope });
    }
    yield;
  }
  return sifted;
}

/** Up to `bound` commits that follow the convention, newest first, and everyone the log names. */
export async function readHistory(
  root: string,
  readHeader: HeaderReader,
  bound = HISTORY_BOUND,
): Promise<{ history: PastCommit[]; people: string[] }> {
  // Twice the bound leaves room for bots and for headers that follow no convention.
  const [log, treeless] = await Promise.all([
    readLog(root, 2 * bound),
    // Starting a process holds the event loop, so each start gets a turn of its own.
    new Promise((resolve) => setTimeout(resolve)).then(() => lacksTrees(root)),
  ]);
  const { commits, people } = await inSlices(sift(log, readHeader, bound));
  const hashes = treeless ? [] : commits.map(({ hash }) => hash);
  const paths = await readPaths(root, hashes, 4 * Math.ceil(bound / HISTORY_BOUND));
  const history = commits.map(({ hash, type, scope }) => ({
    type,
    scope,
    paths: paths.get(hash) ?? [],
  }));
  return { history, people };
}

/** Reads what the repository knows about a change, and ranks it without holding up the keys. */
export async function gatherRanking(request: RankingRequest): Promise<Ranking> {
  const { root, branch, paths, readHeader, knownTypes, knownScopes, issuePrefixes } = request;
  const [{ history, people }, [packages, user]] = await Promise.all([
    readHistory(root, readHeader),
    findWorkspaces(root, sample(paths, STAGED_SAMPLE)).then(
      async (found) => [found, await readUser(root)] as const,
    ),
  ]);
  return {
    ...(await inSlices(rank({ paths, branch, history, packages, knownTypes, knownScopes }))),
    issues: issuesOf(branch, issuePrefixes),
    authors: await inSlices(rankAuthors(people, user)),
  };
}
