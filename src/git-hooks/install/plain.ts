import { join } from 'node:path';
import type { HookManager } from './hook.ts';
import { planScriptFile } from './script-file.ts';

/** Scripts that git starts itself, from its own hooks folder or from `core.hooksPath`. */
export const plainHooks: HookManager = {
  isUsed: () => true,
  add(project, plan, hooks) {
    for (const hook of hooks) {
      const path = join(project.hooksFolder, hook.name);
      planScriptFile(project, plan, hook, { path, startedByGit: true });
    }
  },
};
