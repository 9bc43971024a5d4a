import { join } from 'node:path';
import { findModuleEntry } from '../module-entry.ts';
import { findSimpleGitHooksConfig, listSimpleGitHooksKeys } from './read.ts';
import { stringAt } from '../../text/json.ts';
import { formatPath } from '../../init/disk.ts';
import { parseJsonObject, setJson } from '../../init/json.ts';
import { findToolCommand, formatToolAdvice } from '../../init/launcher.ts';
import { insertLines, splitLines } from '../../init/lines.ts';
import type { Plan } from '../../init/plan.ts';
import { findDeclaredRange } from '../../init/project.ts';
import type { Project } from '../../init/project.ts';
import { formatHookLine, isRunByGit, readInstalledHooks } from '../install/hook.ts';
import type { Hook, HookManager } from '../install/hook.ts';
import { plainHooks } from '../install/plain.ts';
import { addToScript, noteConflict, rewriteScript } from '../install/script.ts';
import type { Conflict, EditedScript } from '../install/script.ts';

const NAME = 'simple-git-hooks';
const MARK = 'SKIP_SIMPLE_GIT_HOOKS';

function findConfig(project: Project): string | undefined {
  const file = findSimpleGitHooksConfig(project.packageFolder);
  return (
    file ?? (findDeclaredRange(project, NAME) === undefined ? undefined : project.manifestFile)
  );
}

function editJson(text: string, file: string, hook: Hook): EditedScript | Conflict {
  const keys = listSimpleGitHooksKeys(file, hook.name);
  const old = stringAt(parseJsonObject(text, formatPath(hook.root, file)), ...keys);
  const result = old
    ? addToScript({ file, text: old, folder: hook.root }, hook)
    : { text: formatHookLine(hook) };
  if ('offer' in result) return result;
  return { text: result.text === old ? text : setJson(text, keys, result.text) };
}

const formatLiteral = (script: string): string =>
  /['\\\n]/.test(script) ? JSON.stringify(script) : `'${script}'`;

/** Edits a module that exports an object literal of plain strings. Undefined for any other. */
function editModule(text: string, file: string, hook: Hook): EditedScript | Conflict | undefined {
  const entry = findModuleEntry(text, hook.name);
  if (entry) {
    const result = addToScript({ file, text: entry.script, folder: hook.root }, hook);
    if ('offer' in result) return result;
    if (result.text === entry.script) return { text };
    return {
      text: text.slice(0, entry.start) + formatLiteral(result.text) + text.slice(entry.end),
    };
  }
  if (text.includes(`cz-ink hook ${hook.name}`)) return { text };
  const lines = splitLines(text);
  const top = lines.findIndex((line) =>
    /^(?:module\.exports *=|export default) *\{\s*$/.test(line),
  );
  if (top < 0 || new RegExp(`["'\`]${hook.name}["'\`]|\\.\\.\\.`).test(text)) return undefined;
  const indent = /^[ \t]+/.exec(lines[top + 1] ?? '')?.[0] ?? '  ';
  const line = `${indent}'${hook.name}': ${formatLiteral(formatHookLine(hook))},`;
  return { text: insertLines(text, top + 1, [line]) };
}

/** Plans a hook's entry, and tells whether the config will hold it. */
function planEntry(project: Project, plan: Plan, file: string, hook: Hook): boolean {
  const result = (file.endsWith('.json') ? editJson : editModule)(
    plan.read(file) ?? '',
    file,
    hook,
  );
  const place = `"${hook.name}" in ${formatPath(project.root, file)}`;
  if (!result) {
    const command = formatToolAdvice(project, plan, NAME, []);
    plan.notes.push(`Set ${place} to this, then run ${command}:\n${formatHookLine(hook)}`);
  } else if ('offer' in result) noteConflict(plan, place, hook, result);
  else plan.write(file, result.text, `the ${hook.name} hook`);
  return result !== undefined && 'text' in result;
}

/** simple-git-hooks, which copies one shell text for each hook from its config into git's folder. */
export const simpleGitHooks: HookManager = {
  isUsed: (project, plan) => findConfig(project) !== undefined && isRunByGit(project, plan, MARK),
  add(project, plan, hooks) {
    const { root, hooksFolder, packageFolder: folder } = project;
    const file = findConfig(project) ?? project.manifestFile;
    const installed = readInstalledHooks(project, plan);
    const isUpToDate = (hook: Hook): boolean => {
      const text = installed.get(hook.name) ?? '';
      const result = rewriteScript(
        { file: join(hooksFolder, hook.name), text, folder: root },
        hook,
      );
      return result !== undefined && 'text' in result && result.text === text;
    };
    const waiting = hooks.filter(
      (hook) => planEntry(project, plan, file, hook) && !isUpToDate(hook),
    );
    if (waiting.length === 0) return;
    const words = findToolCommand(project, plan, NAME, folder);
    // It deletes every hook that its config does not name, so it may run only among its own.
    if (words && [...installed.values()].every((text) => text.includes(MARK))) {
      const touches = waiting.map(({ name }) => join(hooksFolder, name));
      plan.tasks.push({ words, folder, reason: 'install the hooks', touches });
    } else {
      plainHooks.add(project, plan, waiting);
    }
  },
};
