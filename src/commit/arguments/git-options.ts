/** The long options of `git commit` that take a value, in the next word or after `=`. */
export const VALUE_OPTIONS = [
  'author',
  'cleanup',
  'date',
  'file',
  'fixup',
  'inter-hunk-context',
  'message',
  'pathspec-from-file',
  'reedit-message',
  'reuse-message',
  'squash',
  'template',
  'trailer',
  'unified',
];

/** The options that take no value. */
export const FLAGS = [
  'ahead-behind',
  'all',
  'allow-empty',
  'allow-empty-message',
  'amend',
  'branch',
  'dry-run',
  'edit',
  'include',
  'interactive',
  'long',
  'null',
  'only',
  'patch',
  'pathspec-file-nul',
  'porcelain',
  'post-rewrite',
  'quiet',
  'reset-author',
  'short',
  'signoff',
  'status',
  'verbose',
  'verify',
];

/** The options that may take a value, but only in their own word, as in `-Skey`. */
export const JOINED_OPTIONS = ['gpg-sign', 'untracked-files'];

/** The long name of each short option. `-n` is left out, since it is the negation of `--verify`. */
export const LONG_NAMES: Readonly<Record<string, string>> = {
  a: 'all',
  c: 'reedit-message',
  C: 'reuse-message',
  e: 'edit',
  F: 'file',
  h: 'help',
  i: 'include',
  m: 'message',
  o: 'only',
  p: 'patch',
  q: 'quiet',
  s: 'signoff',
  S: 'gpg-sign',
  t: 'template',
  u: 'untracked-files',
  U: 'unified',
  v: 'verbose',
  y: 'yes',
  z: 'null',
};

/** An option, and whether `no-` stands before it. */
export interface OptionName {
  readonly name: string;
  readonly negated: boolean;
}

const SPELLINGS = new Map<string, OptionName>([
  ...[...VALUE_OPTIONS, ...FLAGS, ...JOINED_OPTIONS].flatMap((name): [string, OptionName][] => [
    [name, { name, negated: false }],
    [`no-${name}`, { name, negated: true }],
  ]),
  ['no-no-verify', { name: 'verify', negated: false }],
]);

/** What git may take a long option for. Any start of a name will do, as long as only one name has it. */
export function listOptionNames(typed: string): OptionName[] {
  const exact = SPELLINGS.get(typed);
  if (exact) return [exact];
  return [...SPELLINGS].flatMap(([name, option]) => (name.startsWith(typed) ? option : []));
}
