import { Failure, isFailure } from '../system/failure.ts';
import { requireGit } from './run.ts';
import type { GitOptions } from './run.ts';

/** What can be read about a commit, and git's placeholder for it. */
const PLACEHOLDERS = {
  id: '%H',
  shortId: '%h',
  parents: '%P',
  /** `Name <mail>`, as `.mailmap` corrects it. */
  author: '%aN <%aE>',
  storedAuthor: '%an <%ae>',
  authorDate: '%ad',
  /** In seconds. */
  commitTime: '%ct',
  /** One on each line. */
  coAuthors: '%(trailers:key=Co-authored-by,valueonly,unfold)',
  header: '%s',
  message: '%B',
  /** With `--walk-reflogs`: what moved the ref, such as `update by push`. */
  reflogEntry: '%gs',
} as const;

/** Keeps the user's settings from changing the output. */
const PLAIN_LOG = ['log', '-z', '--no-show-signature', '--no-notes', '--encoding=UTF-8'];

type LogField = keyof typeof PLACEHOLDERS;

/** A commit as `git log` shows it. Its message has been converted to Unicode. */
export interface LoggedCommit {
  readonly id: string;
  readonly shortId: string;
  readonly parents: readonly string[];
  /** `Name <mail>` */
  readonly author: string;
  readonly message: string;
}

/** Reads some fields of the commits that some arguments of `git log` select. */
async function readLog<Field extends LogField>(
  fields: readonly Field[],
  logArguments: readonly string[],
  options?: GitOptions,
): Promise<Record<Field, string>[]> {
  const format = fields.map((field) => PLACEHOLDERS[field]).join('%x00');
  const paths = logArguments.includes('--') ? [] : ['--'];
  const log = await requireGit(
    'git could not list the commits',
    [...PLAIN_LOG, '--date=raw', `--format=${format}`, ...logArguments, ...paths],
    options,
  );
  // A zero byte ends each value, so a commit that `maxBytes` cut short is left out.
  const values = log.split('\0');
  return Array.from({ length: Math.floor((values.length - 1) / fields.length) }, (_, at) => {
    const entries = fields.map((field, column) => [field, values[at * fields.length + column]]);
    return Object.fromEntries(entries) as Record<Field, string>;
  });
}

/** As `readLog`, but with no commits where git fails, as it does before the first commit. */
export function readLogIfAny<Field extends LogField>(
  fields: readonly Field[],
  logArguments: readonly string[],
  options?: GitOptions,
): Promise<Record<Field, string>[]> {
  return readLog(fields, logArguments, options).catch((error: unknown) => {
    if (isFailure(error)) return [];
    throw error;
  });
}

/** The commits that some arguments of `git log` select, oldest first and parents before children. */
export async function listCommits(
  logArguments: readonly string[],
  options?: GitOptions,
): Promise<LoggedCommit[]> {
  const fields = ['id', 'shortId', 'parents', 'author', 'message'] as const;
  const commits = await readLog(fields, ['--date-order', '--reverse', ...logArguments], options);
  return commits.map((commit) => ({
    ...commit,
    parents: commit.parents.split(' ').filter(Boolean),
  }));
}

/** A commit's message, and the options that give a new commit the same author. */
export async function readCommit(
  revision: string,
): Promise<{ text: string; authorship: string[] }> {
  const fields = ['storedAuthor', 'authorDate', 'message'] as const;
  const [commit] = await readLogIfAny(fields, ['-1', '--end-of-options', revision]);
  if (!commit) {
    throw new Failure(
      `there is no commit "${revision}" to take the message from.\nCheck its spelling.`,
    );
  }
  const authorship = [`--author=${commit.storedAuthor}`, `--date=@${commit.authorDate}`];
  return { text: commit.message, authorship };
}

/** The messages of the newest `count` commits of a range, newest first. */
export async function listMessages(
  range: string,
  count: number,
  options?: GitOptions,
): Promise<string[]> {
  const args = [`-${count}`, '--end-of-options', range];
  return (await readLogIfAny(['message'], args, options)).map(({ message }) => message);
}
