import { join } from 'node:path';
import { parseJson, setJson, stringAt, valueAt } from '../json.ts';
import { findToolCommand } from '../launcher.ts';
import { insertLines, splitLines } from '../lines.ts';
import type { Plan } from '../plan.ts';
import { declared } from '../project.ts';
import type { Project } from '../project.ts';
import { formatHookLine, installedHooks, isReached } from './hook.ts';
import type { Hook, HookManager } from './hook.ts';
import { plainHooks } from './plain.ts';
import { addToScript, callsHook, noteRival } from './script.ts';

const NAME = 'simple-git-hooks';
const MARK = 'SKIP_SIMPLE_GIT_HOOKS';
// In the order that it reads them.
const CONFIG_FILES = [
  ...['.', ''].flatMap((dot) => ['cjs', 'js', 'mjs'].map((ending) => `${dot}${NAME}.${ending}`)),
  `.${NAME}.json`,
  `${NAME}.json`,
];

function configFile(project: Project, plan: Plan): string | undefined {
  const file = CONFIG_FILES.find((name) => plan.read(name) !== undefined);
  if (file) return file;
  const inline = valueAt(project.manifest, NAME);
  if (typeof inline === 'string') return inline;
  return inline || declared(project, NAME) ? 'package.json' : undefined;
}

function inJson(text: string, file: string, hook: Hook): string | undefined {
  const keys = file === 'package.json' ? [NAME, hook.name] : [hook.name];
  const old = stringAt(parseJson(text, file), ...keys);
  const script = old ? addToScript(old, hook) : formatHookLine(hook);
  if (script === undefined) return undefined;
  return script === old ? text : setJson(text, keys, script);
}

/** Edits a module that exports an object literal with one plain string a line. */
function inModule(text: string, hook: Hook): string | undefined {
  if (callsHook(text, hook)) return text;
  const literal = (script: string): string =>
    /['\\\n]/.test(script) ? JSON.stringify(script) : `'${script}'`;
  const key = `^[ \\t]*["']${hook.name}["']: *`;
  const entry = new RegExp(`(${key})(?:'([^'\\\\\\n]*)'|"([^"\\\\\\n]*)")(?=\\s*[,}])`, 'm');
  const [whole, start, single, double] = entry.exec(text) ?? [];
  if (whole) {
    const script = addToScript(single ?? double ?? '', hook);
    return script && text.replace(entry, () => `${start}${literal(script)}`);
  }
  const lines = splitLines(text);
  const top = lines.findIndex((line) =>
    /^(?:module\.exports *=|export default) *\{\s*$/.test(line),
  );
  if (top < 0 || new RegExp(`["'\`]${hook.name}["'\`]|\\.\\.\\.`).test(text)) return undefined;
  const indent = /^[ \t]+/.exec(lines[top + 1] ?? '')?.[0] ?? '  ';
  return insertLines(text, top + 1, [`${indent}'${hook.name}': ${literal(formatHookLine(hook))},`]);
}

/** Plans a hook's entry, and tells whether the config will hold it. */
function planEntry(plan: Plan, file: string, hook: Hook): boolean {
  const text = plan.read(file) ?? '';
  const isJson = file.endsWith('.json');
  const edited = isJson ? inJson(text, file, hook) : inModule(text, hook);
  if (edited !== undefined) plan.write(file, edited, `the ${hook.name} hook`);
  else if (isJson) noteRival(plan, `"${hook.name}" in ${file}`, hook);
  else
    plan.notes.push(
      `Set "${hook.name}" in ${file} to this, then run ${NAME}:\n${formatHookLine(hook)}`,
    );
  return edited !== undefined;
}

/** simple-git-hooks, which copies one shell text for each hook from its config into git's folder. */
export const simpleGitHooks: HookManager = {
  isUsed: (project, plan) =>
    configFile(project, plan) !== undefined && isReached(project, plan, MARK),
  add(project, plan, hooks) {
    const file = configFile(project, plan) ?? 'package.json';
    const installed = installedHooks(project, plan);
    const waiting = hooks
      .filter((hook) => planEntry(plan, file, hook))
      .filter((hook) => !callsHook(installed.get(hook.name) ?? '', hook));
    if (waiting.length === 0) return;
    const words = findToolCommand(project, plan, NAME);
    // It deletes every hook that its config does not name, so it may run only among its own.
    if (words && [...installed.values()].every((text) => text.includes(MARK))) {
      const touches = waiting.map(({ name }) => join(project.hooksFolder, name));
      plan.tasks.push({ words, reason: 'install the hooks', touches });
    } else {
      plainHooks.add(project, plan, waiting);
    }
  },
};
