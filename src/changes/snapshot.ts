import type { ChangedFile } from './changed-file.ts';

/** A git command that has stopped halfway, and waits for the user. */
export type Operation = 'merge' | 'rebase' | 'cherry-pick' | 'revert' | 'am' | 'bisect';

/** The repository at one moment, as far as it decides what a commit holds and where it goes. */
export interface Snapshot {
  /** Undefined before the first commit. */
  readonly head?: string;
  /** The first line of HEAD's message. It is read only for `--amend`. */
  readonly headSubject?: string;
  /** Undefined on a detached HEAD. */
  readonly branch?: string;
  readonly operation?: Operation;
  /** During a rebase: the branch that it will move, and its step, such as "2 of 5". */
  readonly rebase?: { readonly branch?: string; readonly step?: string };
  /** False where the commit's files are settled, as with `-a`, in a hook or in a merge. */
  readonly canPick: boolean;
  readonly isAmend: boolean;
  /** False where only the staged files were read, and more could be picked. */
  readonly isComplete: boolean;
  /** The commit or tree that the new commit's change is measured against. */
  readonly base: string;
  /** The arguments of `git diff` that show what git commits unless told otherwise. */
  readonly diffArguments: readonly string[];
  /** Source comes first, then tests, generated files and lock files. */
  readonly files: readonly ChangedFile[];
  /** The files whose unresolved conflicts will make git refuse. */
  readonly conflicts: readonly string[];
  /** Untracked clones and worktrees. They are not among the files, as git would store a dead link. */
  readonly nestedRepositories: readonly string[];
}

const indexes = new WeakMap<readonly ChangedFile[], Map<string, ChangedFile>>();

/** The changed file at a path. */
export function findFile({ files }: Snapshot, path: string): ChangedFile | undefined {
  let index = indexes.get(files);
  if (!index) indexes.set(files, (index = new Map(files.map((file) => [file.path, file]))));
  return index.get(path);
}
