import { readChangedPaths, readRecentLog } from '../git/history.ts';
import type { RecentLog } from '../git/history.ts';
import { inSlices } from '../system/slices.ts';
import type { Work } from '../system/slices.ts';
import { isBot } from './authors.ts';
import { MAX_LEARNED_COMMITS } from './model/model.ts';
import type { PastCommit } from './ranking.ts';

/** Splits a header as the convention does; undefined where it does not follow it. */
export type HeaderReader = (header: string) => Record<string, string | undefined> | undefined;

/** An earlier commit's ticket is no scope to suggest for a new one. */
const TICKET = /^(?:[A-Z][A-Z\d]+-|#)\d+$/;

/** What is read from a repository's log. */
export interface History {
  /** The commits that follow the convention, newest first. */
  readonly history: readonly PastCommit[];
  /** The subject of every commit, also of those that follow no convention. */
  readonly subjects: readonly string[];
  readonly log: RecentLog;
}

/** Reads the headers that people wrote, until `limit` of them have had a type or a scope. */
function* readHeaders(
  { entries }: RecentLog,
  readHeader: HeaderReader,
  limit: number,
): Work<(PastCommit & { id: string })[]> {
  const commits = [];
  let found = 0;
  for (const { id, header, author } of entries) {
    if (found >= limit || isBot(author)) continue;
    const fields = readHeader(header);
    const type = fields?.type?.trim() ?? '';
    const scope = fields?.scope?.trim().replace(TICKET, '') ?? '';
    commits.push({ id, type, scope, subject: fields?.subject ?? header, paths: [] });
    if (type || scope) found++;
    yield;
  }
  return commits;
}

/** Reads up to `limit` commits that follow the convention. */
export async function readHistory(
  root: string,
  readHeader: HeaderReader,
  limit = MAX_LEARNED_COMMITS,
): Promise<History> {
  // Twice as many leave room for bots, and for headers without a type.
  const log = await readRecentLog(root, 2 * limit);
  const all = await inSlices(readHeaders(log, readHeader, limit));
  const commits = all.filter(({ type, scope }) => type || scope);
  const changes = await readChangedPaths(root, log.lacksTrees ? [] : commits.map(({ id }) => id));
  const history = commits.map(({ id, ...commit }) => ({ ...commit, ...changes.get(id) }));
  return { history, subjects: all.map(({ subject }) => subject), log };
}
