import { join } from 'node:path';
import type { ConfiguredHook } from '../git/configured-hooks.ts';
import { isExecutable } from '../system/files.ts';
import { listInstalledScripts, listLintCalls, toHookScripts } from './find-lint-call.ts';
import type { HookScript } from './follow-script.ts';
import type { Hooks } from './managers.ts';
import { listCommands, listWords, OTHER_LANGUAGE, parseShell } from './shell.ts';

/** Commands that only prepare or steer the shell. */
const HARMLESS_COMMAND = /^(?:\.|source|set|export|cd|exit|true|:|\[|test)$/;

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
  configured: Readonly<Record<'preparing' | 'linting', readonly ConfiguredHook[]>>,
): boolean {
  const listRunningScripts = (name: string, inConfig: readonly ConfiguredHook[]): HookScript[] => [
    ...toHookScripts(inConfig, hooks.root),
    ...(isExecutable(join(hooks.hooksFolder, name)) ? listInstalledScripts(hooks, name) : []),
  ];
  const preparing = listRunningScripts('prepare-commit-msg', configured.preparing);
  if (!preparing.some(mayChangeMessage)) return false;
  const linting = listRunningScripts('commit-msg', configured.linting);
  return listLintCalls(linting, hooks.root).length > 0;
}
