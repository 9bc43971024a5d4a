import { join } from 'node:path';
import type { ConfiguredHook } from '../git/configured-hooks.ts';
import { isExecutable } from '../system/files.ts';
import { listInstalledScripts, listLintCalls, toHookScripts } from './find-lint-call.ts';
import type { HookScript } from './follow-script.ts';
import type { Hooks } from './managers.ts';
import { listCommands, listWords, OTHER_LANGUAGE, parseShell } from './shell.ts';

type HookCommands = readonly ConfiguredHook[];

/** Commands that only prepare or steer the shell. */
const HARMLESS_COMMAND = /^(?:\.|source|set|export|cd|exit|true|:|\[|test)$/;

/** The scripts that git would run for a hook, from its config and from the hooks folder. */
function listRunningScripts(
  hooks: Hooks,
  hookName: string,
  configured: HookCommands,
): HookScript[] {
  const isInstalled = isExecutable(join(hooks.hooksFolder, hookName));
  return [
    ...toHookScripts(configured, hooks.root),
    ...(isInstalled ? listInstalledScripts(hooks, hookName) : []),
  ];
}

function mayChangeMessage({ text }: HookScript): boolean {
  if (OTHER_LANGUAGE.test(text)) return true;
  return listCommands(parseShell(text)).some((command) => {
    const words = listWords(command).map((word) => word.text);
    // A line that opens our form, or commitizen's, adds nothing to a message that is given.
    const opensForm = words.some((word) => /cz-ink|^--hook$/.test(word));
    return words[0] !== undefined && !HARMLESS_COMMAND.test(words[0]) && !opensForm;
  });
}

/**
 * Whether git will run a prepare-commit-msg hook of the team's, which may add a ticket or a sign-off,
 * and then a commit-msg hook that lints the result. The hooks are only read.
 */
export function mayHookComplete(
  hooks: Hooks,
  configured: { readonly preparing: HookCommands; readonly linting: HookCommands },
): boolean {
  const preparing = listRunningScripts(hooks, 'prepare-commit-msg', configured.preparing);
  if (!preparing.some(mayChangeMessage)) return false;
  const linting = listRunningScripts(hooks, 'commit-msg', configured.linting);
  return listLintCalls(linting, hooks.root).length > 0;
}
