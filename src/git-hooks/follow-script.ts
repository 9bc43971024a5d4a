import { statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { readText } from '../system/files.ts';
import { readManifest } from '../system/package-managers.ts';
import { stringAt } from '../text/json.ts';
import { expandArguments, expandWord, UNKNOWN } from './expand.ts';
import type { Argument, ShellState } from './expand.ts';
import { isCzInk, parseLintCall } from './lint-call.ts';
import type { LintCall } from './lint-call.ts';
import { parseRunner } from './package-runner.ts';
import type { RunnerTarget } from './package-runner.ts';
import { findPackageFolder } from './project-files.ts';
import { splitScript } from './shell.ts';
import type { ShellWord } from './shell.ts';
import { quoteWord } from '../text/shell.ts';

/** Some shell text that a hook runs. */
export interface HookScript {
  /** The file that holds the text. */
  readonly file: string;
  readonly text: string;
  /** The folder that it starts in. */
  readonly folder: string;
}

/** A call, and the command of the script that leads to it. */
export interface PlacedCall extends LintCall {
  readonly words: readonly ShellWord[];
  /** The shell's working folder at that command. */
  readonly shellFolder: string;
}

interface State extends ShellState {
  /** The files that were followed to get here. */
  readonly files: readonly string[];
  readonly depth: number;
}

/** Matches a script whose first line names something other than a shell, or a binary file. */
export const OTHER_LANGUAGE = /^#!(?!.*\b(?:ba|da|a|k|z)?sh\b)|\0/;

const MESSAGE_FILE = '.git/COMMIT_EDITMSG';
/** Scripts that call each other in a circle end here. */
const DEEPEST = 8;
const LARGEST_SCRIPT = 1_000_000;
const KEYWORD = /^(?:if|then|else|elif|do|while|until|!|\{|time|exec|export|local|readonly)$/;
const ASSIGNMENT = /^(\w+)=([^]*)$/;
/** Programs that run the rest of their command line. */
const WRAPPER = /^(?:env|cross-env|dotenv|node|corepack|command|volta|mise|nvm|fnm|winpty|cmd)$/;
const WRAPPER_ARGUMENT = /^(?:-|\w+=|(?:run|exec|x|\/+[cC])$)/;
const SHELL = /^(?:ba|da|a|k|z)?sh$/;

const forbidReplacing = (call: LintCall): LintCall => ({ ...call, isReplaceable: false });

function startSubshell(state: State, changes: Partial<State> = {}): State {
  return { ...state, variables: new Map(state.variables), depth: state.depth + 1, ...changes };
}

/** The calls of a script that another starts. One may be replaced only if it is all that runs. */
function followInner(text: string, state: State): LintCall[] {
  const commands = splitScript(text).filter((step) => typeof step !== 'string');
  const isAlone = commands.filter(([first]) => first?.text !== 'cd').length === 1;
  return followSteps(text, state).map((call) =>
    isAlone && !/[$`]/.test(call.configText ?? '') ? call : forbidReplacing(call),
  );
}

/** The text of a shell script. A hook may also start a large program, or read from a device. */
function readScript(file: string): string | undefined {
  try {
    const stats = statSync(file);
    const text = stats.isFile() && stats.size <= LARGEST_SCRIPT ? readText(file) : undefined;
    return OTHER_LANGUAGE.test(text ?? '') ? undefined : text;
  } catch {
    return undefined;
  }
}

function followFile([name, ...args]: readonly string[], state: State, sourced = false): LintCall[] {
  const file = resolve(state.folder, name ?? '');
  const text = state.files.includes(file) ? undefined : readScript(file);
  if (text === undefined) return [];
  const files = [...state.files, file];
  // A sourced file sets the variables of the script that reads it.
  const changes = sourced ? { variables: state.variables } : { parameters: [file, ...args] };
  return followSteps(text, startSubshell(state, { files, ...changes })).map(forbidReplacing);
}

/** Reads a call of the script that init writes, which only finds cz-ink and names its package. */
function followLauncher(
  [script, ...args]: readonly Argument[],
  state: State,
): LintCall[] | undefined {
  if (!script?.value.endsWith('cz-ink.sh')) return undefined;
  const call = parseLintCall('cz-ink', args, state.folder, state.files);
  const text = readScript(resolve(state.folder, script.value)) ?? '';
  const folder = /^program='?(.+?)\/node_modules\//m.exec(text)?.[1];
  return call && [{ ...call, packageFolder: folder && resolve(state.root, folder) }];
}

function followShell(args: readonly Argument[], state: State): LintCall[] {
  const values = args.map(({ value }) => value);
  const first = values.findIndex((value) => !value.startsWith('-'));
  if (first < 0) return [];
  if (!values.slice(0, first).some((option) => /^-\w*c/.test(option))) {
    return followLauncher(args.slice(first), state) ?? followFile(values.slice(first), state);
  }
  // An earlier init wrote `sh -c SCRIPT PATH/cz-ink hook …`, and SCRIPT only finds cz-ink.
  const program = values.findIndex((value, index) => index > first && isCzInk(value));
  if (program >= 0) return followCommand(args.slice(program), state);
  const [script = '', ...parameters] = values.slice(first);
  return followInner(script, startSubshell(state, { parameters }));
}

function followRunner(target: RunnerTarget, state: State): LintCall[] {
  const [name = '', ...args] = target.args.map(({ value }) => value);
  const folder = findPackageFolder(state.root, target.packageFolder) ?? target.packageFolder;
  const manifest = target.mayBeScript ? readManifest(folder) : undefined;
  const script = stringAt(manifest, 'scripts', name);
  if (script === undefined) {
    const packageFolder = target.packageFolder === state.folder ? undefined : target.packageFolder;
    return followCommand(target.args, startSubshell(state, { folder: target.folder })).map(
      (call) => ({ ...call, packageFolder: call.packageFolder ?? packageFolder }),
    );
  }
  const files = [...state.files, join(folder, 'package.json')];
  const text = [script, ...args.map(quoteWord)].join(' ');
  const calls = followInner(text, startSubshell(state, { folder, files, parameters: [] }));
  const runsMore = ['pre', 'post'].some((when) => stringAt(manifest, 'scripts', when + name));
  return runsMore ? calls.map(forbidReplacing) : calls;
}

function followCommand([first, ...args]: readonly Argument[], state: State): LintCall[] {
  if (!first || state.depth > DEEPEST) return [];
  // On Windows, hooks call `npx.cmd` or `C:\tools\node.exe`.
  const program = first.value.replaceAll('\\', '/').replace(/\.(?:cmd|exe|bat)$/i, '');
  const name = basename(program).toLowerCase();
  const values = args.map(({ value }) => value);
  if (name === 'command' && /^-[vV]$/.test(values[0] ?? '')) return [];
  if (WRAPPER.test(name)) {
    const next = values.findIndex((value) => !WRAPPER_ARGUMENT.test(value));
    const calls = next < 0 ? [] : followCommand(args.slice(next), state);
    return name === 'node' ? calls : calls.map(forbidReplacing);
  }
  if (program === '.' || program === 'source') return followFile(values, state, true);
  if (SHELL.test(name)) return followShell(args, state);
  const target = parseRunner(name, args, state.folder);
  if (target) return followRunner(target, state);

  const isScript = program.includes('/') && !program.includes('node_modules/');
  const inFile = isScript ? followFile([program, ...values], state) : [];
  if (inFile.length > 0) return inFile;
  const call = parseLintCall(program, args, state.folder, state.files);
  return call ? [call] : [];
}

function changeFolder(name: string, args: readonly Argument[], state: State): void {
  const path = args.map(({ value }) => value).find((value) => !/^-./.test(value));
  const goesBack = name === 'popd' || path === '-';
  const next = goesBack ? state.variables.get('OLDPWD') : path;
  state.variables.set('OLDPWD', state.folder);
  if (next !== undefined && !next.includes(UNKNOWN)) state.folder = resolve(state.folder, next);
}

function followStep(step: readonly ShellWord[], state: State): PlacedCall[] {
  const start = step.findIndex(({ text }) => !KEYWORD.test(text) && !ASSIGNMENT.test(text));
  const words = start < 0 ? [] : step.slice(start);
  const calls: LintCall[] = [];
  for (const { text } of step.slice(0, step.length - words.length)) {
    const [, variable, value = ''] = ASSIGNMENT.exec(text) ?? [];
    if (variable) state.variables.set(variable, expandWord(value, state));
    // As in `report=$(commitlint --edit "$1")`.
    const captured = /^"?(?:\$\(|`)([^]*)[)`]"?$/.exec(value)?.[1];
    if (captured) calls.push(...followSteps(captured, startSubshell(state)).map(forbidReplacing));
  }
  const args = words.flatMap(({ text }) => expandArguments(text, state));
  const name = args[0]?.value ?? '';
  if (['cd', 'pushd', 'popd'].includes(name)) changeFolder(name, args.slice(1), state);
  else calls.push(...followCommand(args, state));
  return calls.map((call) => ({ ...call, words, shellFolder: state.folder }));
}

function followSteps(text: string, start: State): PlacedCall[] {
  const calls: PlacedCall[] = [];
  const outer: State[] = [];
  let state = start;
  for (const step of splitScript(text)) {
    if (step === '(') {
      outer.push(state);
      state = startSubshell(state);
    } else if (step === ')') state = outer.pop() ?? state;
    else calls.push(...followStep(step, state));
  }
  return calls;
}

/**
 * Finds each command of a script that starts commitlint or cz-ink, through package scripts and
 * other shell scripts too. The script is read, never run, so both sides of an `if` count.
 */
export function followScript({ file, text, folder }: HookScript, root: string): PlacedCall[] {
  const start = { root, folder, parameters: [file, MESSAGE_FILE], files: [file], depth: 0 };
  return OTHER_LANGUAGE.test(text) ? [] : followSteps(text, { ...start, variables: new Map() });
}
