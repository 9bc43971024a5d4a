import { valueAt } from '../json.ts';
import type { Plan } from '../plan.ts';
import { readMajorVersion } from '../project.ts';
import type { Project } from '../project.ts';
import type { HookManager } from './hook.ts';
import { callsHook } from './script.ts';

const CONFIG_FILES = [
  ...['', '.json', '.yaml', '.yml', '.js', '.cjs'].map((ending) => `.huskyrc${ending}`),
  'husky.config.js',
  'husky.config.cjs',
];

function findConfigFile({ manifest }: Project, plan: Plan): string | undefined {
  const inline = valueAt(manifest, 'husky', 'hooks');
  if (inline) return JSON.stringify(inline, null, 1);
  return CONFIG_FILES.map((name) => plan.read(name)).find(Boolean);
}

/** husky 4 and earlier, which overwrite git's hooks on each install. init only says what to do. */
export const husky4: HookManager = {
  isUsed(project, plan) {
    if (project.redirected) return false;
    const major = readMajorVersion(project, 'husky');
    return major === undefined ? findConfigFile(project, plan) !== undefined : major < 5;
  },
  add(project, plan, hooks) {
    const config = findConfigFile(project, plan) ?? '';
    const entries = hooks
      .filter((hook) => !callsHook(config, hook))
      .map(({ name, launcher }) => `"${name}": "${launcher} hook ${name} $HUSKY_GIT_PARAMS"`);
    if (entries.length === 0) return;
    const advice =
      'init does not edit the hooks of husky 4. Move to husky 9 and run cz-ink init again,\n' +
      'or put this in its "hooks", in place of any commitlint line:';
    plan.notes.push([advice, ...entries].join('\n'));
  },
};
