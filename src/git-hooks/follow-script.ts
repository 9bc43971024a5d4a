// Finds the commands of a hook that start commitlint or cz-ink. A command may lead there through
// another script, a package script or a program such as `env`, and each kind has a function here.
import { statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Word } from 'unbash';
import { isFile, readText } from '../system/files.ts';
import { readManifest } from '../system/package-managers.ts';
import { stringAt } from '../system/value-at.ts';
import { quoteWord } from '../system/shell.ts';
import type { Argument, ShellState } from './expand.ts';
import { isCzInk, parseLintCall } from './lint-call.ts';
import type { LintCall } from './lint-call.ts';
import { parseRunner } from './package-runner.ts';
import type { RunnerTarget } from './package-runner.ts';
import { findPackageFolder } from './package-folders.ts';
import { listCommands, OTHER_LANGUAGE, parseShell } from './shell.ts';
import { startSubshell, traceCommands } from './trace-script.ts';

/** Some shell text that a hook runs. */
export interface HookScript {
  /** The file that holds the text. */
  readonly file: string;
  readonly text: string;
  /** The folder that it starts in. */
  readonly folder: string;
}

/** A lint call, and the command of the script that leads to it. */
export interface PlacedCall extends LintCall {
  /** That command's words. There are none where it cannot be edited, as inside `$(…)`. */
  readonly words: readonly Word[];
  /** The shell's working folder at that command. */
  readonly shellFolder: string;
}

/** A shell that the hook has started, directly or not. */
interface HookShell extends ShellState {
  /** The hook's file, then each script or package.json that was followed to get here. */
  readonly files: readonly string[];
  /** How many programs lie between the hook and this shell. */
  readonly depth: number;
}

const MESSAGE_FILE = '.git/COMMIT_EDITMSG';
/** Package scripts that call each other in a circle end here. */
const MAX_DEPTH = 8;
const MAX_SCRIPT_BYTES = 1_000_000;
/** Programs that run the rest of their command line. */
const WRAPPER = /^(?:env|cross-env|dotenv|node|corepack|command|volta|mise|nvm|fnm|winpty|cmd)$/;
/** What may stand between a wrapper and its program, as in `env -i CI=1` or `cmd //c`. */
const WRAPPER_ARGUMENT = /^(?:-|\w+=|(?:run|exec|x|\/+[cC])$)/;
const SHELL = /^(?:ba|da|a|k|z)?sh$/;

const forbidReplacing = (call: LintCall): LintCall => ({ ...call, isReplaceable: false });

function startProgram(shell: HookShell, changes: Partial<HookShell>): HookShell {
  return { ...startSubshell(shell), depth: shell.depth + 1, ...changes };
}

/** The text of a shell script. A hook may also start a large program, or read from a device. */
function readScript(file: string): string | undefined {
  const text = isFile(file) && statSync(file).size <= MAX_SCRIPT_BYTES ? readText(file) : undefined;
  return OTHER_LANGUAGE.test(text ?? '') ? undefined : text;
}

/** Follows `tools/lint.sh ARGS`, or `. ./env.sh`, which sets the variables of its caller. */
function followFile(
  [name = '', ...args]: readonly string[],
  shell: HookShell,
  isSourced = false,
): LintCall[] {
  const file = resolve(shell.folder, name);
  const text = shell.files.includes(file) ? undefined : readScript(file);
  if (text === undefined) return [];
  const files = [...shell.files, file];
  const changes = isSourced ? { variables: shell.variables } : { parameters: [file, ...args] };
  return followText(text, startProgram(shell, { files, ...changes })).map(forbidReplacing);
}

/**
 * Follows a package script, or the text after `sh -c`. The command that starts it can be replaced
 * only if it does nothing but lint, and its `--config` needs none of its own variables.
 */
function followInlineScript(text: string, shell: HookShell): LintCall[] {
  const onlyLints =
    listCommands(parseShell(text)).filter(({ name }) => name?.text !== 'cd').length === 1;
  return followText(text, shell).map((call) =>
    onlyLints && !/[$`]/.test(call.configText ?? '') ? call : forbidReplacing(call),
  );
}

/** Follows `sh .cz-ink/cz-ink.sh ARGS`. init writes that script, and it only starts cz-ink. */
function followLauncher(
  [script, ...args]: readonly Argument[],
  shell: HookShell,
): LintCall[] | undefined {
  if (!script?.value.endsWith('cz-ink.sh')) return undefined;
  const call = parseLintCall('cz-ink', args, shell.folder, shell.files);
  const text = readScript(resolve(shell.folder, script.value)) ?? '';
  const folder = /^program='?(.+?)\/node_modules\//m.exec(text)?.[1];
  return call && [{ ...call, packageFolder: folder && resolve(shell.root, folder) }];
}

/** Follows `sh FILE ARGS` or `sh -c TEXT ARGS`, given the words after `sh`. */
function followShell(args: readonly Argument[], shell: HookShell): LintCall[] {
  const values = args.map(({ value }) => value);
  const first = values.findIndex((value) => !value.startsWith('-'));
  if (first < 0) return [];
  if (!values.slice(0, first).some((option) => /^-\w*c/.test(option))) {
    return followLauncher(args.slice(first), shell) ?? followFile(values.slice(first), shell);
  }
  // In `sh -c TEXT PATH/cz-ink hook …`, TEXT only looks for cz-ink and starts it.
  const program = values.findIndex((value, index) => index > first && isCzInk(value));
  if (program >= 0) return followCommand(args.slice(program), shell);
  const [script = '', ...parameters] = values.slice(first);
  return followInlineScript(script, startProgram(shell, { parameters }));
}

/** Follows `npm run NAME` to a package script, or `npx NAME` to a program. */
function followRunner(target: RunnerTarget, shell: HookShell): LintCall[] {
  const [name = '', ...args] = target.args.map(({ value }) => value);
  const folder = findPackageFolder(shell.root, target.packageFolder) ?? target.packageFolder;
  const manifest = target.mayBeScript ? readManifest(folder) : undefined;
  const script = stringAt(manifest, 'scripts', name);
  if (script === undefined) {
    const packageFolder = target.packageFolder === shell.folder ? undefined : target.packageFolder;
    const calls = followCommand(target.args, startProgram(shell, { folder: target.folder }));
    return calls.map((call) => ({ ...call, packageFolder: call.packageFolder ?? packageFolder }));
  }
  const files = [...shell.files, join(folder, 'package.json')];
  const text = [script, ...args.map(quoteWord)].join(' ');
  const calls = followInlineScript(text, startProgram(shell, { folder, files, parameters: [] }));
  const runsMore = ['pre', 'post'].some((when) => stringAt(manifest, 'scripts', when + name));
  return runsMore ? calls.map(forbidReplacing) : calls;
}

/** Follows `env CI=1 PROGRAM ARGS` and its like. Only `node` adds nothing that a new line would lose. */
function followWrapper(name: string, args: readonly Argument[], shell: HookShell): LintCall[] {
  const onlyLooksUp = name === 'command' && /^-[vV]$/.test(args[0]?.value ?? '');
  const program = args.findIndex(({ value }) => !WRAPPER_ARGUMENT.test(value));
  const calls = onlyLooksUp || program < 0 ? [] : followCommand(args.slice(program), shell);
  return name === 'node' ? calls : calls.map(forbidReplacing);
}

function followCommand([first, ...args]: readonly Argument[], shell: HookShell): LintCall[] {
  if (!first || shell.depth > MAX_DEPTH) return [];
  // On Windows, hooks call `npx.cmd` or `C:\tools\node.exe`.
  const program = first.value.replaceAll('\\', '/').replace(/\.(?:cmd|exe|bat)$/i, '');
  const name = basename(program).toLowerCase();
  const values = args.map(({ value }) => value);
  if (WRAPPER.test(name)) return followWrapper(name, args, shell);
  if (program === '.' || program === 'source') return followFile(values, shell, true);
  if (SHELL.test(name)) return followShell(args, shell);
  const target = parseRunner(name, args, shell.folder);
  if (target) return followRunner(target, shell);

  const isScript = program.includes('/') && !program.includes('node_modules/');
  const callsInFile = isScript ? followFile([program, ...values], shell) : [];
  if (callsInFile.length > 0) return callsInFile;
  const call = parseLintCall(program, args, shell.folder, shell.files);
  return call ? [call] : [];
}

function followText(text: string, shell: HookShell): PlacedCall[] {
  const calls: PlacedCall[] = [];
  for (const { args, words, state } of traceCommands(parseShell(text), shell)) {
    for (const call of followCommand(args, state)) {
      const isReplaceable = call.isReplaceable && words.length > 0;
      calls.push({ ...call, isReplaceable, words, shellFolder: state.folder });
    }
  }
  return calls;
}

/** Finds each command of a script that leads to commitlint or cz-ink. The script is never run. */
export function followScript({ file, text, folder }: HookScript, root: string): PlacedCall[] {
  const shell = { root, folder, parameters: [file, MESSAGE_FILE], files: [file], depth: 0 };
  return OTHER_LANGUAGE.test(text) ? [] : followText(text, { ...shell, variables: new Map() });
}
