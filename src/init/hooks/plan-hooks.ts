import { listInstalledScripts } from '../../git-hooks/find-lint-call.ts';
import { followScript } from '../../git-hooks/follow-script.ts';
import { formatPathFrom } from '../../system/paths.ts';
import type { Plan } from '../edits/plan.ts';
import { planLauncher } from '../launcher.ts';
import type { InspectedProject } from '../project.ts';
import { adviseHusky4, installHusky } from './husky.ts';
import type { Hook } from './installation.ts';
import { installLefthook } from './lefthook.ts';
import { installPreCommit } from './pre-commit.ts';
import { installScripts } from './script-file.ts';
import { installSimpleGitHooks } from './simple-git-hooks.ts';

const INSTALLERS = {
  git: installScripts,
  husky: installHusky,
  'husky-4': adviseHusky4,
  lefthook: installLefthook,
  'pre-commit': installPreCommit,
  'simple-git-hooks': installSimpleGitHooks,
};

/** Plans the edits that make the project's hook manager call cz-ink. */
export function planHooks(
  project: InspectedProject,
  plan: Plan,
  { prepareCommitMsg, autofix }: Record<'prepareCommitMsg' | 'autofix', boolean>,
): void {
  const { root, lintFolder, lintCall, managers } = project;
  const [manager] = managers;
  if (!manager) return;
  const common = {
    ...{ root, lintFolder, lintCall, isShared: true },
    planLauncher: (from: string, isShared: boolean) => planLauncher(project, plan, from, isShared),
  };
  const hooks: Hook[] = [{ ...common, name: 'commit-msg', autofix }];
  // A prepare-commit-msg line that is there already needs its script and its git hook too.
  const name = 'prepare-commit-msg';
  const isThere = [...listInstalledScripts(project, name), ...manager.listScripts(name)]
    .flatMap((script) => followScript(script, root))
    .some(({ command }) => command === name);
  if (prepareCommitMsg || isThere) hooks.push({ ...common, name, autofix: false });
  const configName = formatPathFrom(root, manager.path);
  INSTALLERS[manager.name]({ ...project, plan, hooks, manager, configName });
}
