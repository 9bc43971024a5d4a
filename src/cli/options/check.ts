import { parseArgs } from 'node:util';
import type { CommitSelection } from '../../branch/select-commits.ts';
import { Failure, failWithHelp } from '../../text/failure.ts';
import { getOwn } from '../../text/get-own.ts';
import { nearest } from '../../text/nearest.ts';

/** Most of these are commitlint's too, so that `cz-ink check` can take its place in a script. */
const OPTIONS = {
  from: { type: 'string', short: 'f' },
  to: { type: 'string', short: 't' },
  last: { type: 'boolean', short: 'l' },
  'from-last-tag': { type: 'boolean' },
  'git-log-args': { type: 'string' },
  branch: { type: 'boolean' },
  'skip-author': { type: 'string' },
  'no-fixups': { type: 'boolean' },
  /** Its file is optional, and so is read as a word of its own. */
  edit: { type: 'boolean', short: 'e' },
  env: { type: 'string', short: 'E' },
  fix: { type: 'boolean' },
  autofix: { type: 'boolean' },
  json: { type: 'boolean' },
  strict: { type: 'boolean', short: 's' },
  quiet: { type: 'boolean', short: 'q' },
  verbose: { type: 'boolean', short: 'V' },
  config: { type: 'string', short: 'g' },
  'default-config': { type: 'boolean' },
  extends: { type: 'string', short: 'x' },
  'parser-preset': { type: 'string', short: 'p' },
  cwd: { type: 'string', short: 'd' },
  'help-url': { type: 'string', short: 'H' },
  // The report has no colour and one format, so these three change nothing.
  color: { type: 'boolean', short: 'c' },
  'no-color': { type: 'boolean' },
  'legacy-output': { type: 'boolean' },
} as const;

type OptionName = keyof typeof OPTIONS;

/** What both kinds of check share. */
export interface CheckSettings {
  readonly json: boolean;
  /** Refuse warnings too, with commitlint's exit statuses. */
  readonly strict: boolean;
  /** `quiet` prints no report, and `verbose` names what passes too. */
  readonly report: 'quiet' | 'normal' | 'verbose';
  readonly config: string | undefined;
  readonly defaultConfig: boolean;
  /** Shared configs to add to the project's own. */
  readonly extends: readonly string[];
  readonly parserPreset: string | undefined;
  /** The folder to work in. */
  readonly cwd: string | undefined;
  readonly helpUrl: string | undefined;
}

/** What `cz-ink check` is asked to do with one message. */
export interface CheckRequest extends CheckSettings {
  readonly command: 'check';
  /** The file that holds the message; `-` is standard input. Without one, it is git's COMMIT_EDITMSG. */
  readonly file: string | undefined;
  /** As with commitlint's `--edit`, the file's path starts at the repository's root. */
  readonly isFromRoot: boolean;
  readonly fix: boolean;
}

/** What `cz-ink check` is asked to do with commits that exist. */
export interface CheckRangeRequest extends CheckSettings {
  readonly command: 'check-range';
  readonly selection: CommitSelection;
  /** Arguments of `git log` that narrow the selection. */
  readonly gitLogArguments: readonly string[];
  /** A commit is skipped if its author's name or address contains any of these. */
  readonly skippedAuthors: readonly string[];
  readonly refusesFixups: boolean;
}

/** The values of each option that was given, and the other words. */
interface CommandLine {
  readonly options: ReadonlyMap<OptionName, readonly string[]>;
  readonly words: readonly string[];
}

function refuseOption(name: string, typed: string): never {
  const [close] = typed.startsWith('--') ? nearest(name, Object.keys(OPTIONS)) : [];
  if (close) throw new Failure(`there is no option ${typed}.\nDid you mean --${close}?`);
  throw failWithHelp(`check does not take "${typed}".`);
}

function readCommandLine(args: readonly string[]): CommandLine {
  const options = new Map<OptionName, string[]>();
  const words: string[] = [];
  const { tokens } = parseArgs({ args: [...args], options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === 'positional') words.push(token.value);
    if (token.kind !== 'option') continue;
    const { rawName, value } = token;
    const name = token.name as OptionName;
    const { type } = getOwn<{ type: string }>(OPTIONS, name) ?? refuseOption(name, rawName);
    // An unset variable in a CI line leaves `--from --to HEAD`.
    const isOption = name !== 'git-log-args' && !token.inlineValue && value?.startsWith('--');
    if (type === 'string' && (value === undefined || isOption))
      throw failWithHelp(`${rawName} needs a value.`);
    if (name === 'edit' && value !== undefined) words.push(value);
    else if (type === 'boolean' && value !== undefined) {
      // commitlint's parser takes --verbose=true and --color=false.
      if (value === 'false') continue;
      if (value !== 'true') throw failWithHelp(`${rawName} takes no value.`);
    }
    options.set(name, [...(options.get(name) ?? []), value ?? '']);
  }
  if (words[1] !== undefined) throw failWithHelp(`check does not take "${words[1]}".`);
  return { options, words };
}

/** Fails where two options each say what to check. */
function requireOneSource({ options, words }: CommandLine): void {
  const findGiven = (...names: OptionName[]): string[] =>
    names.filter((name) => options.has(name)).map((name) => `--${name}`);
  const given = [
    [...findGiven('edit'), ...words.map((word) => `"${word}"`)],
    findGiven('env'),
    findGiven('from', 'to', 'from-last-tag'),
    findGiven('last'),
    findGiven('branch'),
  ].flatMap((each) => each.slice(0, 1));
  if (given.length < 2) return;
  throw new Failure(`${given.join(' and ')} each say what to check.\nUse one of them.`);
}

function readSelection({ options }: CommandLine): CommitSelection | undefined {
  const [from, to] = [options.get('from')?.at(-1), options.get('to')?.at(-1)];
  if (options.has('last')) return { kind: 'one', revision: 'HEAD' };
  if (options.has('branch')) return { kind: 'branch' };
  if (options.has('from-last-tag') && !from)
    return { kind: 'range', from: undefined, to, fromLastTag: true };
  return from === undefined && to === undefined ? undefined : { kind: 'range', from, to };
}

function readFile({ options, words }: CommandLine): string | undefined {
  const variable = options.get('env')?.at(-1);
  if (variable === undefined)
    return options.has('edit') ? words[0] || undefined : (words[0] ?? '-');
  const file = process.env[variable];
  if (file) return file;
  throw new Failure(`--env names the variable ${variable}, which is not set.`);
}

function refuseFix(selection: CommitSelection): never {
  const from = selection.kind === 'range' && selection.from ? ['--from', selection.from] : [];
  throw new Failure('check --fix repairs one message, and no commits.\nFor commits, run:', {
    ownCommand: ['reword', ...(selection.kind === 'one' ? ['HEAD'] : from), '--yes'],
  });
}

/** Reads the arguments of `cz-ink check`. */
export function parseCheckRequest(args: readonly string[]): CheckRequest | CheckRangeRequest {
  const line = readCommandLine(args);
  const { options } = line;
  requireOneSource(line);
  const settings: CheckSettings = {
    json: options.has('json'),
    strict: options.has('strict'),
    report: options.has('quiet') ? 'quiet' : options.has('verbose') ? 'verbose' : 'normal',
    config: options.get('config')?.at(-1),
    defaultConfig: options.has('default-config'),
    extends: options.get('extends') ?? [],
    parserPreset: options.get('parser-preset')?.at(-1),
    cwd: options.get('cwd')?.at(-1),
    helpUrl: options.get('help-url')?.at(-1),
  };
  const fix = options.has('fix') || options.has('autofix');
  const selection = readSelection(line);
  if (!selection) {
    const stray = (['git-log-args', 'skip-author', 'no-fixups'] as const).find((name) =>
      options.has(name),
    );
    if (stray) throw new Failure(`--${stray} applies to commits.\nAdd --branch, --last or --from.`);
    const isFromRoot = options.has('edit') || options.has('env');
    return { command: 'check', ...settings, file: readFile(line), isFromRoot, fix };
  }
  if (fix) refuseFix(selection);
  const skippedAuthors = options.get('skip-author') ?? [];
  if (skippedAuthors.includes('')) throw failWithHelp('--skip-author needs a value.');
  return {
    command: 'check-range',
    ...settings,
    selection,
    gitLogArguments: options.get('git-log-args')?.flatMap((each) => each.match(/\S+/g) ?? []) ?? [],
    skippedAuthors,
    refusesFixups: options.has('no-fixups'),
  };
}

/** Whether a check prints something for a program, which a config's own output would spoil. */
export function printsData(request: CheckRequest | CheckRangeRequest): boolean {
  return request.json || (request.command === 'check' && request.fix);
}
