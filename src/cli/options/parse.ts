import { parseArgs } from 'node:util';
import { Failure } from '../../system/failure.ts';
import { getOwn } from '../../system/get-own.ts';
import { nearest } from '../../text/nearest.ts';
import { COMMANDS } from './table.ts';
import type { Command, CommandName } from './table.ts';

type OptionValues<Options> = {
  readonly [Name in keyof Options]: Options[Name] extends { repeats: true }
    ? readonly string[]
    : Options[Name] extends { value: string }
      ? string | undefined
      : boolean;
};

/** An option on a command line, by its long name. A flag has no value. */
export interface GivenOption {
  readonly name: string;
  readonly value?: string;
}

/** A command's arguments: the value of each option under its name, the options in order, and the other words. */
export type CommandLine<Name extends CommandName> = OptionValues<
  (typeof COMMANDS)[Name]['options']
> & { readonly given: readonly GivenOption[]; readonly words: readonly string[] };

/** A Failure over wrong usage, which ends by pointing to the command's help. */
export function failWithCommandHelp(command: CommandName, problem: string): Failure {
  return new Failure(`${problem}\nSee:`, { ownCommand: [command, '--help'] });
}

function refuseOption(command: CommandName, typed: string): never {
  const names = Object.keys(COMMANDS[command].options);
  const [close] = typed.startsWith('--') ? nearest(typed.slice(2), names) : [];
  if (close) throw new Failure(`there is no option ${typed}.\nDid you mean --${close}?`);
  throw failWithCommandHelp(command, `${command} does not take "${typed}".`);
}

/** Reads a command's arguments by the table. It throws a Failure where they do not fit. */
export function parseCommandLine<Name extends CommandName>(
  command: Name,
  args: readonly string[],
): CommandLine<Name> {
  const { options, maxWords = 0 }: Command = COMMANDS[command];
  const fail = (problem: string): Failure => failWithCommandHelp(command, problem);
  const types = Object.entries(options).map(
    ([name, option]) => [name, { ...option, type: option.value ? 'string' : 'boolean' }] as const,
  );
  // In strict mode, Node would word the errors, and refuse any value that starts with a dash.
  const config = { args: [...args], options: Object.fromEntries(types), strict: false };
  const given: GivenOption[] = [];
  const words: string[] = [];
  for (const token of parseArgs({ ...config, tokens: true }).tokens) {
    if (token.kind === 'positional') words.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const option = getOwn(options, name) ?? refuseOption(command, rawName);
    if (option.value) {
      // An unset variable in a CI line leaves `--from --to HEAD`.
      const isOption = !inlineValue && getOwn(options, /^--([^=]+)/.exec(value ?? '')?.[1] ?? '');
      if (value === undefined || isOption) throw fail(`${rawName} needs a value.`);
    } else if (value !== undefined) {
      // commitlint's parser takes --verbose=true and --color=false.
      if (option.takesWord) words.push(value);
      else if (value === 'false') continue;
      else if (value !== 'true') throw fail(`${rawName} takes no value.`);
    }
    given.push({ name, value: option.value && value });
  }
  if (words.length > maxWords) throw fail(`${command} does not take "${words[maxWords]}".`);
  const values = Object.entries(options).map(([name, { value, repeats }]) => {
    const all = given.filter((each) => each.name === name).map((each) => each.value);
    return [name, repeats ? all : value ? all.at(-1) : all.length > 0];
  });
  return { ...Object.fromEntries(values), given, words } as CommandLine<Name>;
}
