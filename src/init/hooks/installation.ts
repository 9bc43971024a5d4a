import type { HookManager } from '../../git-hooks/hook-manager.ts';
import type { Plan } from '../edits/plan.ts';
import type { InspectedProject } from '../project.ts';

/** A git hook that should call cz-ink. */
export interface Hook extends Pick<InspectedProject, 'root' | 'lintCall' | 'lintFolder'> {
  readonly name: 'commit-msg' | 'prepare-commit-msg';
  readonly autofix: boolean;
  /** Whether its line goes into a file that the team commits, and not into git's own folder. */
  readonly isShared: boolean;
  /** Gives the shell text that starts cz-ink from a folder, and plans any script that this needs. */
  readonly planLauncher: (from: string, isShared: boolean) => string;
}

/** What an installer needs to plan some hooks. */
export interface Installation extends InspectedProject {
  readonly plan: Plan;
  readonly hooks: readonly Hook[];
  readonly manager: HookManager;
  /** The manager's config file or folder of scripts, named from the root. */
  readonly configName: string;
}
