import type { Version } from '../changes/changed-file.ts';
import type { FileLineCount } from '../changes/line-counts.ts';

// Reads the lists that `git diff -z` prints.

/** A file of `git diff --raw`. */
export interface RawChange {
  readonly path: string;
  readonly oldPath?: string;
  readonly status: string;
  readonly from?: Version;
  readonly to?: Version;
}

/** A file of `git diff --numstat`. */
export interface NumstatRecord extends FileLineCount {
  readonly path: string;
  /** The file that it was renamed or copied from. */
  readonly source?: string;
}

/** Keeps the user's settings from hiding a change, altering the format, or converting a file's text. */
export const PLAIN_DIFF = [
  ...['-c', 'core.quotePath=false', '-c', 'diff.autoRefreshIndex=true'],
  ...['-c', 'diff.suppressBlankEmpty=false', 'diff', '--no-color', '--no-ext-diff'],
  ...['--no-textconv', '--no-relative', '--submodule=short', '--ignore-submodules=dirty'],
  ...['--src-prefix=a/', '--dst-prefix=b/'],
];

/** The options that make a diff print what `parseRaw` reads. */
export const RAW = ['--raw', '-z', '--no-abbrev'];

const RAW_RECORD = /:(\d+) (\d+) (\w+) (\w+) (?:([RC])\d*\0([^\0]*)|(\w)\d*)\0([^\0]*)\0/gy;
/** Two counts, then one path, or an empty one and the two of a rename. */
const NUMSTAT_RECORD = /(\d+|-)\t(\d+|-)\t(?:\0([^\0]*)\0)?([^\0]*)\0/gy;

/** The version with a mode and an id, as git prints them. A mode of zeros means that there is none. */
export function toVersion(mode = '000000', id = ''): Version | undefined {
  return mode === '000000' ? undefined : `${mode} ${id}`;
}

/** Reads the output of `--raw -z`, one file at a time. */
export function* parseRaw(listing: string): Generator<RawChange> {
  for (const match of listing.matchAll(RAW_RECORD)) {
    const [, oldMode, newMode, oldId, newId, moved, oldPath, status = 'M', path = ''] = match;
    const [from, to] = [toVersion(oldMode, oldId), toVersion(newMode, newId)];
    yield { path, oldPath, status: moved ?? status, from, to };
  }
}

/** Reads the output of `--numstat -z`, one file at a time. */
export function* parseNumstat(listing: string): Generator<NumstatRecord> {
  for (const [, added, removed, source, path = ''] of listing.matchAll(NUMSTAT_RECORD)) {
    const isBinary = added === '-';
    yield { path, source, isBinary, added: Number(added) || 0, removed: Number(removed) || 0 };
  }
}
