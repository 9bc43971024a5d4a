import type { HookManager } from '../../git-hooks/hook-manager.ts';
import { adviseHusky4 } from './husky-4.ts';
import { installHusky } from './husky.ts';
import type { Installation } from './installation.ts';
import { installLefthook } from './lefthook.ts';
import { installPreCommit } from './pre-commit.ts';
import { installScripts } from './script-file.ts';
import { installSimpleGitHooks } from './simple-git-hooks.ts';

/** Plans the edits that make a hook manager call cz-ink. */
export function installHooks(installation: Installation, manager: HookManager): void {
  const { config, state } = manager;
  switch (config.name) {
    case 'git':
      return installScripts(installation);
    case 'husky':
      return installHusky(installation, config.folder, state === 'active');
    case 'husky-4':
      return adviseHusky4(installation, manager, config.folder);
    case 'lefthook':
      return installLefthook(installation, config.file);
    case 'pre-commit':
      return installPreCommit(installation, config.file);
    case 'simple-git-hooks':
      return installSimpleGitHooks(installation, config);
  }
}
