import { linkSharedNames, orderFiles } from '../changes/arrange-files.ts';
import { getMode, listPaths } from '../changes/changed-file.ts';
import type { ChangedFile, Version } from '../changes/changed-file.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { inSlices, mapInSlices } from '../system/slices.ts';
import { listRawChanges } from './diff.ts';
import type { RawChange } from './diff.ts';
import { findDiffArguments, takesIndex } from './file-options.ts';
import type { FileOptions } from './file-options.ts';
import type { LoggedCommit } from './log.ts';
import { readOperation, readRebase } from './operations.ts';
import { readHead } from './repository.ts';
import type { Repository } from './repository.ts';
import { askGit, requireGit } from './run.ts';
import { readUnstaged } from './status.ts';
import type { UnstagedChanges } from './status.ts';
import { SUBMODULE_MODE } from './work-tree.ts';
import type { VersionReader } from './work-tree.ts';

/** The commit that is about to be made. `canPick` says that cz-ink runs git itself, and may pick files. */
export interface NewCommit extends FileOptions {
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
interface CommitState extends Omit<Snapshot, 'files' | 'isComplete' | 'nestedRepositories'> {
  readonly committed: readonly RawChange[];
  /** What the commit that is being amended has already, where that is kept apart. */
  readonly amended: readonly RawChange[];
}

const mayPick = (commit: NewCommit): boolean => commit.canPick === true && takesIndex(commit);

const listChanges = (diffArguments: readonly string[]): Promise<RawChange[]> =>
  listRawChanges(['--find-renames', ...diffArguments]);

/** The id of the tree that has no files. */
async function findEmptyTree(): Promise<string> {
  const args = ['hash-object', '-t', 'tree', '--stdin'];
  return (await requireGit('git could not list the change', args, { input: '' })).trim();
}

const isSubmodule = (...versions: (Version | undefined)[]): boolean =>
  versions.some((version) => getMode(version) === SUBMODULE_MODE);

function toStagedFile({ path, oldPath, status, from, to }: RawChange): ChangedFile {
  const versions = { inHead: from, inIndex: to, onDisk: to, isSubmodule: isSubmodule(from, to) };
  return { path, oldPath, status, staged: 'whole', ...versions };
}

/** Joins what git commits by itself and what differs on disk, to one entry for each file. */
async function joinFiles(
  committed: readonly RawChange[],
  unstaged: UnstagedChanges['files'],
  readVersions: VersionReader,
  { canPick, isFromDisk }: Record<'canPick' | 'isFromDisk', boolean>,
): Promise<ChangedFile[]> {
  const diskModes = new Map<string, string | undefined>();
  for (const { path, to } of isFromDisk ? committed : []) if (to) diskModes.set(path, getMode(to));
  for (const [path, { status, diskMode }] of unstaged)
    if (status !== 'D') diskModes.set(path, diskMode);
  const versions = await readVersions(diskModes);
  const files = new Map<string, ChangedFile>();
  await mapInSlices(committed, (change) => {
    const file = toStagedFile(change);
    const onDisk = versions.get(file.path);
    // After `git rm --cached`, a path is both deleted and untracked. The staged deletion is the change.
    const isEdited = (unstaged.get(file.path)?.status ?? '?') !== '?';
    if (isFromDisk) files.set(file.path, { ...file, inIndex: onDisk, onDisk, isFromDisk });
    else if (isEdited)
      files.set(file.path, { ...file, staged: canPick ? 'part' : 'whole', onDisk });
    else files.set(file.path, file);
  });
  await mapInSlices(canPick ? unstaged : [], ([path, { status, inIndex }]) => {
    if (files.has(path)) return;
    const onDisk = versions.get(path);
    const shared = { path, status, isSubmodule: isSubmodule(inIndex, onDisk), inIndex, onDisk };
    files.set(path, { ...shared, staged: 'none', inHead: inIndex });
  });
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
async function readCommitState(
  repository: Repository,
  commit: NewCommit,
  isHeadKnown?: boolean,
): Promise<CommitState> {
  const { amend: isAmend = false } = commit;
  // By itself git compares the index with HEAD, so the usual commit need not wait to know HEAD.
  const [staged, { head, branch }, operation, headSubject] = await Promise.all([
    takesIndex(commit) && !isAmend ? listChanges(['--cached', '--']) : undefined,
    isHeadKnown ? repository : readHead(),
    readOperation(repository),
    isAmend ? askGit(['log', '-1', '--no-show-signature', '--format=%s']) : undefined,
  ]);
  const canPick = mayPick(commit) && operation !== 'merge' && operation !== 'cherry-pick';
  const parent = isAmend ? await askGit(['rev-parse', '--verify', '--quiet', 'HEAD^']) : head;
  const base = parent ?? (await findEmptyTree());
  const { diffArguments, conflicts } = await findDiffArguments(repository, commit, base, head);
  // Where files can be picked, what is staged is kept apart from what the amended commit has.
  const amendedHead = canPick && isAmend ? head : undefined;
  const [changes, amended] = await Promise.all([
    staged ?? listChanges(amendedHead ? ['--cached', amendedHead, '--'] : diffArguments),
    amendedHead ? listChanges([base, amendedHead, '--']) : [],
  ]);
  const unmerged = listPaths(changes.filter(({ status }) => status === 'U'));
  const committed = changes.filter(({ status }) => status !== 'U');
  return {
    ...{ head, headSubject, branch, operation, canPick, isAmend, base, diffArguments },
    conflicts: conflicts ?? unmerged,
    committed,
    amended,
    rebase: operation && readRebase(repository),
  };
}

/** Reads what a commit would hold now, and what else could be picked. The index is only read. */
export async function readSnapshot(
  repository: Repository,
  commit: NewCommit,
  readVersions: VersionReader,
  { stagedOnly = false, trackedOnly = false, isHeadKnown }: SnapshotOptions = {},
): Promise<Snapshot> {
  const listsUntracked = mayPick(commit) && repository.showsUntracked && !trackedOnly;
  const [{ committed, amended, ...state }, unstaged] = await Promise.all([
    readCommitState(repository, commit, isHeadKnown),
    stagedOnly || commit.all ? undefined : readUnstaged(repository, listsUntracked),
  ]);
  const { canPick, isAmend, diffArguments } = state;
  // Given a single commit, `git diff` compares it with the work tree.
  const isFromDisk = diffArguments[1] === '--';
  const edited = (!isFromDisk && unstaged?.files) || new Map<string, never>();
  const files = await joinFiles(committed, edited, readVersions, { canPick, isFromDisk });
  const linked = canPick ? await inSlices(linkSharedNames(files)) : files;
  return {
    ...state,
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
  const files = await inSlices(orderFiles((await listChanges(diffArguments)).map(toStagedFile)));
  return {
    ...{ head, branch, canPick: false, isAmend: false, isComplete: true, base, diffArguments },
    ...{ files, conflicts: [], nestedRepositories: [] },
  };
}
