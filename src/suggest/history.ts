import { readChangedPaths, readRecentLog } from '../git/history.ts';
import type { LogEntry } from '../git/history.ts';
import { inSlices } from '../system/slices.ts';
import type { Work } from '../system/slices.ts';
import { isBot } from './authors.ts';
import { HISTORY_BOUND } from './model/model.ts';
import type { PastCommit } from './ranking.ts';

/** Splits a header as the convention does; undefined where it does not follow it. */
export type HeaderReader = (
  header: string,
) => { type?: string; scope?: string; subject?: string } | undefined;

/** An earlier commit's ticket is no scope to suggest for a new one. */
const TICKET = /^(?:[A-Z][A-Z\d]+-|#)\d+$/;

interface FilteredLog {
  readonly commits: { hash: string; type: string; scope: string; subject: string }[];
  /** The subject of every commit, also of those that follow no convention. */
  readonly subjects: string[];
  readonly people: string[];
}

function* filterLog(
  log: Iterable<LogEntry>,
  readHeader: HeaderReader,
  limit: number,
): Work<FilteredLog> {
  const filtered: FilteredLog = { commits: [], subjects: [], people: [] };
  for (const { hash, header, author, coAuthors } of log) {
    filtered.people.push(author, ...coAuthors);
    if (filtered.commits.length < limit && !isBot(author)) {
      const fields = readHeader(header);
      const type = fields?.type?.trim() ?? '';
      const scope = fields?.scope?.trim().replace(TICKET, '') ?? '';
      const subject = fields?.subject ?? header;
      filtered.subjects.push(subject);
      if (type || scope) filtered.commits.push({ hash, type, scope, subject });
    }
    yield;
  }
  return filtered;
}

/** What is read from a repository's log. */
export interface History {
  /** The commits that follow the convention, newest first. */
  readonly history: readonly PastCommit[];
  readonly subjects: readonly string[];
  /** The log's authors and co-authors. */
  readonly people: readonly string[];
  /** The person who commits now. */
  readonly user: string;
}

/** Reads up to `limit` commits that follow the convention. */
export async function readHistory(
  root: string,
  readHeader: HeaderReader,
  limit = HISTORY_BOUND,
): Promise<History> {
  const { entries, user, lacksTrees } = await readRecentLog(root, 2 * limit);
  const { commits, subjects, people } = await inSlices(filterLog(entries, readHeader, limit));
  const changes = await readChangedPaths(root, lacksTrees ? [] : commits.map(({ hash }) => hash));
  const history = commits.map(({ hash, ...header }) => ({
    ...header,
    ...(changes.get(hash) ?? { paths: [] }),
  }));
  return { history, subjects, people, user };
}
