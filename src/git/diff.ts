// Runs `git diff`, and reads the lists that it prints. A change is named by its `diffArguments`: what
// is compared, then `--`, then any pathspecs, as in `['--cached', '--']` or `['HEAD', '--', 'src']`.
import { listChangedPaths } from '../changes/changed-file.ts';
import type { ChangedPaths, NamedChange, Version } from '../changes/changed-file.ts';
import type { FileLineCount } from '../changes/line-counts.ts';
import { splitPatch } from '../changes/patch.ts';
import type { PatchSection } from '../changes/patch.ts';
import { mapInSlices } from '../system/slices.ts';
import { requireGit } from './run.ts';
import type { GitOptions } from './run.ts';

type DiffOptions = GitOptions & { readonly readsLargeFiles?: boolean };

/** A file of `git diff --raw`. */
export interface RawChange extends NamedChange {
  readonly from?: Version;
  readonly to?: Version;
}

/** A file of `git diff --numstat`. */
export interface NumstatRecord extends FileLineCount {
  readonly path: string;
  /** The file that it was renamed or copied from. */
  readonly source?: string;
}

/** git takes a larger file for a binary one, and so does not read it to compare it. */
export const MAX_COMPARED_BYTES = 16 * 1024 * 1024;
export const SKIP_LARGE_FILES = ['-c', `core.bigFileThreshold=${MAX_COMPARED_BYTES}`];

/** Keeps the user's settings from hiding a change, altering the format, or converting a file's text. */
export const PLAIN_DIFF = [
  ...['-c', 'core.quotePath=false', '-c', 'diff.autoRefreshIndex=true'],
  ...['-c', 'diff.suppressBlankEmpty=false', 'diff', '--no-color', '--no-ext-diff'],
  ...['--no-textconv', '--no-relative', '--submodule=short', '--ignore-submodules=dirty'],
  ...['--src-prefix=a/', '--dst-prefix=b/'],
];

/** Two modes and two ids, then a status with one or two paths. */
const RAW_RECORD = /:(\d+) (\d+) (\w+) (\w+) (?:([RC])\d*\0([^\0]*)|(\w)\d*)\0([^\0]*)\0/gy;
/** Two counts, then one path, or an empty one and the two of a rename. */
const NUMSTAT_RECORD = /(\d+|-)\t(\d+|-)\t(?:\0([^\0]*)\0)?([^\0]*)\0/gy;
/** A record is read too quickly to look at the clock after each. */
const RECORDS_PER_STEP = 100;

/** The version with a mode and an id, as git prints them. A mode of zeros means that there is none. */
export function toVersion(mode = '000000', id = ''): Version | undefined {
  return mode === '000000' ? undefined : `${mode} ${id}`;
}

function toRawChange(record: RegExpMatchArray): RawChange {
  const [, oldMode, newMode, oldId, newId, moved, oldPath, status = 'M', path = ''] = record;
  const [from, to] = [toVersion(oldMode, oldId), toVersion(newMode, newId)];
  return { path, oldPath, status: moved ?? status, from, to };
}

function toNumstatRecord([, added, removed, source, path = '']: RegExpMatchArray): NumstatRecord {
  const isBinary = added === '-';
  return { path, source, isBinary, added: Number(added) || 0, removed: Number(removed) || 0 };
}

/** The environment without the variables that change how git reads pathspecs or writes a diff. */
export function getPlainEnvironment(): NodeJS.ProcessEnv {
  const entries = Object.entries(process.env);
  return Object.fromEntries(
    entries.filter(([name]) => !/^GIT_(\w+_PATHSPECS|DIFF_OPTS)$/.test(name)),
  );
}

/** The same comparison for exactly these paths from the root, or without any for the whole tree. */
export function replacePathspecs(
  diffArguments: readonly string[],
  paths: readonly string[],
): string[] {
  const compared = diffArguments.slice(0, diffArguments.indexOf('--'));
  return [...compared, '--', ...paths.map((path) => `:(top,literal)${path}`)];
}

function runDiff(args: readonly string[], options: DiffOptions): Promise<string> {
  const command = [...(options.readsLargeFiles ? [] : SKIP_LARGE_FILES), ...PLAIN_DIFF, ...args];
  return requireGit('git could not show the change', command, options);
}

/** The files that `git diff` shows for some arguments. */
export async function listRawChanges(args: readonly string[]): Promise<RawChange[]> {
  const listing = await runDiff(['--raw', '-z', '--no-abbrev', ...args], { readsLargeFiles: true });
  return mapInSlices(listing.matchAll(RAW_RECORD), toRawChange, RECORDS_PER_STEP);
}

/** The same files, each with its counts of lines. */
export async function listLineCounts(
  args: readonly string[],
  options: DiffOptions,
): Promise<NumstatRecord[]> {
  const listing = await runDiff(['--numstat', '-z', ...args], options);
  return mapInSlices(listing.matchAll(NUMSTAT_RECORD), toNumstatRecord, RECORDS_PER_STEP);
}

/** The same files, each with its patch. */
export async function listPatches(
  args: readonly string[],
  options: DiffOptions,
): Promise<PatchSection[]> {
  return splitPatch(await runDiff(args, options));
}

/** The paths that are staged. Where no more is needed, this is quicker than a snapshot. */
export async function readStagedPaths(): Promise<ChangedPaths> {
  return listChangedPaths(await listRawChanges(['--no-renames', '--cached', '--']));
}
