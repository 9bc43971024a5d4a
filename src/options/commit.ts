import { Failure } from '../text/failure.ts';
import { unifyLineEnds } from '../text/lines.ts';
import { scan } from './scan.ts';
import type { Given } from './scan.ts';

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
/** What joins the values of a field option that is given more than once. */
const GLUE = new Map([
  ['scope', ','],
  ['body', '\n\n'],
  ['issues', '\n'],
]);

/** Where the form's first text comes from. */
export type Source =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'commit'; readonly revision: string }
  | { readonly kind: 'alias'; readonly name: string }
  | { readonly kind: 'draft' | 'model' };

/** The command line of `cz-ink`, understood. */
export interface CommitOptions {
  /** Whether an option was given, by its long name. */
  readonly has: (...names: string[]) => boolean;
  /** Whether the form is left out. */
  readonly unattended: boolean;
  readonly config: string | undefined;
  readonly source: Source | undefined;
  readonly fields: Readonly<Record<string, string>>;
  readonly signoff: boolean;
  readonly trailers: readonly string[];
  /** The words for `git commit`. */
  readonly forGit: readonly string[];
  /** The same, with those that cz-ink would carry out itself. */
  readonly allForGit: readonly string[];
  readonly paths: readonly string[];
}

function parseFieldOption({ name, value = '' }: Given): [string, string] {
  if (name !== 'field') return [name === 'issue' ? 'issues' : name, value];
  const [, field, text] = /^([^=]+)=([^]*)$/.exec(value) ?? [];
  if (field === undefined || text === undefined) {
    throw new Failure(`--field needs NAME=VALUE, as in ticket=SHOP-42, and got "${value}".`);
  }
  return [field, text];
}

function fieldsIn(options: readonly Given[]): Record<string, string> {
  const fields = new Map<string, string>();
  for (const [name, text] of options
    .filter((each) => FIELDS.includes(each.name))
    .map(parseFieldOption)) {
    const earlier = GLUE.has(name) && fields.get(name);
    fields.set(name, (earlier ? earlier + GLUE.get(name) : '') + unifyLineEnds(text));
  }
  return Object.fromEntries(fields);
}

function sourceIn(options: readonly Given[], aliases: readonly string[]): Source | undefined {
  const values = (...names: string[]): string[] =>
    options.filter(({ name }) => names.includes(name)).map(({ value = '' }) => value);
  const paragraphs = values('message');
  const text = unifyLineEnds(paragraphs.filter(Boolean).join('\n\n'));
  const sources: (readonly [string, Source])[] = [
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

/** Reads the command line of `cz-ink`. Fails with a Failure where it makes no sense. */
export function parseCommitOptions(args: readonly string[]): CommitOptions {
  const { options, words, after } = scan(args, OURS);
  const has = (...names: string[]): boolean => options.some(({ name }) => names.includes(name));
  const last = (...names: string[]): Given | undefined =>
    options.findLast(({ name }) => names.includes(name));
  // `:/src` and `:(top)src` are paths.
  const isAlias = (word: string): boolean => /^:[^\s/(!^:]/.test(word);
  const source = sourceIn(
    options,
    words.filter(isAlias).map((word) => word.slice(1)),
  );
  const gits = options.filter(({ name }) => ![...OURS.valued, ...OURS.flags].includes(name));
  // git takes --reset-author only beside --amend or -C, and -C never reaches it.
  const spent = source?.kind === 'commit' && !has('amend') ? ['reset-author'] : [];
  return {
    has,
    unattended:
      has('yes', 'retry') ||
      source?.kind === 'alias' ||
      last('edit', 'no-edit')?.name === 'no-edit',
    config: last('config')?.value,
    source,
    fields: fieldsIn(options),
    signoff: last('signoff', 'no-signoff')?.name === 'signoff',
    trailers: options.flatMap(({ name, value }) => (name === 'trailer' && value) || []),
    forGit: gits.flatMap(({ name, words }) =>
      [...TAKEN_OVER, ...spent].includes(name) ? [] : words,
    ),
    allForGit: gits.flatMap(({ words }) => words),
    paths: [...words.filter((word) => !isAlias(word)), ...after],
  };
}
