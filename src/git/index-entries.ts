// Reads and writes the entries of an index: git's own, or a temporary copy that the options name.
import { copyFileSync, statSync, utimesSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Version } from '../changes/changed-file.ts';
import { withScratchFile } from '../system/files.ts';
import type { Repository } from './repository.ts';
import { requireGit } from './run.ts';
import type { GitOptions } from './run.ts';

/** Index entries by path. One without a version is to be removed. */
export type Entries = ReadonlyMap<string, Version | undefined>;

/** A flag that tells git not to look at a file on disk, spelled as `git update-index` takes it. */
type EntryFlag = '--skip-worktree' | '--assume-unchanged';

/** All that an index holds, apart from conflicts. */
interface IndexContents {
  readonly entries: Entries;
  /** For each flag, the paths that have it. */
  readonly flags: ReadonlyMap<EntryFlag, ReadonlySet<string>>;
}

/** A record of `git ls-files -v --stage -z`. Its tag is S for skip-worktree, and lower case for assume-unchanged. */
const INDEX_RECORD = /(?<=^|\0)(\w) (\d+ \w+) 0\t([^\0]*)/g;

/** The file of git's own index. */
export function locateIndex({ root, gitFolder }: Repository): string {
  return resolve(root, process.env.GIT_INDEX_FILE ?? join(gitFolder, 'index'));
}

/** Calls `use` with a temporary copy of git's index. No hook ever sees it. */
export function withIndexCopy<T>(
  repository: Repository,
  use: (options: GitOptions) => Promise<T>,
): Promise<T> {
  return withScratchFile(repository.gitFolder, 'index', (file) => {
    const index = locateIndex(repository);
    const stats = statSync(index, { throwIfNoEntry: false });
    if (stats) {
      copyFileSync(index, file);
      // git tells by the index's own time which files may have changed unseen.
      utimesSync(file, stats.atime, stats.mtime);
    }
    return use({ cwd: repository.root, env: { ...process.env, GIT_INDEX_FILE: file } });
  });
}

/** Reads the entries of an index, and their flags. */
export async function readIndex(options: GitOptions): Promise<IndexContents> {
  const args = ['ls-files', '-v', '--stage', '-z'];
  const listing = await requireGit('git could not read the index', args, options);
  const records = [...listing.matchAll(INDEX_RECORD)];
  const listTagged = (tags: string): Set<string> =>
    new Set(records.filter(([, tag = '']) => tags.includes(tag)).map(([, , , path = '']) => path));
  return {
    entries: new Map(records.map(([, , version, path = '']) => [path, version])),
    flags: new Map([
      ['--skip-worktree', listTagged('Ss')],
      ['--assume-unchanged', listTagged('hs')],
    ]),
  };
}

/** Runs `git update-index` on some records, and fails with git's own words. */
export async function updateIndex(
  args: readonly string[],
  records: readonly string[],
  options: GitOptions,
): Promise<void> {
  if (records.length === 0) return;
  const input = records.map((record) => `${record}\0`).join('');
  // In a sparse index, git 2.39 would add `e/x` beside the entry of the folder `e/`, and corrupt it.
  const command = ['-c', 'index.sparse=false', 'update-index', '-z', ...args];
  await requireGit('git could not stage the files', command, { ...options, input });
}

/** Sets and removes entries in one step. `anyId` is any id of the repository: git wants one for a removal too. */
export function writeEntries(entries: Entries, anyId: string, options: GitOptions): Promise<void> {
  const removals = [...entries].filter(([, version]) => !version);
  const records = [...removals, ...[...entries].filter(([, version]) => version)].map(
    ([path, version = `0 ${anyId}`]) => `${version}\t${path}`,
  );
  return updateIndex(['--index-info'], records, options);
}

/** Stages files as they are on disk. The paths are literal, and from the root. */
export function stagePaths(paths: readonly string[], options: GitOptions): Promise<void> {
  return updateIndex(['--add', '--remove', '--replace', '--stdin'], paths, options);
}
