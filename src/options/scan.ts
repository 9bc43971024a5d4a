import { Failure } from '../text/failure.ts';
import { nearest } from '../text/nearest.ts';
import { own } from '../text/own.ts';
import { fullNames, JOINED, SHORT, VALUED } from './git-options.ts';

/** One option on the command line. */
export interface ScannedOption {
  /** Its long name, where it has one that we know. */
  readonly name: string;
  readonly value?: string;
  /** The words that pass it on to git. */
  readonly words: readonly string[];
}

/** A command line, split. */
export interface ScannedArguments {
  readonly options: readonly ScannedOption[];
  /** The words before `--` that are no options. */
  readonly words: readonly string[];
  /** The words after `--`. */
  readonly after: readonly string[];
  /** Whether any of these options was given, by its long name. */
  readonly has: (...names: string[]) => boolean;
  /** The last that was given of these options. */
  readonly last: (...names: string[]) => ScannedOption | undefined;
}

/** Our own options, which are never cut short. */
export interface OwnOptions {
  readonly valued: readonly string[];
  readonly flags: readonly string[];
}

function valueAfter(option: string, rest: string[]): string {
  const value = rest.shift();
  if (value === undefined) throw new Failure(`${option} needs a value.\nSee: cz-ink --help`);
  return value;
}

function resolveName(typed: string, ours: readonly string[]): string {
  if (ours.includes(typed)) return typed;
  const [only = typed, ...others] = fullNames(typed);
  // git would find the slip too, but only once the whole message is written.
  const [close] =
    fullNames(typed).length === 0 && !typed.startsWith('no-') ? nearest(typed, ours) : [];
  if (close) throw new Failure(`there is no option --${typed}.\nDid you mean --${close}?`);
  return others.length === 0 ? only : typed;
}

function scanLong(word: string, rest: string[], ours: OwnOptions): ScannedOption {
  const [, typed = '', joined] = /^--([^=]*)(?:=([^]*))?$/.exec(word) ?? [];
  if (ours.flags.includes(typed) && joined !== undefined) {
    throw new Failure(`--${typed} takes no value.\nSee: cz-ink --help`);
  }
  const name = resolveName(typed, [...ours.valued, ...ours.flags]);
  if (joined !== undefined || ![...ours.valued, ...VALUED].includes(name)) {
    return { name, value: joined, words: [word] };
  }
  const value = valueAfter(word, rest);
  return { name, value, words: [word, value] };
}

function scanShort(word: string, rest: string[]): ScannedOption[] {
  const found: ScannedOption[] = [];
  const letters = [...word.slice(1)];
  for (let letter = letters.shift(); letter; letter = letters.shift()) {
    const [option, name] = [`-${letter}`, own(SHORT, letter) ?? letter];
    const joined = letters.join('');
    if (JOINED.includes(name)) return [...found, { name, words: [option + joined] }];
    if (VALUED.includes(name)) {
      const value = joined || valueAfter(option, rest);
      return [...found, { name, value, words: [option, value] }];
    }
    found.push({ name, words: [option] });
  }
  return found;
}

/** Splits a command line as git does: into options, the words between them, and those after `--`. */
export function scan(args: readonly string[], ours: OwnOptions): ScannedArguments {
  const rest = [...args];
  const options: ScannedOption[] = [];
  const words: string[] = [];
  for (let word = rest.shift(); word !== undefined && word !== '--'; word = rest.shift()) {
    if (word.startsWith('--')) options.push(scanLong(word, rest, ours));
    else if (/^-./.test(word)) options.push(...scanShort(word, rest));
    else words.push(word);
  }
  const last = (...names: string[]): ScannedOption | undefined =>
    options.findLast(({ name }) => names.includes(name));
  return { options, words, after: rest, last, has: (...names) => last(...names) !== undefined };
}
