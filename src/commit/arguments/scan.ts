import { Failure, failWithHelp } from '../../system/failure.ts';
import { nearest } from '../../text/nearest.ts';
import { getOwn } from '../../system/get-own.ts';
import {
  FLAGS,
  JOINED_OPTIONS,
  listOptionNames,
  LONG_NAMES,
  VALUE_OPTIONS,
} from './git-options.ts';
import type { OptionName } from './git-options.ts';

/** One option on the command line. One that we do not know keeps the name that was typed. */
export interface ScannedOption extends OptionName {
  readonly value?: string;
  /** The words that pass it on to git. */
  readonly words: readonly string[];
}

/** A command line, split. Its questions follow git: the last option wins, and `--no-x` undoes `--x`. */
export interface ScannedArguments {
  readonly options: readonly ScannedOption[];
  /** The words before `--` that are no options. */
  readonly words: readonly string[];
  /** The words after `--`. */
  readonly after: readonly string[];
  /** Whether any of these options is in effect, by its long name. */
  readonly has: (...names: string[]) => boolean;
  /** The last that was given of these options, negated or not. */
  readonly last: (...names: string[]) => ScannedOption | undefined;
  /** The values of an option, since it was last negated. */
  readonly values: (name: string) => string[];
}

/** Our own options by name, which is never cut short. One without a `value` is a flag. */
type OwnOptions = Readonly<Record<string, { readonly value?: string }>>;

const END_OF_OPTIONS = ['--', '--end-of-options'];

function valueAfter(option: string, rest: string[]): string {
  const value = rest.shift();
  if (value === undefined) throw failWithHelp(`${option} needs a value.`);
  return value;
}

function resolveName(typed: string, ownOptions: readonly string[]): OptionName {
  const unknown = { name: typed, negated: false };
  if (ownOptions.includes(typed)) return unknown;
  const names = listOptionNames(typed);
  // git would find the slip too, but only once the whole message is written.
  const [close] = names.length === 0 && !typed.startsWith('no-') ? nearest(typed, ownOptions) : [];
  if (close) throw new Failure(`there is no option --${typed}.\nDid you mean --${close}?`);
  return (names.length === 1 && names[0]) || unknown;
}

function scanLong(word: string, rest: string[], ownOptions: OwnOptions): ScannedOption {
  const [, typed = '', joined] = /^--([^=]*)(?:=([^]*))?$/.exec(word) ?? [];
  const { name, negated } = resolveName(typed, Object.keys(ownOptions));
  const own = getOwn(ownOptions, name);
  const isFlag = negated || (own ? !own.value : FLAGS.includes(name));
  if (isFlag && joined !== undefined) throw failWithHelp(`--${typed} takes no value.`);
  if (name === 'fixup' && !negated && joined === undefined && /^-/.test(rest[0] ?? '-')) {
    if (typed === name) return { name, negated, words: [word] };
    throw new Failure(
      `git reads --${typed} as --fixup, which needs a commit.\n` +
        'Write --autofix to repair the message, or --fixup to choose the commit.',
    );
  }
  if (isFlag || joined !== undefined || !(own || VALUE_OPTIONS.includes(name))) {
    return { name, negated, value: joined, words: [word] };
  }
  const value = valueAfter(word, rest);
  return { name, negated, value, words: [word, value] };
}

function scanShort(word: string, rest: string[]): ScannedOption[] {
  const found: ScannedOption[] = [];
  const letters = [...word.slice(1)];
  for (let letter = letters.shift(); letter; letter = letters.shift()) {
    const [option, name] = [`-${letter}`, getOwn(LONG_NAMES, letter) ?? letter];
    const joined = letters.join('');
    if (JOINED_OPTIONS.includes(name))
      return [...found, { name, negated: false, words: [option + joined] }];
    if (VALUE_OPTIONS.includes(name)) {
      const value = joined || valueAfter(option, rest);
      return [...found, { name, negated: false, value, words: [option, value] }];
    }
    // `-n` is `--no-verify`.
    const negated = letter === 'n';
    found.push({ name: negated ? 'verify' : name, negated, words: [option] });
  }
  return found;
}

/** Splits a command line as git does: into options, the words between them, and those after `--`. */
export function scan(args: readonly string[], ownOptions: OwnOptions = {}): ScannedArguments {
  const rest = [...args];
  const options: ScannedOption[] = [];
  const words: string[] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (END_OF_OPTIONS.includes(word)) break;
    if (word.startsWith('--')) options.push(scanLong(word, rest, ownOptions));
    else if (/^-./.test(word)) options.push(...scanShort(word, rest));
    else words.push(word);
  }
  const last = (...names: string[]): ScannedOption | undefined =>
    options.findLast(({ name }) => names.includes(name));
  const values = (wanted: string): string[] => {
    const all = options.filter(({ name }) => name === wanted);
    return all
      .slice(all.findLastIndex(({ negated }) => negated) + 1)
      .map(({ value = '' }) => value);
  };
  const has = (...names: string[]): boolean => names.some((name) => values(name).length > 0);
  return { options, words, after: rest, has, last, values };
}
