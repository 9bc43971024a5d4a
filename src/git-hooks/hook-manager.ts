import type { Plan } from '../edits/plan.ts';
import type { HookScript } from './follow-script.ts';
import type { LintCall } from './lint-call.ts';

/** Where a repository's hooks are. Paths are absolute. */
export interface HookLocation {
  readonly root: string;
  /** The folder that git runs hooks from. */
  readonly hooksFolder: string;
  /** Whether `core.hooksPath` chose that folder. Most managers then cannot install their hooks. */
  readonly hasHooksPath: boolean;
  /** The text of each hook in that folder, by name. */
  readonly installed: ReadonlyMap<string, string>;
  /** The packages that may set a hook manager up. */
  readonly packageFolders: readonly string[];
}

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

/** What a manager needs to install some hooks. */
export interface Installation extends HookLocation {
  /** git's own folder, the one that all worktrees share. */
  readonly gitFolder: string;
  readonly packageFolder: string;
  readonly plan: Plan;
  readonly hooks: readonly Hook[];
  /** The words that will start a program once the plan's packages are installed, if any will. */
  readonly findTool: (name: string, from?: string) => string[] | undefined;
}

/** A hook manager of which a repository has some trace. It reads hooks, and installs cz-ink's. */
export interface HookManager {
  /** git runs an active manager, and would run an idle one once it is installed in this clone. */
  readonly state: 'active' | 'idle' | 'leftover';
  /** Whether git's own script for a hook only hands over to this manager. */
  isCalledFor(hookName: string): boolean;
  /** The scripts that the manager's files hold for a hook, whatever its state. */
  listScripts(hookName: string): HookScript[] | Promise<HookScript[]>;
  /** Plans the edits that make it call cz-ink. The code for that is loaded only now. */
  install(installation: Installation): Promise<void>;
}

/** The state of a manager that writes into git's hooks folder, where each script holds `mark`. */
export function findStateByMark(location: HookLocation, mark: string): HookManager['state'] {
  if ([...location.installed.values()].some((text) => text.includes(mark))) return 'active';
  return location.hasHooksPath ? 'leftover' : 'idle';
}
