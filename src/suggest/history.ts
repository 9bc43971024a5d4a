import { readChangedPaths, readRecentLog } from '../git/history.ts';
import type { RecentLog } from '../git/history.ts';
import { inSlices } from '../system/slices.ts';
import type { Work } from '../system/slices.ts';
import { isBot } from './authors.ts';
import { MAX_LEARNED_COMMITS } from './model/model.ts';
import type { PastCommit } from './ranking.ts';

/** Splits a header as the convention does; undefined where it does not follow it. */
export type HeaderReader = (
  header: string,
) => { type?: string; scope?: string; subject?: string } | undefined;

/** An earlier commit's ticket is no scope to suggest for a new one. */
const TICKET = /^(?:[A-Z][A-Z\d]+-|#)\d+$/;

/** What is read from a repository's log. */
export interface History {
  /** The commits that follow the convention, newest first. */
  readonly history: readonly PastCommit[];
  /** The subject of every commit, also of those that follow no convention. */
  readonly subjects: readonly string[];
  /** The log's authors and co-authors. */
  readonly people: readonly string[];
  /** The person who commits now. */
  readonly user: string;
}

function* filterLog(
  { entries, user }: RecentLog,
  readHeader: HeaderReader,
  limit: number,
): Work<Omit<History, 'history'> & { commits: Map<string, Omit<PastCommit, 'paths'>> }> {
  const commits = new Map<string, Omit<PastCommit, 'paths'>>();
  const [subjects, people]: [string[], string[]] = [[], []];
  for (const { id, header, author, coAuthors } of entries) {
    people.push(author, ...coAuthors.split('\n').filter(Boolean));
    if (commits.size < limit && !isBot(author)) {
      const fields = readHeader(header);
      const type = fields?.type?.trim() ?? '';
      const scope = fields?.scope?.trim().replace(TICKET, '') ?? '';
      const subject = fields?.subject ?? header;
      subjects.push(subject);
      if (type || scope) commits.set(id, { type, scope, subject });
    }
    yield;
  }
  return { commits, subjects, people, user };
}

/** Reads up to `limit` commits that follow the convention. */
export async function readHistory(
  root: string,
  readHeader: HeaderReader,
  limit = MAX_LEARNED_COMMITS,
): Promise<History> {
  // Twice as many leave room for bots, and for headers without a type.
  const log = await readRecentLog(root, 2 * limit);
  const { commits, ...rest } = await inSlices(filterLog(log, readHeader, limit));
  const changes = await readChangedPaths(root, log.lacksTrees ? [] : [...commits.keys()]);
  const history = [...commits].map(([id, header]) => ({
    ...header,
    paths: [],
    ...changes.get(id),
  }));
  return { history, ...rest };
}
