import type { HookLocation } from '../../git-hooks/hook-manager.ts';
import type { LintCall } from '../../git-hooks/lint-call.ts';
import type { Plan } from '../edits/plan.ts';

/** A git hook that should call cz-ink. */
export interface Hook {
  readonly name: 'commit-msg' | 'prepare-commit-msg';
  readonly root: string;
  /** The command that lints in the commit-msg hook today, if there is one. */
  readonly lintCall: LintCall | undefined;
  /** The folder that the hook lints in, or will. */
  readonly lintFolder: string;
  readonly autofix: boolean;
  /** Whether its line goes into a file that the team commits, and not into git's own folder. */
  readonly isShared: boolean;
  /** Gives the shell text that starts cz-ink from a folder, and plans any script that this needs. */
  readonly planLauncher: (from: string, isShared: boolean) => string;
}

/** What an installer needs to plan some hooks. */
export interface Installation extends HookLocation {
  /** git's own folder, the one that all worktrees share. */
  readonly gitFolder: string;
  readonly packageFolder: string;
  readonly plan: Plan;
  readonly hooks: readonly Hook[];
  /** The words that will start a program once the plan's packages are installed, if any will. */
  readonly findTool: (name: string, from?: string) => string[] | undefined;
}
