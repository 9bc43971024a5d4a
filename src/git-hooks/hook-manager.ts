import type { HookScript } from './follow-script.ts';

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

/** A hook manager of which a repository has some trace. */
export interface HookManager {
  readonly name: 'git' | 'husky' | 'husky-4' | 'lefthook' | 'pre-commit' | 'simple-git-hooks';
  /** The config file that holds its hooks, or else the folder of their scripts. */
  readonly path: string;
  /** The package that it runs in, if that need not be the root. */
  readonly packageFolder?: string;
  /** git runs an active manager, and would run an idle one once it is installed in this clone. */
  readonly state: 'active' | 'idle' | 'leftover';
  /** Whether git's own script for a hook only hands over to this manager. */
  isCalledFor(hookName: string): boolean;
  /** The scripts that the manager's files hold for a hook, whatever its state. */
  listScripts(hookName: string): HookScript[];
}

/** The state of a manager that writes into git's hooks folder, where each script holds `mark`. */
export function findStateByMark(location: HookLocation, mark: string): HookManager['state'] {
  if ([...location.installed.values()].some((text) => text.includes(mark))) return 'active';
  return location.hasHooksPath ? 'leftover' : 'idle';
}
