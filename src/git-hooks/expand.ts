import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import type { ParameterExpansionPart, ParsedScript, Word, WordPart } from 'unbash';
import { quoteWord } from '../system/shell.ts';
import { listCommands, listWords } from './shell.ts';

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

/** The value of `${NAME}`, `${NAME:-default}` or `${NAME%/*}`. Any other form is unknown. */
function expandParameter(part: ParameterExpansionPart, state: ShellState): string {
  const { parameter, prefix, index, operation } = part;
  if (prefix || (index && index.text !== '0')) return UNKNOWN;
  const value = readVariable(parameter, state);
  if (!operation) return value ?? UNKNOWN;
  if (operation.type === 'Default' && operation.operator.endsWith('-'))
    return value || expandWord(operation.operand, state);
  const isParent =
    operation.type === 'Remove' && operation.operator === '%' && operation.operand.text === '/*';
  return isParent && value !== undefined ? dirname(value) : UNKNOWN;
}

/** What `$(…)` gives, for the few commands that scripts use to find a folder. */
function predictOutput(script: ParsedScript, outer: ShellState): string {
  const state = { ...outer };
  for (const command of listCommands(script)) {
    const [name, ...args] = listWords(command).map((word) => expandWord(word, state));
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

function expandPart(part: WordPart, state: ShellState): string {
  switch (part.type) {
    case 'DoubleQuoted':
      return part.parts.map((inner) => expandPart(inner, state)).join('');
    case 'SimpleExpansion':
      return readVariable(part.text.slice(1), state) ?? UNKNOWN;
    case 'ParameterExpansion':
      return expandParameter(part, state);
    case 'CommandExpansion':
      return part.script ? predictOutput(part.script, state) : UNKNOWN;
    default:
      return 'value' in part ? part.value : UNKNOWN;
  }
}

/** The value that a shell would give a word, as far as reading can tell. */
export function expandWord(word: Word, state: ShellState): string {
  const value = word.parts?.map((part) => expandPart(part, state)).join('') ?? word.value;
  return word.text.startsWith('~/') ? homedir() + value.slice(1) : value;
}

/** The arguments that a word becomes. `"$@"` and a variable without quotes may give several. */
export function expandArguments(word: Word, state: ShellState): Argument[] {
  const { text } = word;
  if (/^"?\$\{?[@*]\}?"?$/.test(text)) {
    return state.parameters.slice(1).map((value) => ({ value, text: quoteWord(value) }));
  }
  const whole = expandWord(word, state);
  const values = /^\$\{?\w+\}?$/.test(text) ? whole.split(/\s+/).filter(Boolean) : [whole];
  return values.map((value) => ({ value, text: values.length > 1 ? quoteWord(value) : text }));
}
