import { join } from 'node:path';
import { parseDataObject } from '../../system/data-files.ts';
import { setJson } from '../edits/json.ts';
import { insertLines, splice, splitLines } from '../edits/lines.ts';
import { formatPathFrom } from '../../system/paths.ts';
import { stringAt } from '../../system/value-at.ts';
import { formatCommandLine } from '../../system/shell.ts';
import type { Hook, Installation } from './installation.ts';
import { formatHookLine } from './hook-line.ts';
import { installScripts } from './script-file.ts';
import { addToScript, noteConflict, rewriteScript } from './script.ts';
import type { ScriptEdit } from './script.ts';
import { listConfigKeys, SIMPLE_GIT_HOOKS_MARK } from '../../git-hooks/simple-git-hooks.ts';
import { findModuleEntry } from '../../git-hooks/hook-command.ts';
import { findManagerProgram } from '../launcher.ts';

/** The installed hook runs on every branch, also on an older one that lacks init's script. */
const skipWithoutScript = (command: string): string =>
  command.replace(/^sh ('[^']*cz-ink\.sh'|\S+cz-ink\.sh) /, 'test ! -f $1 || $&');

const formatLiteral = (script: string): string =>
  /['\\\n]/.test(script) ? JSON.stringify(script) : `'${script}'`;

/** Edits JSON, or a module that exports an object literal of plain strings. Undefined for any other. */
function editConfig(text: string, file: string, hook: Hook): ScriptEdit | undefined {
  const path = [...listConfigKeys(file), hook.name];
  const isJson = file.endsWith('.json');
  const entry = isJson ? undefined : findModuleEntry(text, hook.name);
  const old = isJson
    ? stringAt(parseDataObject(text, formatPathFrom(hook.root, file)), ...path)
    : entry?.script;
  if (!isJson && !entry && new RegExp(String.raw`cz-ink\S* hook ${hook.name}`).test(text))
    return { text };
  const result = old
    ? addToScript({ file, text: old, folder: hook.root }, hook)
    : { text: formatHookLine(hook) };
  if ('offer' in result) return result;
  if (result.text === old) return { text };

  const command = skipWithoutScript(result.text);
  if (isJson) return { text: setJson(text, path, command) };
  if (entry) return { text: splice(text, entry.start, entry.end, formatLiteral(command)) };
  const lines = splitLines(text);
  const top = lines.findIndex((line) =>
    /^(?:module\.exports *=|export default) *\{\s*$/.test(line),
  );
  if (top < 0 || new RegExp(`["'\`]${hook.name}["'\`]|\\.\\.\\.`).test(text)) return undefined;
  const indent = /^[ \t]+/.exec(lines[top + 1] ?? '')?.[0] ?? '  ';
  const line = `${indent}'${hook.name}': ${formatLiteral(command)},`;
  return { text: insertLines(text, top + 1, [line]) };
}

/** Plans the entries in the config, and to bring the installed copies up to date. */
export function installSimpleGitHooks(installation: Installation): void {
  const { root, hooksFolder, installed, plan, hooks, configName } = installation;
  const { path: file, packageFolder: folder } = installation.manager;
  const staleHooks: Hook[] = [];
  for (const hook of hooks) {
    const result = editConfig(plan.read(file) ?? '', file, hook);
    const place = `"${hook.name}" in ${configName}`;
    if (!result) {
      const command = formatCommandLine(findManagerProgram(installation) ?? ['simple-git-hooks']);
      plan.notes.push(
        `Set ${place} to this, then run ${command}:\n${skipWithoutScript(formatHookLine(hook))}`,
      );
    } else if ('offer' in result) noteConflict(plan, place, hook, result.offer);
    else {
      plan.write(file, result.text, `the ${hook.name} hook`);
      const text = installed.get(hook.name) ?? '';
      const copy = rewriteScript({ file: join(hooksFolder, hook.name), text, folder: root }, hook);
      if (!copy || 'offer' in copy || copy.text !== text) staleHooks.push(hook);
    }
  }
  if (staleHooks.length === 0) return;
  const words = findManagerProgram(installation, folder);
  // It deletes every hook that its config does not name, so it may run only among its own.
  if (words && [...installed.values()].every((text) => text.includes(SIMPLE_GIT_HOOKS_MARK))) {
    const touches = staleHooks.map(({ name }) => join(hooksFolder, name));
    plan.tasks.push({ words, folder, reason: 'install the hooks', touches });
  } else {
    installScripts({ ...installation, hooks: staleHooks });
  }
}
