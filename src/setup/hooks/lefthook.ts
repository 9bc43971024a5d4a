import { join } from 'node:path';
import { parseJson, setJson, valueAt } from '../json.ts';
import { findToolCommand } from '../launcher.ts';
import { insertLines, splitLines } from '../lines.ts';
import type { Plan } from '../plan.ts';
import { installedHooks, isReached } from './hook.ts';
import type { Hook, HookManager } from './hook.ts';
import { addToLefthookYaml } from './lefthook-yaml.ts';
import { callsHook, hasRival } from './script.ts';

const MARK = 'call_lefthook';
const CONFIG_FILES = ['yml', 'yaml', 'json', 'jsonc', 'toml'].flatMap((ending) =>
  ['', '.', '.config/'].map((start) => `${start}lefthook.${ending}`),
);

const configFile = (plan: Plan): string | undefined =>
  CONFIG_FILES.find((name) => plan.read(name) !== undefined);

function formatRunLine({ name, launcher }: Hook): string {
  const call = `${launcher} hook ${name} "{1}"`;
  // lefthook leaves {2} as it is where git names no source, and {0} splits a path at its spaces.
  return name === 'commit-msg' ? call : `from={2}; ${call} \${from#?2?}`;
}

function addToConfig(text: string, file: string, hook: Hook): string | undefined {
  if (callsHook(text, hook)) return text;
  const run = formatRunLine(hook);
  if (/\.ya?ml$/.test(file)) return addToLefthookYaml(text, hook, run);
  if (file.endsWith('.toml')) {
    const isInline = new RegExp(`^\\s*(?:["']?${hook.name}["']?\\s*[=.]|commands\\s*[=.])`, 'm');
    if (hasRival(text, hook) || isInline.test(text)) return undefined;
    const table = [`[${hook.name}.commands.cz-ink]`, `run = ${JSON.stringify(run)}`];
    return insertLines(text, splitLines(text).length, ['', ...table, 'interactive = true']);
  }
  const existing = JSON.stringify(valueAt(parseJson(text, file), hook.name) ?? {});
  if (hasRival(existing, hook)) return undefined;
  return setJson(text, [hook.name, 'commands', 'cz-ink'], { run, interactive: true });
}

/** Plans a hook's command, and tells whether the config will hold it. */
function planCommand(plan: Plan, file: string, hook: Hook): boolean {
  const edited = addToConfig(plan.read(file) ?? '', file, hook);
  if (edited === undefined) {
    plan.notes.push(
      `init cannot safely edit ${hook.name} in ${file}. Give it this command, in place of any\n` +
        `that does the same job, then run lefthook install:\nrun: ${formatRunLine(hook)}\ninteractive: true`,
    );
  } else {
    plan.write(file, edited, `the ${hook.name} hook`);
  }
  return edited !== undefined;
}

/** lefthook, which hands git's terminal only to a command that is marked interactive. */
export const lefthook: HookManager = {
  isUsed: (project, plan) => configFile(plan) !== undefined && isReached(project, plan, MARK),
  add(project, plan, hooks) {
    const file = configFile(plan) ?? 'lefthook.yml';
    const installed = installedHooks(project, plan);
    const waiting = hooks
      .filter((hook) => planCommand(plan, file, hook))
      .map(({ name }) => name)
      .filter((name) => !installed.get(name)?.includes(MARK));
    if (waiting.length === 0) return;
    const config = plan.read(file) ?? '';
    const [foreign] =
      [...installed].find(([name, text]) => config.includes(name) && !text.includes(MARK)) ?? [];
    const tool = findToolCommand(project, plan, 'lefthook');
    if (foreign) {
      plan.notes.push(
        `Your ${foreign} hook is not lefthook's, and lefthook would turn it off.\n` +
          `Move its lines into ${file}, then run: lefthook install`,
      );
    } else if (!tool || project.redirected) {
      plan.notes.push('To turn the hooks on, run: lefthook install');
    } else {
      const touches = waiting.map((name) => join(project.hooksFolder, name));
      plan.tasks.push({ words: [...tool, 'install'], reason: 'install the hooks', touches });
    }
  },
};
