/** The long options of `git commit` that take a value, in the next word or after `=`. */
export const VALUED = [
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

/** The rest. A value, if they take one, comes only after `=`. */
const FLAGS = [
  'ahead-behind',
  'all',
  'allow-empty',
  'allow-empty-message',
  'amend',
  'branch',
  'dry-run',
  'edit',
  'gpg-sign',
  'include',
  'interactive',
  'long',
  'no-edit',
  'no-gpg-sign',
  'no-post-rewrite',
  'no-signoff',
  'no-status',
  'no-verify',
  'null',
  'only',
  'patch',
  'pathspec-file-nul',
  'porcelain',
  'quiet',
  'reset-author',
  'short',
  'signoff',
  'status',
  'untracked-files',
  'verbose',
  'verify',
];

/** The long name of each short option that matters to us. */
export const SHORT: Readonly<Record<string, string>> = {
  a: 'all',
  c: 'reedit-message',
  C: 'reuse-message',
  e: 'edit',
  F: 'file',
  h: 'help',
  i: 'include',
  m: 'message',
  p: 'patch',
  s: 'signoff',
  S: 'gpg-sign',
  t: 'template',
  u: 'untracked-files',
  U: 'unified',
  y: 'yes',
  z: 'null',
};

/** Short options whose value, if any, is the rest of their word. */
export const JOINED = ['gpg-sign', 'untracked-files'];

/** The options that git might take a name for, since it may be cut short. */
export function fullNames(name: string): string[] {
  const all = [...VALUED, ...FLAGS];
  return all.includes(name) ? [name] : all.filter((each) => each.startsWith(name));
}
