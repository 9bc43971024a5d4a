import { join } from 'node:path';
import { HUSKY_4_FILES } from './read.ts';
import { valueAt } from '../../text/json.ts';
import type { Plan } from '../../init/plan.ts';
import { readMajorVersion } from '../../init/project.ts';
import type { Project } from '../../init/project.ts';
import { formatHookLine } from '../install/hook.ts';
import type { HookManager } from '../install/hook.ts';

function readConfig({ manifest, packageFolder }: Project, plan: Plan): string | undefined {
  const inline = valueAt(manifest, 'husky', 'hooks');
  if (inline) return JSON.stringify(inline, null, 1);
  return HUSKY_4_FILES.map((name) => plan.read(join(packageFolder, name))).find(Boolean);
}

/** husky 4 and earlier, which overwrite git's hooks on each install. init only says what to do. */
export const husky4: HookManager = {
  isUsed(project, plan) {
    if (project.hasHooksPath) return false;
    const major = readMajorVersion(project, 'husky');
    return major === undefined ? readConfig(project, plan) !== undefined : major < 5;
  },
  add(project, plan, hooks) {
    const config = readConfig(project, plan) ?? '';
    const place = { from: project.packageFolder, gitArguments: '$HUSKY_GIT_PARAMS' };
    const entries = hooks
      .filter(
        ({ name }) => !new RegExp(String.raw`cz-ink\S* +hook +(?:--tty +)?${name}`).test(config),
      )
      .map((hook) => `"${hook.name}": ${JSON.stringify(formatHookLine(hook, place))}`);
    if (entries.length === 0) return;
    const advice =
      'init does not edit the hooks of husky 4. Move to husky 9 and run init again,\n' +
      'or put this in its "hooks", in place of any commitlint line:';
    plan.notes.push([advice, ...entries].join('\n'));
  },
};
