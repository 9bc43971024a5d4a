import { resolve } from 'node:path';
import { isSamePath } from '../system/paths.ts';
import { getOwn } from '../system/get-own.ts';
import { UNKNOWN } from './expand.ts';
import type { Argument } from './expand.ts';
import { quoteWord } from '../system/shell.ts';

/** A command in a hook that starts commitlint or cz-ink, and what it asks for. Paths are absolute. */
export interface LintCall {
  /** `commitlint`, or the cz-ink command: `check`, `commit-msg` or `prepare-commit-msg`. */
  readonly command: string;
  /** The folder that it lints in, after every `cd` and `--cwd`. */
  readonly folder: string;
  /** The folder whose node_modules holds the program, where the command says so. */
  readonly packageFolder?: string;
  readonly config?: string;
  /** The value of `--config` as shell text. It is there even where `config` cannot be worked out. */
  readonly configText?: string;
  /** commitlint's `--extends` and `--parser-preset`. */
  readonly extends: readonly string[];
  readonly parserPreset?: string;
  readonly strict: boolean;
  /** Whether a config with no rules gives way to config-conventional, as `--default-config` asks. */
  readonly defaultConfig?: boolean;
  readonly autofix?: boolean;
  readonly fromHistory?: boolean;
  /** Whether a `cz-ink hook` line can do all that the command does. */
  readonly isReplaceable: boolean;
  /** The hook's file, then each script or package.json that leads to the command. */
  readonly files: readonly string[];
}

const SHORT_OPTIONS: Readonly<Record<string, string>> = {
  c: 'color',
  d: 'cwd',
  e: 'edit',
  E: 'env',
  g: 'config',
  h: 'help',
  p: 'parser-preset',
  q: 'quiet',
  s: 'strict',
  v: 'version',
  V: 'verbose',
  x: 'extends',
};
const NOT_LINTING = ['help', 'version', 'print-config'];
/** The options that `cz-ink hook` has too, or that only change how commitlint's report looks. */
const REPLACEABLE_OPTION =
  /^(?:edit|env|config|default-config|cwd|(?:no-)?(?:strict|color|verbose|quiet))$/;

/** Each option by its long name, with the words that follow it. */
function groupOptions(args: readonly Argument[]): Map<string, Argument[]> {
  const options = new Map<string, Argument[]>();
  let values: Argument[] = [];
  for (const arg of args) {
    const [, long, letters = '', joined] =
      /^(?:--([\w-]+)|-(\w+))(?:=([^]*))?$/.exec(arg.value) ?? [];
    const names = long ? [long] : [...letters].map((each) => getOwn(SHORT_OPTIONS, each) ?? each);
    if (names.length === 0) values.push(arg);
    for (const name of names) options.set(name, (values = options.get(name) ?? []));
    if (joined === undefined) continue;
    const text = /^-[\w-]+=([^]*)/.exec(arg.text)?.[1] ?? quoteWord(joined);
    values.push({ value: joined, text });
  }
  return options;
}

function nameCommand(program: string, args: readonly Argument[]): string | undefined {
  if (/(?:^|\/)commitlint(?:@[^/]*|\/cli\.js)?$|@commitlint\/cli\b/.test(program)) {
    return 'commitlint';
  }
  if (!isCzInk(program)) return undefined;
  const [first, ...rest] = args.map(({ value }) => value);
  if (first === 'check') return first;
  return first === 'hook' ? rest.find((word) => /^(?:prepare-)?commit-msg$/.test(word)) : undefined;
}

/** Whether a call lints just as a bare `commitlint --edit` in the repository's root would. */
export function isDefaultCall(call: LintCall, root: string): boolean {
  const { folder, packageFolder = root, configText, parserPreset, strict } = call;
  const hasOptions =
    strict ||
    call.defaultConfig ||
    call.fromHistory ||
    call.extends.length > 0 ||
    (configText ?? parserPreset) !== undefined;
  return isSamePath(folder, root) && isSamePath(packageFolder, root) && !hasOptions;
}

/** Whether a word names the cz-ink program. */
export function isCzInk(program: string): boolean {
  return /(?:^|\/)cz-ink(?:\.cjs|@[^/]*)?$/.test(program);
}

/** Reads a command that runs in `start`. Undefined unless it lints. */
export function parseLintCall(
  program: string,
  args: readonly Argument[],
  start: string,
  files: readonly string[],
): LintCall | undefined {
  const command = nameCommand(program, args);
  const options = groupOptions(args);
  if (!command || NOT_LINTING.some((name) => options.has(name))) return undefined;
  const readValue = (name: string): string | undefined => options.get(name)?.[0]?.value;
  const isOn = (name: string): boolean => options.has(name) && readValue(name) !== 'false';
  const resolveKnown = (from: string, path: string | undefined): string | undefined =>
    path === undefined || path.includes(UNKNOWN) ? undefined : resolve(from, path);

  const folder = resolveKnown(start, readValue('cwd') ?? '.');
  const configArgument = options.get('config')?.[0];
  const packagePath = /^(?!node_modules\/)(.+?)\/node_modules\//.exec(program)?.[1];
  const readsFile = options.has('edit') || options.has('env');
  // An unknown word may hold more options, unless it is the value of one that we carry over.
  const values = ['edit', 'config'].map((name) => options.get(name)?.[0]?.value);
  const hidesOptions = args.some(({ value }) => value === UNKNOWN && !values.includes(value));
  return {
    command,
    folder: folder ?? start,
    packageFolder: resolveKnown(start, packagePath),
    config: resolveKnown(folder ?? start, configArgument?.value),
    configText: configArgument?.text,
    extends: (options.get('extends') ?? []).map(({ value }) => value),
    parserPreset: readValue('parser-preset'),
    strict: isOn('strict'),
    defaultConfig: isOn('default-config'),
    autofix: isOn('autofix'),
    fromHistory: isOn('from-history'),
    isReplaceable:
      readsFile &&
      folder !== undefined &&
      !hidesOptions &&
      !configArgument?.text.includes(UNKNOWN) &&
      [...options.keys()].every((name) => REPLACEABLE_OPTION.test(name)),
    files,
  };
}
