import { join } from 'node:path';
import { findLefthookConfig, LEFTHOOK_MARK, listLefthookJobs } from './read.ts';
import { parseDataFile } from '../../init/data-file.ts';
import { formatPath } from '../../init/disk.ts';
import { findToolCommand, formatToolAdvice } from '../../init/launcher.ts';
import type { Plan } from '../../init/plan.ts';
import type { Project } from '../../init/project.ts';
import { isRunByGit, readInstalledHooks } from '../install/hook.ts';
import type { Hook, HookManager } from '../install/hook.ts';
import { addToLefthookConfig } from './edit-config.ts';

/** The config to edit: the main one, unless the job that lints is in a local or an extended one. */
function chooseConfig({ root, lintCall }: Project, plan: Plan, hook: Hook): string {
  const linting = formatPath(root, lintCall?.files[0] ?? root);
  const isOwnDataFile =
    /\.(?:ya?ml|jsonc?|toml)$/.test(linting) && !linting.includes('node_modules/');
  const config = isOwnDataFile ? parseDataFile(plan.read(linting) ?? '', linting) : undefined;
  if (listLefthookJobs(config, [hook.name]).length > 0) return linting;
  return formatPath(root, findLefthookConfig(root) ?? join(root, 'lefthook.yml'));
}

/** Plans a hook's command, and tells whether the config will hold it. */
function planCommand(plan: Plan, file: string, hook: Hook): boolean {
  const result = addToLefthookConfig(plan.read(file) ?? '', file, hook);
  if ('offer' in result) {
    plan.notes.push(
      `init cannot safely edit ${hook.name} in ${file}. Give it this command, in place of any\n` +
        `that does the same job:\nrun: ${JSON.stringify(result.offer)}\ninteractive: true`,
    );
    return false;
  }
  const reason = `the ${hook.name} hook`;
  plan.write(file, result.text, reason);
  if (result.script) plan.write(result.script.file, result.script.text, reason);
  return true;
}

/** lefthook, which hands git's terminal only to a command that is marked interactive. */
export const lefthook: HookManager = {
  isUsed: (project, plan) =>
    findLefthookConfig(project.root) !== undefined && isRunByGit(project, plan, LEFTHOOK_MARK),
  add(project, plan, hooks) {
    const installed = readInstalledHooks(project, plan);
    const waiting = hooks
      .filter((hook) => planCommand(plan, chooseConfig(project, plan, hook), hook))
      .map(({ name }) => name)
      .filter((name) => !installed.get(name)?.includes(LEFTHOOK_MARK));
    if (waiting.length === 0) return;
    const file = formatPath(project.root, findLefthookConfig(project.root) ?? '');
    const config = plan.read(file) ?? '';
    const [foreign] =
      [...installed].find(
        ([name, text]) => config.includes(name) && !text.includes(LEFTHOOK_MARK),
      ) ?? [];
    const tool = findToolCommand(project, plan, 'lefthook');
    const command = formatToolAdvice(project, plan, 'lefthook', ['install']);
    if (foreign) {
      plan.notes.push(
        `Your ${foreign} hook is not lefthook's, and lefthook would turn it off.\n` +
          `Move its lines into ${file}, then run: ${command}`,
      );
    } else if (!tool || project.hasHooksPath) {
      plan.notes.push(`To turn the hooks on, run: ${command}`);
    } else {
      const touches = waiting.map((name) => join(project.hooksFolder, name));
      plan.tasks.push({ words: [...tool, 'install'], reason: 'install the hooks', touches });
    }
  },
};
