import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import { findPieceEnd, splitScript } from './shell.ts';
import { quoteWord } from '../text/shell.ts';

/** Stands in a word for a part that only running the script would tell. No path can hold it. */
export const UNKNOWN = '\0';

/** What is known of a shell at one point of a script. */
export interface ShellState {
  /** The top of the work tree. */
  readonly root: string;
  /** The working folder. */
  folder: string;
  readonly variables: Map<string, string>;
  /** `$0`, `$1` and so on. */
  readonly parameters: readonly string[];
}

/** One argument of a command. */
export interface Argument {
  readonly value: string;
  /** How the script spells it. */
  readonly text: string;
}

function readVariable(name: string, state: ShellState): string | undefined {
  if (/^\d$/.test(name)) return state.parameters[Number(name)];
  if (name === 'BASH_SOURCE') return state.parameters[0];
  if (name === 'PWD') return state.folder;
  return state.variables.get(name) ?? process.env[name];
}

/** The value of `$NAME`, `${NAME}`, `${NAME:-default}` or `${NAME%/*}`, given without `$` and braces. */
function expandParameter(expression: string, state: ShellState): string {
  const [, name = '', operator = '', rest = ''] =
    /^(\w+)(?:\[0\])?(:?-|%\/\*$|$)([^]*)/.exec(expression) ?? [];
  const value = name ? readVariable(name, state) : undefined;
  if (operator.endsWith('-')) return value || expandWord(rest, state);
  if (value === undefined) return UNKNOWN;
  return operator ? dirname(value) : value;
}

/** What `$(…)` gives, for the few commands that scripts use to find a folder. */
function predictOutput(script: string, outer: ShellState): string {
  const state = { ...outer };
  for (const step of splitScript(script)) {
    if (typeof step === 'string') continue;
    const [name, ...args] = step.map(({ text }) => expandWord(text, state));
    const last = args.at(-1) ?? '';
    if (last.includes(UNKNOWN)) break;
    if (name === 'pwd') return state.folder;
    if (name === 'dirname') return dirname(last);
    if (name === 'basename') return basename(last);
    if (name === 'realpath' || name === 'readlink') return resolve(state.folder, last);
    if (name === 'git' && last === '--show-toplevel') return state.root;
    if (name === 'git' && last === '--git-common-dir') return resolve(state.root, '.git');
    if (name !== 'cd') break;
    state.folder = resolve(state.folder, last);
  }
  return UNKNOWN;
}

function expandPieces(text: string, state: ShellState, inDoubleQuotes: boolean): string {
  let value = '';
  for (let at = 0; at < text.length;) {
    const variable = text[at] === '$' ? /^\$(?:\d|\w+)/.exec(text.slice(at))?.[0] : undefined;
    const piece = variable ?? text.slice(at, findPieceEnd(text, at, inDoubleQuotes));
    at += piece.length;
    if (piece.length === 1) value += piece;
    else if (variable) value += expandParameter(piece.slice(1), state);
    else if (piece.startsWith('${')) value += expandParameter(piece.slice(2, -1), state);
    else if (piece.startsWith('$(')) value += predictOutput(piece.slice(2, -1), state);
    else if (piece.startsWith('`')) value += predictOutput(piece.slice(1, -1), state);
    else if (piece.startsWith('"')) value += expandPieces(piece.slice(1, -1), state, true);
    else if (piece.startsWith("'")) value += piece.slice(1, -1);
    else if (inDoubleQuotes && !/["$`\\\n]/.test(piece.charAt(1))) value += piece;
    else if (piece !== '\\\n') value += piece.slice(1);
  }
  return value;
}

/** The value that a shell would give a word, as far as reading can tell. */
export function expandWord(text: string, state: ShellState): string {
  const home = text.startsWith('~/') ? homedir() : '';
  return home + expandPieces(home ? text.slice(1) : text, state, false);
}

/** The arguments that a word becomes. `"$@"` and a variable without quotes may give several. */
export function expandArguments(text: string, state: ShellState): Argument[] {
  if (/^"?\$\{?[@*]\}?"?$/.test(text)) {
    return state.parameters.slice(1).map((value) => ({ value, text: quoteWord(value) }));
  }
  const whole = expandWord(text, state);
  const values = /^\$\{?\w+\}?$/.test(text) ? whole.split(/\s+/).filter(Boolean) : [whole];
  return values.map((value) => ({ value, text: values.length > 1 ? quoteWord(value) : text }));
}
