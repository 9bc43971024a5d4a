import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { followScript, OTHER_LANGUAGE } from './follow-script.ts';
import type { HookScript } from './follow-script.ts';
import type { LintCall } from './lint-call.ts';
import { husky4Reader } from './husky-4/read.ts';
import { huskyReader } from './husky/read.ts';
import { lefthookReader } from './lefthook/read.ts';
import { preCommitReader } from './pre-commit/read.ts';
import type { HookLocation, HookReader } from './reader.ts';
import { simpleGitHooksReader } from './simple-git-hooks/read.ts';
import { findPackageFolder, listPackagesBelow, readText } from './project-files.ts';

/** Hooks that git's config defines: each one's shell command, and the config file that holds it. */
export type HookCommands = readonly { readonly file: string; readonly command: string }[];

const READERS: readonly HookReader[] = [
  huskyReader,
  lefthookReader,
  preCommitReader,
  simpleGitHooksReader,
  husky4Reader,
];

/** Says where to look for hooks: in the root's package, or else in those just below the root. */
export function locateHooks(root: string, hooksFolder: string, cwd: string): HookLocation {
  const atRoot = findPackageFolder(root, root);
  const packages = [
    atRoot,
    findPackageFolder(root, cwd),
    ...(atRoot ? [] : listPackagesBelow(root, 1)),
  ];
  const packageFolders = [...new Set(packages)].filter((folder) => folder !== undefined);
  return { root, hooksFolder, packageFolders };
}

/** The scripts that git's own script for a hook leads to, and the manager that it hands over to. */
export async function readInstalledHook(
  location: HookLocation,
  hookName: string,
): Promise<{ active: HookReader | undefined; scripts: HookScript[] }> {
  const file = join(location.hooksFolder, hookName);
  const text = readText(file) ?? '';
  const active = READERS.find((reader) => reader.isCalledBy(text, location));
  const scripts = await active?.listScripts(location, hookName);
  return { active, scripts: scripts ?? [{ file, text, folder: location.root }] };
}

/** The commands of hooks in git's config, as scripts. git adds the message file to each command. */
export function toHookScripts(hooks: HookCommands, root: string): HookScript[] {
  return hooks.map(({ file, command }) => ({ file, text: `${command} "$1"`, folder: root }));
}

/** The commands in some scripts that lint a message. */
export function listLintCalls(scripts: readonly HookScript[], root: string): LintCall[] {
  return scripts
    .filter(({ text }) => !OTHER_LANGUAGE.test(text))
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
export async function findLintCall(
  location: HookLocation,
  configured: HookCommands = [],
): Promise<LintCall | undefined> {
  const { root } = location;
  const { active, scripts: installed } = await readInstalledHook(location, 'commit-msg');
  const scripts = [...toHookScripts(configured, root), ...installed];
  const calls = listLintCalls(scripts, root);
  // A call whose config is missing is an error to report, unless the hook tests for that itself.
  const testsPaths = scripts.some((script) => /(?:\[|\btest) +(?:! +)?-[defr] /.test(script.text));
  if (calls.length > 0) return chooseCall(calls) ?? (testsPaths ? undefined : calls[0]);

  for (const reader of READERS.filter((each) => each !== active)) {
    const call = chooseCall(listLintCalls(await reader.listScripts(location, 'commit-msg'), root));
    if (call) return call;
  }
  return undefined;
}
