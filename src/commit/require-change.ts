import { filterSelected, differsFromIndex } from '../changes/selection.ts';
import type { FileSelection } from '../changes/selection.ts';
import { readChange } from '../git/change.ts';
import type { Change } from '../git/change.ts';
import { findOperation } from '../git/operations.ts';
import type { Repository } from '../git/repository.ts';
import { listChangedFiles } from '../git/status.ts';
import { hasSelection } from './arguments/git-settings.ts';
import type { GitSettings } from './arguments/git-settings.ts';
import { Failure } from '../text/failure.ts';
import { nearest } from '../text/nearest.ts';
import type { PendingCommit } from './pending-commit.ts';

const MOST_NAMED = 10;
/** A path that is close to one of these was most likely meant as that command. */
const COMMAND_NAMES = ['check', 'reword', 'summary', 'config', 'suggest', 'hook', 'init', 'lsp'];

/** Some files, one after another. Of a long list, the start stands for the rest. */
export function formatFileList(paths: readonly string[]): string {
  const more = paths.length - MOST_NAMED;
  return paths.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Fails where git is sure to refuse the commit, so that nobody writes a message for nothing. */
export function requireCommittable(
  repository: Repository,
  change: Change,
  settings: GitSettings,
): void {
  const { amend, include, paths, interactive, dryRun } = settings;
  if (dryRun || interactive) return;
  if (change.conflicts.length > 0) {
    throw new Failure(
      `there are unresolved conflicts in ${formatFileList(change.conflicts)}.\nResolve them, and mark each file with git add or git rm.`,
    );
  }
  const operation = findOperation(repository);
  if (operation && amend)
    throw new Failure(`a ${operation} is in progress, so git cannot amend.\nLeave out --amend.`);
  if (operation && paths.length > 0 && !include) {
    throw new Failure(
      `a ${operation} is in progress, so git cannot commit only some files.\nLeave out the paths, or add -i.`,
    );
  }
}

function describeNothingToCommit({ all, paths }: GitSettings): Failure {
  if (paths.length === 0) {
    return new Failure(
      all
        ? 'nothing to commit: no tracked file has changed.\nAdd new files with git add.'
        : 'nothing is staged.\nStage changes with git add, or use -a or --allow-empty.',
    );
  }
  const problem = `nothing to commit: no tracked file has changed in ${paths.join(', ')}.`;
  const option = paths.find((path) => /^--?[a-z]/i.test(path));
  if (option) {
    return new Failure(
      `${problem}\nAfter --, ${option} is a path. To give an option, leave out the --.`,
    );
  }
  const [command] = nearest(paths[0] ?? '', COMMAND_NAMES);
  return command
    ? new Failure(`${problem}\nDid you mean:`, { ownCommand: [command] })
    : new Failure(`${problem}\nAdd new files with git add, or see:`, { ownCommand: ['--help'] });
}

/** Who decides on the files beyond the index: the user in the form, the marks of a draft, or nobody. */
export interface Chooser {
  /** Where a form will open: loads its code, which is best done while git lists the files. */
  readonly loadForm?: () => void;
  readonly selectedFiles: FileSelection;
}

/** Reads what would be committed, and fails with advice where there is nothing that could be. */
export async function requireChange(
  repository: Repository,
  settings: GitSettings,
  { loadForm, selectedFiles }: Chooser,
): Promise<Pick<PendingCommit, 'change' | 'picking'>> {
  const hasForm = loadForm !== undefined;
  const change = await readChange(repository, settings);
  requireCommittable(repository, change, settings);
  const { allowEmpty, amend, interactive, dryRun } = settings;
  const operation = findOperation(repository);
  const mayBeEmpty = allowEmpty || amend || interactive || dryRun || operation === 'merge';
  const isEmpty = change.paths.length === 0 && !mayBeEmpty;
  if (
    !(hasForm || differsFromIndex(selectedFiles)) ||
    hasSelection(settings) ||
    operation ||
    dryRun
  ) {
    if (isEmpty) throw describeNothingToCommit(settings);
    return { change };
  }
  const listing =
    isEmpty || differsFromIndex(selectedFiles) ? listChangedFiles(repository) : undefined;
  if (listing) loadForm?.();
  const files = await listing;
  const available = files && (hasForm ? files : filterSelected(files, selectedFiles));
  if (available?.length === 0 && !mayBeEmpty) throw describeNothingToCommit(settings);
  return { change, picking: { selectedFiles, files, mayBeEmpty } };
}
