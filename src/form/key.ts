/** What a key asks for. `key-table.ts` says which key that is. */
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
  | 'commit-and-continue'
  | 'fix'
  | 'editor'
  | 'diff'
  | 'patch'
  | 'clear'
  | 'next-proposal'
  | 'cancel'
  | 'escape'
  | 'actions'
  | 'select'
  | 'files'
  | 'hunks'
  | 'fixup'
  | 'runner-up'
  | 'follow-history'
  | 'co-author'
  /** No key sends this. A form that repairs a refused message starts with it. */
  | 'show-errors';

/** One piece of input: a key with a meaning, some typed text, or a paste. */
export type Key =
  | { readonly kind: 'key'; readonly name: KeyName }
  | { readonly kind: 'text' | 'paste'; readonly text: string };
