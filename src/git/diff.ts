import { join } from 'node:path';
import { isBinary } from '../changes/patch.ts';
import type { Selection } from '../changes/selection.ts';
import { findFile } from '../changes/snapshot.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { Failure } from '../text/failure.ts';
import type { Change } from './change.ts';
import { parseNumstat, PLAIN_DIFF } from './diff-formats.ts';
import { getPlainEnvironment, SKIP_LARGE_FILES } from './patches.ts';
import type { Repository } from './repository.ts';
import { runGit } from './run.ts';
import type { GitOptions } from './run.ts';
import { readFileStart, statFile } from './work-tree.ts';

/** A file that a commit changes. */
export interface DiffFile {
  /** From the root. */
  readonly path: string;
  /** The files that it was renamed or copied from or to, which share its contents. */
  readonly relatedPaths: readonly string[];
  readonly isBinary: boolean;
}

/** The part of a diff that shows one file. */
export interface FileDiff {
  readonly path: string;
  readonly text: string;
}

const MAX_DIFF_BYTES = 4 * 1024 * 1024;
const DIFF_START_BYTES = 128 * 1024;

async function runDiff(args: readonly string[], options: GitOptions): Promise<string> {
  const { status, stdout, stderr } = await runGit(
    [...SKIP_LARGE_FILES, ...PLAIN_DIFF, ...args],
    options,
  );
  if (status !== 0) throw new Failure(`git could not show the change: ${stderr.split('\n')[0]}`);
  return stdout;
}

/** The arguments of a selection that say what is compared, up to and with the `--`. */
function dropPathspecs(selection: readonly string[]): string[] {
  const end = selection.indexOf('--');
  return [...(end < 0 ? selection : selection.slice(0, end)), '--'];
}

/** The files of a change, each with what git knows about its contents. */
export async function listDiffFiles(change: Change, cwd: string): Promise<DiffFile[]> {
  // A rename is looked for in the whole tree, as the commit may name only one of its two sides.
  // git's usual 50% would miss a short file that was moved and edited.
  const everything = ['--numstat', '-z', '--find-copies=20%', ...dropPathspecs(change.selection)];
  const [records, names] = await Promise.all([
    runDiff(everything, { cwd }),
    runDiff(['--name-only', '-z', '--no-renames', ...change.selection], { cwd }),
  ]);
  const related = new Map<string, string[]>();
  const binaries = new Set<string>();
  for (const { path, source, ...count } of parseNumstat(records)) {
    if (count.isBinary) binaries.add(path);
    if (source === undefined) continue;
    related.set(path, [...(related.get(path) ?? []), source]);
    related.set(source, [...(related.get(source) ?? []), path]);
  }
  const selected = new Set(names.split('\0'));
  return change.paths
    .filter((path) => selected.has(path))
    .map((path) => ({ path, relatedPaths: related.get(path) ?? [], isBinary: binaries.has(path) }));
}

/** The diffs of exactly these files of a change. At most 4 MB are read. */
export async function readFileDiffs(
  change: Change,
  paths: readonly string[],
  cwd: string,
): Promise<FileDiff[]> {
  if (paths.length === 0) return [];
  const options = { cwd, env: getPlainEnvironment() };
  const compared = dropPathspecs(change.selection);
  const wanted = paths.map((path) => `:(top,literal)${path}`);
  // A file's name also matches all that is in a folder which has taken the file's place.
  const matched = await runDiff(
    ['--name-only', '-z', '--no-renames', ...compared, ...wanted],
    options,
  );
  const unwanted = matched
    .split('\0')
    .filter((path) => path !== '' && !paths.includes(path))
    .map((path) => `:(top,literal,exclude)${path}`);
  const diff = await runDiff(
    ['--unified=3', '--find-renames', ...compared, ...wanted, ...unwanted],
    { ...options, maxBytes: MAX_DIFF_BYTES },
  );
  return diff
    .split(/(?<=\n)(?=diff --git )/)
    .filter(Boolean)
    .map((text) => ({ path: /^.* "?b\/(.*?)"?\n/.exec(text)?.[1] ?? '', text }));
}

/** The start of the diff of some files. `selection` says what is compared, as in `Change`. */
async function readDiffStart(
  selection: readonly string[],
  paths: readonly string[],
  cwd: string,
): Promise<string> {
  if (paths.length === 0) return '';
  const wanted = paths.map((path) => `:(top,literal)${path}`);
  return runDiff(['--unified=3', '--no-renames', ...dropPathspecs(selection), ...wanted], {
    cwd,
    env: getPlainEnvironment(),
    maxBytes: DIFF_START_BYTES,
  });
}

/** The start of a diff that adds some untracked files. Large and binary files are left out. */
function readNewFilesAsDiff(paths: readonly string[], root: string): string {
  let diff = '';
  for (const path of paths) {
    const room = DIFF_START_BYTES - diff.length;
    if (room <= 0 || (statFile(join(root, path))?.size ?? 0) > room) continue;
    const text = readFileStart(join(root, path), room)?.toString() ?? '';
    if (!isBinary(text)) diff += `diff --git\n@@ new @@\n${text.replace(/^/gm, '+')}\n`;
  }
  return diff;
}

/** The start of the diff of some selected files, as a source of words. Nothing is stored in git for it. */
export async function readSelectedDiffStart(
  { root }: Repository,
  snapshot: Snapshot,
  selection: Selection,
  paths: readonly string[],
): Promise<string> {
  const isUntracked = (path: string): boolean => findFile(snapshot, path)?.status === '?';
  const asStaged = paths.filter((path) => !selection.has(path));
  const fromDisk = paths.filter((path) => selection.has(path) && !isUntracked(path));
  const diffs = await Promise.all([
    readDiffStart(snapshot.diffArguments, asStaged, root),
    readDiffStart([snapshot.base], fromDisk, root),
  ]);
  return [...diffs, readNewFilesAsDiff(paths.filter(isUntracked), root)].join('\n');
}
