import { FIELD } from '../message/fields.ts';
import { Failure } from '../text/failure.ts';
import { unifyLineEnds } from '../text/lines.ts';
import { scan } from './scan.ts';
import type { ScannedArguments, ScannedOption } from './scan.ts';
import { USAGE } from './usage.ts';
import type { InfoRequest } from './usage.ts';

const FIELDS = ['type', 'scope', 'subject', 'body', 'breaking', 'issue', 'field'];
const OURS = {
  valued: [...FIELDS, 'alias', 'config'],
  flags: ['yes', 'print', 'retry', 'ai', 'help', 'version'],
};
/** git's options that cz-ink carries out itself, so that the preview shows their result. */
const TAKEN_OVER = [
  ...['message', 'file', 'reuse-message', 'reedit-message', 'template'],
  ...['edit', 'no-edit', 'signoff', 'no-signoff', 'trailer'],
];
/** With any of these, git has something to commit, or finds out later, whatever is staged. */
const MAY_BE_EMPTY = [
  'allow-empty',
  'amend',
  'patch',
  'interactive',
  'pathspec-from-file',
  'print',
];
const DRY_RUNS = ['dry-run', 'short', 'porcelain', 'long', 'null'];
/** What joins the values of a field option that is given more than once. */
const GLUE = new Map<string, string>([
  [FIELD.scope, ','],
  [FIELD.body, '\n\n'],
  [FIELD.issues, '\n'],
]);

/** Where the form's first text comes from. */
export type MessageSource =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'commit'; readonly revision: string }
  | { readonly kind: 'alias'; readonly name: string }
  | { readonly kind: 'draft' | 'model' };

/** What `cz-ink`, with no command, is asked to do. */
export interface CommitRequest {
  readonly command: 'commit';
  /** True where no form is shown: `--yes`, `--retry`, `--no-edit` or an alias. */
  readonly unattended: boolean;
  /** `--print` */
  readonly printOnly: boolean;
  readonly config: string | undefined;
  readonly source: MessageSource | undefined;
  /** The values of `--type`, `--subject` and the other field options, by field. */
  readonly fields: Readonly<Record<string, string>>;
  readonly signoff: boolean;
  readonly trailers: readonly string[];
  readonly amend: boolean;
  /** `-a` */
  readonly all: boolean;
  /** `-i` */
  readonly include: boolean;
  readonly paths: readonly string[];
  readonly resetAuthor: boolean;
  /** True where git may commit although nothing is staged now, as with `--allow-empty` or `-p`. */
  readonly mayBeEmpty: boolean;
  /** True where git only reports what it would commit. */
  readonly dryRun: boolean;
  /** The options that are passed on to `git commit`, as they were typed. */
  readonly forGit: readonly string[];
}

/** A `git commit` whose message git writes itself, as with `--fixup`. */
export interface PassThroughRequest {
  readonly command: 'pass-through';
  readonly gitArguments: readonly string[];
}

function parseFieldOption({ name, value = '' }: ScannedOption): [string, string] {
  if (name !== 'field') return [name === 'issue' ? FIELD.issues : name, value];
  const [, field, text] = /^([^=]+)=([^]*)$/.exec(value) ?? [];
  if (field === undefined || text === undefined) {
    throw new Failure(`--field needs NAME=VALUE, as in ticket=SHOP-42, and got "${value}".`);
  }
  return [field, text];
}

function collectFields(options: readonly ScannedOption[]): Record<string, string> {
  const fields = new Map<string, string>();
  for (const [name, text] of options
    .filter((each) => FIELDS.includes(each.name))
    .map(parseFieldOption)) {
    const earlier = GLUE.has(name) && fields.get(name);
    fields.set(name, (earlier ? earlier + GLUE.get(name) : '') + unifyLineEnds(text));
  }
  return Object.fromEntries(fields);
}

function findSource(
  options: readonly ScannedOption[],
  aliases: readonly string[],
): MessageSource | undefined {
  const values = (...names: string[]): string[] =>
    options.filter(({ name }) => names.includes(name)).map(({ value = '' }) => value);
  const paragraphs = values('message');
  const text = unifyLineEnds(paragraphs.filter(Boolean).join('\n\n'));
  const sources: (readonly [string, MessageSource])[] = [
    ...paragraphs.slice(-1).map(() => ['-m', { kind: 'text', text }] as const),
    ...values('file').map((path) => ['-F', { kind: 'file', path }] as const),
    ...values('reuse-message', 'reedit-message').map(
      (revision) => ['-C', { kind: 'commit', revision }] as const,
    ),
    ...[...values('alias'), ...aliases].map(
      (name) => ['--alias', { kind: 'alias', name }] as const,
    ),
    ...values('retry')
      .slice(-1)
      .map(() => ['--retry', { kind: 'draft' }] as const),
    ...values('ai')
      .slice(-1)
      .map(() => ['--ai', { kind: 'model' }] as const),
  ];
  if (sources.length > 1) {
    const names = sources.map(([name]) => name).join(' and ');
    throw new Failure(`${names} each give the message.\nUse one of them.`);
  }
  // As in git, a template counts only where nothing else gives the message.
  const template = values('template').at(-1);
  return sources[0]?.[1] ?? (template ? { kind: 'file', path: template } : undefined);
}

/** `:typo` names an alias, while `:/src` and `:(top)src` are paths. */
const isAlias = (word: string): boolean => /^:[^\s/(!^:]/.test(word);

const isForGit = ({ name }: ScannedOption): boolean =>
  ![...OURS.valued, ...OURS.flags].includes(name);

/** Splits the command line of `cz-ink` into its own options, git's, and paths. */
export function scanCommitArguments(args: readonly string[]): ScannedArguments {
  return scan(args, OURS);
}

/** Reads a scanned command line as a commit. It throws a Failure where the options conflict. */
export function toCommitRequest(scanned: ScannedArguments): CommitRequest {
  const { options, words, after, has, last } = scanned;
  const aliases = words.filter(isAlias).map((word) => word.slice(1));
  const source = findSource(options, aliases);
  // git takes --reset-author only beside --amend or -C, and -C never reaches it.
  const withheld = source?.kind === 'commit' && !has('amend') ? ['reset-author'] : [];
  return {
    command: 'commit',
    unattended:
      has('yes', 'retry') ||
      source?.kind === 'alias' ||
      last('edit', 'no-edit')?.name === 'no-edit',
    printOnly: has('print'),
    config: last('config')?.value,
    source,
    fields: collectFields(options),
    signoff: last('signoff', 'no-signoff')?.name === 'signoff',
    trailers: options.flatMap(({ name, value }) => (name === 'trailer' && value) || []),
    amend: has('amend'),
    all: has('all'),
    include: has('include'),
    paths: [...words.filter((word) => !isAlias(word)), ...after],
    resetAuthor: has('reset-author'),
    mayBeEmpty: has(...MAY_BE_EMPTY),
    dryRun: has(...DRY_RUNS),
    forGit: options
      .filter((option) => isForGit(option) && ![...TAKEN_OVER, ...withheld].includes(option.name))
      .flatMap((option) => option.words),
  };
}

/** Reads the command line of `cz-ink` with no command. */
export function parseCommitRequest(
  args: readonly string[],
): CommitRequest | PassThroughRequest | InfoRequest {
  const scanned = scanCommitArguments(args);
  const request = toCommitRequest(scanned);
  if (scanned.has('help')) return { command: 'help', text: USAGE };
  if (scanned.has('version')) return { command: 'version' };
  if (!scanned.has('fixup', 'squash')) return request;
  // git writes these messages itself, and commitlint ignores them.
  if (request.printOnly || Object.keys(request.fields).length > 0) {
    throw new Failure(
      'git writes the message of --fixup and --squash.\nLeave out --print and the fields.',
    );
  }
  const options = scanned.options.filter(isForGit).flatMap(({ words }) => words);
  return { command: 'pass-through', gitArguments: [...options, '--', ...request.paths] };
}
