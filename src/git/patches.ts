import { join } from 'node:path';
import { getId, getMode } from '../changes/changed-file.ts';
import type { ChangedFile, Version } from '../changes/changed-file.ts';
import {
  CONTEXT_LINES,
  createWholePatch,
  EMPTY_PATCH,
  parsePatch,
  placeEdits,
  toggleEdits,
} from '../changes/patch.ts';
import type { Patch } from '../changes/patch.ts';
import { Failure } from '../system/failure.ts';
import { getPlainEnvironment, PLAIN_DIFF, SKIP_LARGE_FILES } from './diff.ts';
import type { Repository } from './repository.ts';
import { requireGit, requireGitBytes } from './run.ts';
import { readFileStart } from './work-tree.ts';

/** One of the two versions of a file that are compared. */
export interface Side {
  readonly path: string;
  readonly version: Version | undefined;
  /** A commit or tree that has this version at the path, or else where it is. Otherwise it is just a blob. */
  readonly place?: { readonly tree: string } | 'index' | 'disk';
  readonly isUntracked?: boolean;
}

const MAX_PATCH_BYTES = 3 * 1024 * 1024;

/** The same two versions must always give the same hunks, whatever the user's settings are. */
const PATCH = [
  ...[...SKIP_LARGE_FILES, ...PLAIN_DIFF, `--unified=${CONTEXT_LINES}`, '--inter-hunk-context=0'],
  ...['--diff-algorithm=myers', '--indent-heuristic', '--no-renames'],
];

/** The start of one version of a file, one character for each byte. */
export async function readContent(
  { root }: Repository,
  { path, version, place }: Side,
  signal?: AbortSignal,
  maxBytes = MAX_PATCH_BYTES,
): Promise<string> {
  if (version === undefined) return '';
  if (place === 'disk') {
    const bytes = readFileStart(join(root, path), maxBytes);
    if (!bytes) throw new Failure(`${path} cannot be read.`);
    return bytes.toString('latin1');
  }
  const args = ['cat-file', 'blob', getId(version)];
  const bytes = await requireGitBytes(`git could not read ${path}`, args, { signal, maxBytes });
  return bytes.toString('latin1');
}

/** The arguments that make `git diff` compare two versions, under the attributes of their path. */
function nameSides(from: Side, to: Side): string[] {
  const tree = typeof from.place === 'object' ? from.place.tree : undefined;
  // In a revision, git would read `^` and `..` as operators, and could not find a name that has lost bytes.
  const old =
    tree && !/[\^\ufffd]|\.\./.test(from.path) ? `${tree}:${from.path}` : getId(from.version ?? '');
  if (to.place !== 'disk') return [old, getId(to.version ?? ''), '--'];
  if (from.path !== to.path || to.isUntracked) return [old, '--', `:(literal)${to.path}`];
  return [...(tree ? [tree] : []), '--', `:(literal)${to.path}`];
}

/** Compares two versions of a regular file. One on disk is taken as `git add` would store it. */
export async function readPatch(
  repository: Repository,
  from: Side,
  to: Side,
  signal?: AbortSignal,
): Promise<Patch> {
  if (from.version === to.version && to.place !== 'disk') return EMPTY_PATCH;
  if (from.version === undefined || to.version === undefined) {
    const isAdded = from.version === undefined;
    const content = await readContent(repository, isAdded ? to : from, signal);
    return createWholePatch(content, isAdded, content.length >= MAX_PATCH_BYTES);
  }
  const bytes = await requireGitBytes(
    `git could not compare ${to.path}`,
    [...PATCH, ...nameSides(from, to)],
    { cwd: repository.root, env: getPlainEnvironment(), signal, maxBytes: MAX_PATCH_BYTES },
  );
  return parsePatch(bytes.toString('latin1'), bytes.length >= MAX_PATCH_BYTES);
}

/** A file's staged patch, from `head` to the index, and its unstaged one, from the index to the disk. */
export function readBothPatches(
  repository: Repository,
  head: string | undefined,
  { path, oldPath = path, staged, inHead, inIndex, onDisk }: ChangedFile,
  signal?: AbortSignal,
): Promise<[staged: Patch, unstaged: Patch]> {
  const old: Side = { path: oldPath, version: inHead, place: head ? { tree: head } : undefined };
  const index: Side = { path, version: inIndex, place: 'index' };
  const disk: Side = { path, version: onDisk, place: 'disk' };
  return Promise.all([
    readPatch(repository, old, index, signal),
    staged === 'whole' ? EMPTY_PATCH : readPatch(repository, index, disk, signal),
  ]);
}

/** Stores the index's version of a file with some hunks taken back or added. It keeps the index's mode. */
export async function writeWithHunks(
  repository: Repository,
  head: string | undefined,
  file: ChangedFile,
  toggled: readonly string[],
): Promise<Version | undefined> {
  const { path, inIndex } = file;
  if (toggled.length === 0) return inIndex;
  const [patches, content] = await Promise.all([
    readBothPatches(repository, head, file),
    readContent(repository, { path, version: inIndex }, undefined, Infinity),
  ]);
  const edits = placeEdits(...patches).filter(({ id }) => toggled.includes(id));
  const input = Buffer.from(toggleEdits(content, edits), 'latin1');
  // The bytes are stored as they are, with no filter and no change of line ends.
  const args = ['hash-object', '-w', '--no-filters', '--stdin'];
  const id = await requireGit('git could not store a file', args, { input });
  return `${getMode(inIndex)} ${id.trim()}`;
}
