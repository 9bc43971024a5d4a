import { join } from 'node:path';
import { getId, getMode } from '../changes/changed-file.ts';
import type { ChangedFile } from '../changes/changed-file.ts';
import { createFileDiff } from '../changes/file-diff.ts';
import type { FileDiff } from '../changes/file-diff.ts';
import { EMPTY_PATCH, placeEdits } from '../changes/patch.ts';
import type { Patch } from '../changes/patch.ts';
import { AS_STAGED, getChoice, selectWhole } from '../changes/selection.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { MAX_COMPARED_BYTES } from './diff.ts';
import { readBothPatches, readContent, readPatch, writeWithHunks } from './patches.ts';
import type { Side } from './patches.ts';
import type { Repository } from './repository.ts';
import { askGit } from './run.ts';
import { LINK_MODE, statFile, SUBMODULE_MODE } from './work-tree.ts';

const LFS_POINTER = 'version https://git-lfs.github.com/spec/';
const MAX_LINK_BYTES = 4096;

const isRegular = ({ version }: Pick<Side, 'version'>): boolean =>
  version?.startsWith('100') ?? true;

const isLfsPointer = ({ edits: [first] }: Patch): boolean =>
  first !== undefined &&
  [first.before[0], first.oldLines[0], first.newLines[0]].some((line) =>
    line?.startsWith(LFS_POINTER),
  );

function describeVerb(from: Side, to: Side): string {
  return !from.version ? 'added' : !to.version ? 'deleted' : 'changed';
}

async function describeSide(repository: Repository, side: Side): Promise<string> {
  const { version = '' } = side;
  if (getMode(version) === SUBMODULE_MODE) return `a submodule at ${getId(version).slice(0, 7)}`;
  if (getMode(version) !== LINK_MODE) return 'a file';
  const target = await readContent(repository, side, undefined, MAX_LINK_BYTES);
  return `a link to ${Buffer.from(target, 'latin1').toString()}`;
}

/** One line for a change in which a link or a submodule takes part. */
async function describeSpecial(repository: Repository, from: Side, to: Side): Promise<string> {
  const [was, is] = await Promise.all([
    describeSide(repository, from),
    describeSide(repository, to),
  ]);
  if (!from.version || !to.version) return from.version ? `Deleted ${was}.` : `Added ${is}.`;
  return was === is ? `It is ${is}.` : `It was ${was}, and is now ${is}.`;
}

function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${Math.round(bytes / 1e5) / 10} MB`;
}

async function describeBinary({ root }: Repository, from: Side, to: Side): Promise<string> {
  const measure = async ({ path, version = '', place }: Side): Promise<number> => {
    if (place === 'disk') return statFile(join(root, path))?.size ?? 0;
    return Number(await askGit(['cat-file', '-s', getId(version)]));
  };
  const sizes = await Promise.all([from, to].filter(({ version }) => version).map(measure));
  const kind = Math.max(...sizes) > MAX_COMPARED_BYTES ? 'Large' : 'Binary';
  return `${kind} file ${describeVerb(from, to)}, ${formatSize(sizes.at(-1) ?? 0)}.`;
}

/** What has happened to a file apart from its lines. */
function describeNameAndMode(from: Side, to: Side): string[] {
  if (!from.version || !to.version) return [];
  const [oldMode, newMode] = [getMode(from.version), getMode(to.version)];
  const modeChanged = oldMode !== newMode && isRegular(from) && isRegular(to);
  return [
    ...(from.path === to.path ? [] : [`Renamed from ${from.path}.`]),
    ...(modeChanged ? [newMode === '100755' ? 'Made executable.' : 'No longer executable.'] : []),
  ];
}

function getOldSide(
  { base }: Snapshot,
  { path, oldPath = path, inHead, amended }: ChangedFile,
): Side {
  const place = { tree: base };
  return amended
    ? { path: amended.oldPath, version: amended.inParent, place }
    : { path: oldPath, version: inHead, place };
}

/** The version that the commit takes. For a file that is left out, the one that selecting it would take. */
async function findNewSide(
  repository: Repository,
  { head }: Snapshot,
  file: ChangedFile,
  selection: Selection,
): Promise<Side> {
  const { path, oldPath = path, staged, inHead, inIndex, onDisk, isFromDisk, amended } = file;
  const { take, hunks } = getChoice(file, selection);
  if (take === 'hunks')
    return { path, version: await writeWithHunks(repository, head, file, hunks?.toggled ?? []) };
  if ((take === 'none' || take === 'parent') && amended)
    return { path: staged === 'none' ? path : oldPath, version: inHead };
  const takesDisk = isFromDisk || staged === 'none' || (staged === 'part' && take === 'whole');
  if (!takesDisk) return { path, version: inIndex };
  return { path, version: onDisk, place: 'disk', isUntracked: file.status === '?' };
}

/** What the commit changes in one file, as `git show` will have it. */
export async function readFileDiff(
  repository: Repository,
  snapshot: Snapshot,
  file: ChangedFile,
  selection: Selection,
  signal?: AbortSignal,
): Promise<FileDiff> {
  const from = getOldSide(snapshot, file);
  const to = await findNewSide(repository, snapshot, file, selection);
  const notes = describeNameAndMode(from, to);
  const withNote = (note: string): FileDiff => createFileDiff([...notes, note], []);
  if (!isRegular(from) || !isRegular(to))
    return withNote(await describeSpecial(repository, from, to));
  const patch = await readPatch(repository, from, to, signal);
  if (patch.isBinary) return withNote(await describeBinary(repository, from, to));
  if (isLfsPointer(patch)) return withNote(`Git LFS file ${describeVerb(from, to)}.`);
  if (patch.edits.length + notes.length > 0)
    return createFileDiff(notes, placeEdits(EMPTY_PATCH, patch), patch);
  const isEmptyFile = Boolean(from.version) !== Boolean(to.version);
  return withNote(isEmptyFile ? `Empty file ${describeVerb(from, to)}.` : 'No line changes.');
}

/** A file's staged and unstaged hunks. A file that can only be marked whole gets its diff with no hunks. */
export async function readHunks(
  repository: Repository,
  snapshot: Snapshot,
  file: ChangedFile,
  signal?: AbortSignal,
): Promise<FileDiff> {
  const { path, oldPath = path, inHead, inIndex, onDisk } = file;
  const readWhole = (): Promise<FileDiff> =>
    readFileDiff(repository, snapshot, file, selectWhole(snapshot, AS_STAGED, [path]), signal);
  const isText = [inHead, inIndex, onDisk].every((version) => isRegular({ version }));
  // Where a staged file has been deleted or created anew, its two patches have no lines in common.
  const hasLayers = file.staged !== 'part' || (inIndex !== undefined && onDisk !== undefined);
  if (!snapshot.canPick || !isText || !hasLayers) return readWhole();
  const patches = await readBothPatches(repository, snapshot.head, file, signal);
  const edits = placeEdits(...patches);
  const cannotBeSplit = (patch: Patch): boolean =>
    Boolean(patch.isBinary || patch.isCut || isLfsPointer(patch));
  if (edits.length === 0 || patches.some(cannotBeSplit)) return readWhole();
  const notes = describeNameAndMode({ path: oldPath, version: inHead }, { path, version: onDisk });
  return createFileDiff(notes, edits, { canPick: true });
}
