import { askGit, requireGit } from './run.ts';
import type { GitOptions } from './run.ts';

/** Some lines of a file, counted from 1. */
interface LineRange {
  readonly start: number;
  readonly count: number;
}

/** Where a change edits one file. */
export interface EditedFile {
  /** The path that the file had before the change. */
  readonly path: string;
  /** The old lines that each hunk removes. A hunk that removes none adds after the line `start`. */
  readonly hunks: readonly LineRange[];
}

/** Keeps the user's settings from joining hunks, or from showing other text than is stored. */
const HUNKS_ONLY = [
  ...['-c', 'diff.autoRefreshIndex=true'],
  ...['diff', '--no-color', '--no-ext-diff', '--no-textconv', '--no-relative', '--submodule=short'],
  ...['--ignore-submodules=dirty', '--find-renames', '--unified=0', '--inter-hunk-context=0'],
];
/** A record of `--raw -z`: a status, then one path, or the two of a rename. */
const RAW_RECORD = /:[^\0]* (?:R\d*\0([^\0]+)|[A-Z]\d*)\0([^\0]+)\0/gy;

/** The files that a `git diff` edits, renames or deletes. New files have no old lines, and are left out. */
export async function listEditedFiles(
  selection: readonly string[],
  options?: GitOptions,
): Promise<EditedFile[]> {
  const args = [...HUNKS_ONLY, '--diff-filter=DMR', '--raw', '-z', '--patch', ...selection];
  const output = await requireGit('git could not show the change', args, options);
  const records = [...output.matchAll(RAW_RECORD)];
  // The patches follow the records, in the same order.
  const [, ...patches] = output
    .slice(records.reduce((length, [record]) => length + record.length, 1))
    .split(/(?<=^|\n)diff --git /);
  return records.map(([, oldPath, path = ''], at) => ({
    path: oldPath ?? path,
    hunks: [...(patches[at] ?? '').matchAll(/\n@@ -(\d+)(?:,(\d+))? /g)].map(
      ([, start, count = 1]) => ({ start: Number(start), count: Number(count) }),
    ),
  }));
}

/**
 * The id of the commit that wrote each line of a file at `tip`, from line 1 on. git stops at `bases`,
 * so an older line gets the id of one of those. It is empty for a submodule.
 */
export async function blameFile(
  path: string,
  tip: string,
  bases: readonly string[],
  options?: GitOptions,
): Promise<string[]> {
  const plain = ['--incremental', '--no-textconv', '--no-ignore-revs-file'];
  const range = [tip, ...bases.map((base) => `^${base}`)];
  const output = (await askGit(['blame', ...plain, ...range, '--', path], options)) ?? '';
  const ids: string[] = [];
  for (const [, id = '', start, count] of output.matchAll(/^([\da-f]{40,}) \d+ (\d+) (\d+)$/gm)) {
    for (let line = 0; line < Number(count); line++) ids[Number(start) - 1 + line] = id;
  }
  return ids;
}

/** By path: those of some commits that changed the file. A merge changes none. */
export async function listChangersByPath(
  ids: readonly string[],
  options?: GitOptions,
): Promise<Map<string, string[]>> {
  // No path starts with a slash, so one marks the start of a commit.
  const args = ['diff-tree', '--stdin', '-r', '-z', '--root', '--name-only', '--format=/%H'];
  const input = ids.map((id) => `${id}\n`).join('');
  const output = await requireGit('git could not list the commits', args, { ...options, input });
  const changers = new Map<string, string[]>();
  let id = '';
  for (const field of output.split(/\0\n?/)) {
    if (field.startsWith('/')) id = field.slice(1);
    else changers.set(field, [...(changers.get(field) ?? []), id]);
  }
  return changers;
}
