import { setImmediate } from 'node:timers/promises';
import { readLogIfAny } from './log.ts';
import { parseNameStatus } from './name-status.ts';
import type { NameStatus } from './name-status.ts';
import { runGit } from './run.ts';

/** One commit, without its changes. */
export interface LogEntry {
  readonly hash: string;
  readonly header: string;
  /** `Name <mail>`, as are the co-authors. */
  readonly author: string;
  readonly coAuthors: readonly string[];
}

/** The clone's user, and what it lacks. */
interface Clone {
  /** `Name <mail>`; empty where git does not know. */
  readonly user: string;
  /** Whether old trees were left out, so that old commits cannot be compared offline. */
  readonly lacksTrees: boolean;
}

/** A commit of more files than this, such as a reformatting, says nothing about any one of them. */
const MAX_FILES = 200;
/** Twice what the model learns from, which leaves room for bots and for headers without a type. */
const RECENT_COMMITS = 2000;
const BYTES_A_READ = 512 * 1024;
/** Keeps a partial clone from fetching what it lacks. */
const keepOffline = (): NodeJS.ProcessEnv => ({ ...process.env, GIT_ALLOW_PROTOCOL: 'none' });

/** The last commits of HEAD, newest first, without merges. */
async function readEntries(cwd: string, count: number): Promise<LogEntry[]> {
  const commits = await readLogIfAny(
    ['id', 'author', 'header', 'coAuthors'],
    ['--no-merges', `--max-count=${count}`, 'HEAD'],
    { cwd, env: keepOffline(), maxBytes: count * 1024 },
  );
  return commits.map(({ id, author, header, coAuthors }) => ({
    hash: id,
    author,
    header,
    coAuthors: coAuthors.split('\n').filter(Boolean),
  }));
}

/** What git's settings say about reading this clone's history. */
async function readClone(cwd: string): Promise<Clone> {
  const { stdout } = await runGit(['var', '-l'], { cwd });
  return {
    user: /^GIT_AUTHOR_IDENT=(.*>)/m.exec(stdout)?.[1] ?? '',
    lacksTrees: /^remote\..*\.partialclonefilter=.*(tree|object):/m.test(stdout),
  };
}

/** The last commits, and what is known about the clone that they are in. */
export interface RecentLog extends Clone {
  readonly entries: readonly LogEntry[];
}

/** Reads the last commits. Suggestions learn from them. */
export async function readRecentLog(cwd: string, count = RECENT_COMMITS): Promise<RecentLog> {
  const [entries, clone] = await Promise.all([readEntries(cwd, count), readClone(cwd)]);
  return { entries, ...clone };
}

/** The paths that each commit changed, by hash. Very large commits are left out. */
export async function readChangedPaths(
  cwd: string,
  hashes: readonly string[],
): Promise<Map<string, NameStatus>> {
  const changes = new Map<string, NameStatus>();
  const reads = Math.max(4, hashes.length / 250);
  // No path starts with a slash, so one marks the start of a commit.
  const options = [
    '-r',
    '-z',
    '--root',
    '--always',
    '--name-status',
    '--no-renames',
    '--format=/%H',
  ];
  let rest = hashes;
  for (let read = 0; read < reads && rest.length > 0; read++) {
    const { status, stdout } = await runGit(['diff-tree', '--stdin', ...options], {
      cwd,
      env: keepOffline(),
      input: `${rest.join('\n')}\n`,
      maxBytes: BYTES_A_READ,
    });
    const records = stdout.slice(1).split('\0/');
    const cut = Buffer.byteLength(stdout) >= BYTES_A_READ;
    // The next read starts past the commit that was cut short, which is most likely a very large one.
    rest = cut && status === 0 ? rest.slice(records.length) : [];
    if (cut) records.pop();
    for (const [at, record] of records.entries()) {
      if (at % 200 === 0) await setImmediate();
      const [hash = '', ...fields] = record.split('\0', 2 * MAX_FILES + 3);
      const change = parseNameStatus(fields);
      if (change.paths.length <= MAX_FILES) changes.set(hash, change);
    }
  }
  return changes;
}
