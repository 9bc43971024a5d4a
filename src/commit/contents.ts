import { restoreSelection } from '../changes/saved-selection.ts';
import { AS_STAGED, carrySelection, getChoice, listSelected } from '../changes/selection.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import type { Draft } from './drafts/draft.ts';
import { openChanges } from '../git/changes.ts';
import type { Changes } from '../git/changes.ts';
import { takesIndex } from '../git/file-options.ts';
import type { Repository } from '../git/repository.ts';
import { Failure } from '../system/failure.ts';
import type { GitSettings } from './arguments/git-settings.ts';
import { formatFileList } from './selection-notices.ts';
import type { CommitRequest } from './request.ts';

/** Fails where git is sure to refuse the commit, so that nobody writes a message for nothing. */
export function requireCommittable(snapshot: Snapshot, settings: GitSettings): void {
  const { conflicts, operation } = snapshot;
  const { amend, include, paths, interactive, dryRun } = settings;
  if (dryRun || interactive) return;
  if (conflicts.length > 0) {
    throw new Failure(
      `there are unresolved conflicts in ${formatFileList(conflicts)}.\nResolve them, and mark each file with git add or git rm.`,
    );
  }
  if (operation !== 'merge' && operation !== 'cherry-pick') return;
  if (amend)
    throw new Failure(`a ${operation} is in progress, so git cannot amend.\nLeave out --amend.`);
  if (paths.length > 0 && !include) {
    throw new Failure(
      `a ${operation} is in progress, so git cannot commit only some files.\nLeave out the paths, or add -i.`,
    );
  }
}

/** What a commit is to hold, as far as that is known before the form opens. */
export interface Contents {
  readonly changes: Changes;
  /** The first snapshot. It is complete where nothing is staged, or a draft is restored. */
  readonly snapshot: Snapshot;
  /** The marks that a draft has brought back, as far as they still fit the repository. */
  readonly selection: Selection;
  /** True where git commits without any file, as with `--amend`. */
  readonly mayBeEmpty: boolean;
  /** Says which of the draft's marks no longer fit. */
  readonly selectionNotice?: string;
  /** The files that were marked whole and that a failed hook rewrote. Their new versions are not staged. */
  readonly rewrittenFiles?: readonly string[];
}

/** The files of a commit that another program makes, or that exists. The form only shows them. */
export async function readFixedContents(
  repository: Repository,
  source: Parameters<typeof openChanges>[1] = {},
): Promise<Contents> {
  const changes = openChanges(repository, source);
  const snapshot = await changes.readSnapshot({ stagedOnly: true });
  return { changes, snapshot, selection: AS_STAGED, mayBeEmpty: true };
}

/** Reads what would be committed, with a draft's selection. `hasForm` says that the user can pick files. */
export async function readContents(
  repository: Repository,
  settings: GitSettings,
  hasForm: boolean,
  draft?: Draft,
): Promise<Contents> {
  const { allowEmpty, amend, interactive, dryRun } = settings;
  const mayPick = takesIndex(settings) && !interactive && !dryRun;
  // `-a` and paths choose the files in place of a draft's marks.
  const saved = mayPick ? draft?.selection : undefined;
  const canPick = mayPick && (hasForm || saved !== undefined);
  const changes = openChanges(repository, { ...settings, canPick });
  // Looking through the work tree takes long, so the form opens without that where it can. An amend
  // must know at once of the edits that it leaves out.
  let snapshot = await changes.readSnapshot({ stagedOnly: !draft && !amend, isHeadKnown: true });
  // git refuses an amend that takes every file out of the commit.
  const amendsEmpty = amend && !snapshot.files.some(({ amended }) => amended);
  const mayBeEmpty =
    allowEmpty || amendsEmpty || interactive || dryRun || snapshot.operation === 'merge';
  if (!snapshot.isComplete && snapshot.files.length === 0 && !mayBeEmpty)
    snapshot = await changes.readSnapshot({ isHeadKnown: true });
  const { selection, notice } = saved
    ? restoreSelection(snapshot, saved)
    : { selection: AS_STAGED, notice: undefined };
  const rewritten = new Set(draft?.rewritten);
  const rewrittenFiles = snapshot.files
    .filter(({ path, onDisk, inIndex }) => rewritten.has(path) && onDisk !== inIndex)
    .filter((file) => getChoice(file, selection).take === 'staged')
    .map(({ path }) => path);
  return { changes, snapshot, selection, mayBeEmpty, selectionNotice: notice, rewrittenFiles };
}

/** Fails with advice where there is nothing that could be committed. */
export function requireChange(
  { snapshot, selection, mayBeEmpty }: Contents,
  request: CommitRequest,
  hasForm: boolean,
): void {
  requireCommittable(snapshot, request);
  const available = hasForm ? snapshot.files : listSelected(snapshot, selection);
  if (available.length > 0 || mayBeEmpty) return;
  const { all, paths, nearestCommand } = request;
  if (paths.length === 0) {
    throw new Failure(
      all
        ? 'nothing to commit: no tracked file has changed.\nAdd new files with git add.'
        : 'nothing is staged.\nStage changes with git add, or use -a or --allow-empty.',
    );
  }
  const problem = `nothing to commit: no tracked file has changed in ${formatFileList(paths)}.`;
  const option = paths.find((path) => /^--?[a-z]/i.test(path));
  if (option) {
    throw new Failure(
      `${problem}\nAfter --, ${option} is a path. To give an option, leave out the --.`,
    );
  }
  throw nearestCommand
    ? new Failure(`${problem}\nDid you mean:`, { ownCommand: [nearestCommand] })
    : new Failure(`${problem}\nAdd new files with git add, or see:`, { ownCommand: ['--help'] });
}

/** Some contents as they are now, with the marks that were made in an earlier form of this run. */
export async function carryMarks(contents: Contents, marks: Selection): Promise<Contents> {
  const snapshot = await contents.changes.readSnapshot();
  const { selection, notice } = carrySelection(snapshot, marks);
  return { ...contents, snapshot, selection, selectionNotice: notice };
}
