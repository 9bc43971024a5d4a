import { existsSync } from 'node:fs';
import type { ConfiguredHook } from '../git/configured-hooks.ts';
import { followScript } from './follow-script.ts';
import type { HookScript } from './follow-script.ts';
import type { LintCall } from './lint-call.ts';
import type { Hooks } from './managers.ts';

/** The scripts that git's own script for a hook leads to. */
export function listInstalledScripts({ managers }: Hooks, hookName: string): HookScript[] {
  const plain = managers.find(({ name }) => name === 'git');
  return (
    (managers.find((each) => each.isCalledFor(hookName)) ?? plain)?.listScripts(hookName) ?? []
  );
}

/** The commands of hooks in git's config, as scripts. git adds the message file to each command. */
export function toHookScripts(hooks: readonly ConfiguredHook[], root: string): HookScript[] {
  return hooks.map(({ file, command }) => ({ file, text: `${command} "$1"`, folder: root }));
}

/** The commands in some scripts that lint a message. */
export function listLintCalls(scripts: readonly HookScript[], root: string): LintCall[] {
  return scripts
    .flatMap((script) => followScript(script, root))
    .filter(({ command }) => command !== 'prepare-commit-msg');
}

const canRun = ({ folder, config }: LintCall): boolean =>
  existsSync(folder) && (config === undefined || existsSync(config));

/** Where a hook has several calls, commitlint's own counts, since it would refuse what cz-ink let by. */
function chooseCall(calls: readonly LintCall[]): LintCall | undefined {
  const usable = calls.filter(canRun);
  const chosen = usable.find(({ command }) => command === 'commitlint') ?? usable[0];
  return chosen && { ...chosen, strict: usable.some(({ strict }) => strict) };
}

/**
 * Finds the command that lints in the commit-msg hook. The hooks that git would run come first. If
 * they lint nothing, as in a fresh clone, the files of every hook manager are read.
 */
export function findLintCall(
  hooks: Hooks,
  configured: readonly ConfiguredHook[] = [],
): LintCall | undefined {
  const { root, managers } = hooks;
  const scripts = [
    ...toHookScripts(configured, root),
    ...listInstalledScripts(hooks, 'commit-msg'),
  ];
  const calls = listLintCalls(scripts, root);
  // A call whose config is missing is an error to report, unless the hook tests for that itself.
  const testsPaths = scripts.some((script) => /(?:\[|\btest) +(?:! +)?-[defr] /.test(script.text));
  if (calls.length > 0) return chooseCall(calls) ?? (testsPaths ? undefined : calls[0]);

  for (const manager of managers.filter((each) => !each.isCalledFor('commit-msg'))) {
    const call = chooseCall(listLintCalls(manager.listScripts('commit-msg'), root));
    if (call) return call;
  }
  return undefined;
}
