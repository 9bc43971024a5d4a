import { listChangedPaths } from '../changes/changed-file.ts';
import type { ChangedPaths } from '../changes/changed-file.ts';
import { mapInSlices } from '../system/slices.ts';
import { readLogIfAny } from './log.ts';
import { runGit } from './run.ts';

/** The last commits of HEAD, and what is known about the clone that they are in. */
export interface RecentLog {
  /** Newest first, without merges. People are written as `Name <mail>`, one on each line. */
  readonly entries: readonly Record<'id' | 'author' | 'header' | 'coAuthors', string>[];
  /** The person who commits now. It is empty where git does not know. */
  readonly user: string;
  /** Whether old trees were left out, so that old commits cannot be compared offline. */
  readonly lacksTrees: boolean;
}

/** A commit of more files than this, such as a reformatting, says nothing about any one of them. */
const MAX_FILES = 200;
const MAX_BYTES_PER_READ = 512 * 1024;
/** No path starts with a slash, so one marks the start of a commit. */
const DIFF_TREE = [
  ...['diff-tree', '--stdin', '-r', '-z', '--root', '--always'],
  ...['--name-status', '--no-renames', '--format=/%H'],
];
/** Keeps a partial clone from fetching what it lacks. */
const keepOffline = (): NodeJS.ProcessEnv => ({ ...process.env, GIT_ALLOW_PROTOCOL: 'none' });

/** Reads the last commits. Suggestions learn from them. */
export async function readRecentLog(cwd: string, count: number): Promise<RecentLog> {
  const range = ['--no-merges', `--max-count=${count}`, 'HEAD'];
  const options = { cwd, env: keepOffline(), maxBytes: count * 1024 };
  const [entries, { stdout: settings }] = await Promise.all([
    readLogIfAny(['id', 'author', 'header', 'coAuthors'], range, options),
    runGit(['var', '-l'], { cwd }),
  ]);
  return {
    entries,
    user: /^GIT_AUTHOR_IDENT=(.*>)/m.exec(settings)?.[1] ?? '',
    lacksTrees: /^remote\..*\.partialclonefilter=.*(tree|object):/m.test(settings),
  };
}

/** The paths that each commit changed, by id. Very large commits are left out. */
export async function readChangedPaths(
  cwd: string,
  ids: readonly string[],
): Promise<Map<string, ChangedPaths>> {
  const changes = new Map<string, ChangedPaths>();
  const maxReads = Math.max(4, ids.length / 250);
  let rest = ids;
  for (let reads = 0; reads < maxReads && rest.length > 0; reads++) {
    const { status, stdout } = await runGit(DIFF_TREE, {
      cwd,
      env: keepOffline(),
      input: `${rest.join('\n')}\n`,
      maxBytes: MAX_BYTES_PER_READ,
    });
    const records = stdout.slice(1).split('\0/');
    const isCut = Buffer.byteLength(stdout) >= MAX_BYTES_PER_READ;
    // The next read starts past the commit that was cut short, which is most likely a very large one.
    rest = isCut && status === 0 ? rest.slice(records.length) : [];
    if (isCut) records.pop();
    await mapInSlices(records, (record) => {
      // The commit's id comes first, and then a letter and a path for each file.
      const fields = record.split('\0', 2 * MAX_FILES + 3);
      const files: { status: string; path: string }[] = [];
      for (let end = 2; end < fields.length; end += 2)
        files.push({ status: fields[end - 1]?.trim() ?? '', path: fields[end] ?? '' });
      if (files.length <= MAX_FILES) changes.set(fields[0] ?? '', listChangedPaths(files));
    });
  }
  return changes;
}
