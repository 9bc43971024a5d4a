import type { HookScript } from './follow-script.ts';

/** Where to look for hooks. Paths are absolute. */
export interface HookLocation {
  readonly root: string;
  /** The folder that git runs hooks from. */
  readonly hooksFolder: string;
  /** The packages that may set a hook manager up. */
  readonly packageFolders: readonly string[];
}

/** Reads what one hook manager runs for a hook. */
export interface HookReader {
  /** Whether git's own script for a hook, given as text, only hands over to this manager. */
  isCalledBy(installed: string, location: HookLocation): boolean;
  /** The scripts in the manager's files, whether or not it has been installed in this clone. */
  listScripts(location: HookLocation, hookName: string): HookScript[] | Promise<HookScript[]>;
}
