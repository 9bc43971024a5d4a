/** What a key asks for. `show-errors` is no key: the hook sends it to open on the first error. */
export type KeyName =
  | 'enter'
  | 'new-line'
  | 'next'
  | 'previous'
  | 'backspace'
  | 'delete'
  | 'up'
  | 'down'
  | 'right'
  | 'left'
  | 'page-up'
  | 'page-down'
  | 'home'
  | 'end'
  | 'word-left'
  | 'word-right'
  | 'delete-word'
  | 'delete-next-word'
  | 'delete-to-start'
  | 'delete-to-end'
  | 'undo'
  | 'commit'
  | 'fix'
  | 'editor'
  | 'diff'
  | 'patch'
  | 'clear'
  | 'next-draft'
  | 'cancel'
  | 'escape'
  | 'help'
  | 'show-errors';

/** One piece of input: a key with a meaning, some typed text, or a paste. */
export type Key =
  | { readonly kind: 'key'; readonly name: KeyName }
  | { readonly kind: 'text' | 'paste'; readonly text: string };
