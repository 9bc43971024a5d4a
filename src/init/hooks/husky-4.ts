import type { HookManager } from '../../git-hooks/hook-manager.ts';
import { formatHookLine } from './hook-line.ts';
import type { Installation } from './installation.ts';

/** husky 4 overwrites git's hooks on each install, so init only says what to add to its config. */
export function adviseHusky4(
  { plan, hooks }: Installation,
  manager: HookManager,
  folder: string,
): void {
  for (const hook of hooks) {
    const scripts = manager.listScripts(hook.name);
    if (scripts.some(({ text }) => text.includes('cz-ink'))) continue;
    const line = formatHookLine(hook, { from: folder, gitArguments: '$HUSKY_GIT_PARAMS' });
    plan.notes.push(
      'init does not edit the hooks of husky 4. Move to husky 9 and run init again,\n' +
        `or put this in its "hooks", in place of any commitlint line:\n"${hook.name}": ${JSON.stringify(line)}`,
    );
  }
}
