import { linkSharedNames, orderFiles } from '../changes/arrange-files.ts';
import { getMode } from '../changes/changed-file.ts';
import type { ChangedFile, Version } from '../changes/changed-file.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { inSlices } from '../system/slices.ts';
import type { Work } from '../system/slices.ts';
import { findBaseTree, findEmptyTree, readChange, takesIndex } from './change.ts';
import type { Contents } from './change.ts';
import { parseRaw, PLAIN_DIFF, RAW } from './diff-formats.ts';
import type { RawChange } from './diff-formats.ts';
import type { LoggedCommit } from './log.ts';
import { readOperation } from './operations.ts';
import { readHead } from './repository.ts';
import type { Repository } from './repository.ts';
import { askGit, requireGit } from './run.ts';
import { readUnstaged } from './status.ts';
import type { Unstaged } from './status.ts';
import { SUBMODULE_MODE } from './work-tree.ts';
import type { DiskModes, VersionReader } from './work-tree.ts';

/** The commit that is about to be made. `canPick` says that cz-ink runs git itself, and may pick files. */
export interface NewCommit extends Contents {
  readonly canPick?: boolean;
}

/** Ways to read a snapshot sooner. */
export interface SnapshotOptions {
  /** Does not look at the work tree. */
  readonly stagedOnly?: boolean;
  /** Does not look for untracked files. */
  readonly trackedOnly?: boolean;
  /** Takes HEAD from the repository, which has only just been found. */
  readonly isHeadKnown?: boolean;
}

/** The part of a snapshot that does not depend on the rest of the work tree. */
interface Committed extends Omit<Snapshot, 'files' | 'isComplete' | 'nestedRepositories'> {
  readonly committed: readonly RawChange[];
  /** What the commit that is being amended has already, where that is kept apart. */
  readonly amended: readonly RawChange[];
}

const mayPick = (commit: NewCommit): boolean => commit.canPick === true && takesIndex(commit);

function* collect<Item>(items: Iterable<Item>): Work<Item[]> {
  const all: Item[] = [];
  for (const item of items) if (all.push(item) % 100 === 0) yield;
  return all;
}

async function readRaw(diffArguments: readonly string[]): Promise<RawChange[]> {
  const args = [...PLAIN_DIFF, ...RAW, '--find-renames', ...diffArguments];
  return inSlices(collect(parseRaw(await requireGit('git could not list the change', args))));
}

const isSubmodule = (...versions: (Version | undefined)[]): boolean =>
  versions.some((version) => getMode(version) === SUBMODULE_MODE);

function toStagedFile({ path, oldPath, status, from, to }: RawChange): ChangedFile {
  const versions = { inHead: from, inIndex: to, onDisk: to };
  return {
    path,
    oldPath,
    status,
    staged: 'whole',
    isSubmodule: isSubmodule(from, to),
    ...versions,
  };
}

function listDiskModes(fromDisk: readonly RawChange[], unstaged: Unstaged['files']): DiskModes {
  const modes = new Map<string, string | undefined>();
  for (const { path, to } of fromDisk) if (to) modes.set(path, getMode(to));
  for (const [path, { status, diskMode }] of unstaged)
    if (status !== 'D') modes.set(path, diskMode);
  return modes;
}

/** Joins what git commits by itself and what differs on disk, to one entry for each file. */
function* joinFiles(
  committed: readonly RawChange[],
  unstaged: Unstaged['files'],
  versions: ReadonlyMap<string, Version>,
  { canPick, isFromDisk }: Record<'canPick' | 'isFromDisk', boolean>,
): Work<ChangedFile[]> {
  const files = new Map<string, ChangedFile>();
  for (const change of committed) {
    const file = toStagedFile(change);
    const onDisk = versions.get(file.path);
    // After `git rm --cached`, a path is both deleted and untracked. The staged deletion is the change.
    const isEdited = (unstaged.get(file.path)?.status ?? '?') !== '?';
    if (isFromDisk) files.set(file.path, { ...file, inIndex: onDisk, onDisk, isFromDisk });
    else if (isEdited)
      files.set(file.path, { ...file, staged: canPick ? 'part' : 'whole', onDisk });
    else files.set(file.path, file);
    yield;
  }
  for (const [path, { status, inIndex }] of canPick ? unstaged : []) {
    if (files.has(path)) continue;
    const onDisk = versions.get(path);
    const shared = { path, status, isSubmodule: isSubmodule(inIndex, onDisk), inIndex, onDisk };
    files.set(path, { ...shared, staged: 'none', inHead: inIndex });
    yield;
  }
  return [...files.values()];
}

/** Adds what the commit that is being amended has already. */
function addAmended(files: readonly ChangedFile[], changes: readonly RawChange[]): ChangedFile[] {
  const rest = new Map(changes.map((change) => [change.path, change]));
  const toPart = ({ status, path, oldPath = path, from }: RawChange): ChangedFile['amended'] => ({
    status,
    oldPath,
    inParent: from,
  });
  const joined = files.map((file) => {
    const change = rest.get(file.oldPath ?? file.path) ?? rest.get(file.path);
    for (const path of [file.oldPath ?? file.path, file.path]) rest.delete(path);
    return change ? { ...file, amended: toPart(change) } : file;
  });
  const unchanged = [...rest.values()].map((change): ChangedFile => ({
    ...toStagedFile(change),
    staged: 'none',
    inHead: change.to,
    amended: toPart(change),
  }));
  return [...unchanged, ...joined];
}

/** Reads where HEAD stands, and what git would commit by itself. */
async function readCommitted(
  opened: Repository,
  commit: NewCommit,
  isHeadKnown?: boolean,
): Promise<Committed> {
  const { amend: isAmend = false } = commit;
  // By itself git compares the index with HEAD, so the usual commit need not wait to know HEAD.
  const [staged, { head, branch }, operation, headSubject] = await Promise.all([
    takesIndex(commit) && !isAmend ? readRaw(['--cached', '--']) : undefined,
    isHeadKnown ? opened : readHead(),
    readOperation(opened),
    isAmend ? askGit(['log', '-1', '--no-show-signature', '--format=%s']) : undefined,
  ]);
  const repository = { ...opened, head, branch };
  const canPick = mayPick(commit) && operation !== 'merge' && operation !== 'cherry-pick';
  const base = await findBaseTree(repository, isAmend);
  const change = takesIndex(commit) ? undefined : await readChange(repository, commit);
  const diffArguments = change?.selection ?? ['--cached', base, '--'];
  // Where files can be picked, what is staged is kept apart from what the amended commit has.
  const amendedHead = canPick && isAmend ? head : undefined;
  const [changes, amended] = await Promise.all([
    staged ?? readRaw(amendedHead ? ['--cached', amendedHead, '--'] : diffArguments),
    amendedHead ? readRaw([base, amendedHead, '--']) : [],
  ]);
  const conflicts =
    change?.conflicts ?? changes.filter(({ status }) => status === 'U').map(({ path }) => path);
  const committed = changes.filter(({ status }) => status !== 'U');
  return {
    ...{ head, headSubject, branch, operation, canPick, isAmend, base, diffArguments },
    ...{ conflicts, committed, amended },
  };
}

/** Reads what a commit would hold now, and what else could be picked. The index is only read. */
export async function readSnapshot(
  opened: Repository,
  commit: NewCommit,
  readVersions: VersionReader,
  { stagedOnly = false, trackedOnly = false, isHeadKnown }: SnapshotOptions = {},
): Promise<Snapshot> {
  const listsUntracked = mayPick(commit) && opened.showsUntracked && !trackedOnly;
  const [{ committed, amended, ...known }, unstaged] = await Promise.all([
    readCommitted(opened, commit, isHeadKnown),
    stagedOnly || commit.all ? undefined : readUnstaged(opened, listsUntracked),
  ]);
  const { canPick, isAmend, diffArguments } = known;
  // Given a single commit, `git diff` compares it with the work tree.
  const isFromDisk = diffArguments[1] === '--';
  const edited = (!isFromDisk && unstaged?.files) || new Map<string, never>();
  const versions = await readVersions(listDiskModes(isFromDisk ? committed : [], edited));
  const files = await inSlices(joinFiles(committed, edited, versions, { canPick, isFromDisk }));
  const linked = canPick ? await inSlices(linkSharedNames(files)) : files;
  return {
    ...known,
    isComplete: !canPick || !(stagedOnly || trackedOnly),
    files: await inSlices(orderFiles(isAmend ? addAmended(linked, amended) : linked)),
    nestedRepositories: unstaged?.nestedRepositories ?? [],
  };
}

/** What an existing commit changed, compared with its first parent. It never changes. */
export async function readCommitSnapshot(
  { head, branch }: Repository,
  { id, parents }: Pick<LoggedCommit, 'id' | 'parents'>,
): Promise<Snapshot> {
  const base = parents[0] ?? (await findEmptyTree());
  const diffArguments = [base, id, '--'];
  const files = await inSlices(orderFiles((await readRaw(diffArguments)).map(toStagedFile)));
  return {
    ...{ head, branch, canPick: false, isAmend: false, isComplete: true, base, diffArguments },
    ...{ files, conflicts: [], nestedRepositories: [] },
  };
}
