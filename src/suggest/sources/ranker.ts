import { readRecentLog } from '../../git/history.ts';
import type { LogEntry, RecentLog } from '../../git/history.ts';
import { findWorkspaces } from './workspaces.ts';
import { isBot, rankAuthors } from '../authors.ts';
import { HISTORY_BOUND, PATH_SAMPLE, trainModel } from '../model.ts';
import { sample } from '../paths.ts';
import type { ChangedPaths, PastCommit, RankHeader, Suggestion } from '../ranking.ts';
import { inSlices } from '../../system/slices.ts';
import type { Work } from '../../system/slices.ts';
import { readBranchIssues } from './branch-issues.ts';
import { readChanges } from './changes-cache.ts';

/** Splits a header as the convention does; undefined where it does not follow it. */
export type HeaderReader = (
  header: string,
) => { type?: string; scope?: string; subject?: string } | undefined;

/** The repository to rank in, and what the convention knows. */
export interface RankingRequest {
  readonly root: string;
  readonly branch: string | undefined;
  /** The log, where it is being read already. */
  readonly log?: Promise<RecentLog>;
  readonly readHeader: HeaderReader;
  readonly knownTypes: readonly string[];
  readonly issuePrefixes: readonly string[];
  readonly ticketKeys?: readonly string[];
}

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
  log = readRecentLog(root, 2 * limit),
): Promise<History> {
  const { entries, user, lacksTrees } = await log;
  const { commits, subjects, people } = await inSlices(filterLog(entries, readHeader, limit));
  const changes = await readChanges(root, lacksTrees ? [] : commits.map(({ hash }) => hash));
  const history = commits.map(({ hash, ...header }) => ({
    ...header,
    ...(changes[hash] ?? { paths: [] }),
  }));
  return { history, subjects, people, user };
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
  const reading = readHistory(root, readHeader, HISTORY_BOUND, request.log);
  const training = reading.then(({ history }) => inSlices(trainModel(history)));
  // It is awaited later; until then a failure must not count as unhandled.
  training.catch(() => undefined);
  let issues: Promise<Suggestion[]> | undefined;
  return {
    prepare: async (change, knownScopes) => {
      const [model, packages] = await Promise.all([
        training,
        findWorkspaces(root, sample(change.paths, PATH_SAMPLE)),
      ]);
      return model.prepare({ ...change, branch, packages, knownTypes, knownScopes });
    },
    listIssues: () => (issues ??= readBranchIssues(request)),
    listAuthors: () => reading.then(({ people, user }) => inSlices(rankAuthors(people, user))),
    listSubjects: () => reading.then(({ subjects }) => subjects),
  };
}
