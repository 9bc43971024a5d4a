import type { Convention, FieldOptions, Suggested } from '../convention/convention.ts';
import type { GuessedValue } from '../convention/sentence.ts';
import type { ChangedFile } from '../changes/changed-file.ts';
import type { FileSelection } from '../changes/selection.ts';
import type { Fix, Verdict } from '../lint/verdict.ts';
import type { Answers, RequiredText } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { Vocabulary } from '../suggest/words.ts';
import type { FileList } from './files.ts';
import type { Guess, GuessBasis } from './guess.ts';
import type { Key } from './key.ts';

/** The focused list. */
export interface ListState {
  readonly query: string;
  /** The row that the arrows chose. */
  readonly highlight?: string;
  /** Whether a key was pressed in it. */
  readonly touched: boolean;
  /** The scopes marked with Space. */
  readonly marked: readonly string[];
  /** In Files: a file was marked under this filter, so the next letter starts a new one. */
  readonly isSpent?: boolean;
}

/** What Ctrl-Z goes back to. */
export interface Snapshot {
  readonly answers: Answers;
  readonly focus: string;
  /** In the focused field's text, or in its list's query. */
  readonly cursor: number;
  readonly list: ListState;
  readonly cleanupOptions: CleanupOptions;
  readonly selectedFiles: FileSelection;
  /** The fields whose values are guesses, where the user began with a plain sentence. */
  readonly guess?: Guess;
}

/** What the form wants from the world outside it. */
export type FormEffect = 'commit' | 'cancel' | 'escape' | 'editor' | 'diff' | 'patch';

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** The whole state of the form. */
export interface Form extends Snapshot {
  readonly convention: Convention;
  /** The pipeline without the options that a draft brought back. Clearing the form switches to it. */
  readonly ownCleanupOptions?: CleanupOptions;
  /** False until there is a convention, cached or real, and the starting message has been read. */
  readonly started: boolean;
  readonly size: Size;
  /** The top line, which names the branch. */
  readonly status: string;
  /** Without this, the form has no Files row. */
  readonly files?: FileList;
  /** The words that Subject and Body complete. */
  readonly words?: Vocabulary;
  /** For a message that has no type: a fix that guesses one, and the answers that it is for. */
  readonly guessedFix?: { readonly answers: Answers; readonly fix?: Fix };
  /** By type. */
  readonly scopes: Readonly<Record<string, FieldOptions>>;
  /** By list: a field's name, or `scope:` and the type. `issues` and `authors` are for Issues. */
  readonly suggested: Readonly<Record<string, readonly Suggested[]>>;
  /** Suggestions that came after a key was pressed in their list. They wait until it is left. */
  readonly held: Form['suggested'];
  /** The latest verdict, which may be about earlier answers. */
  readonly verdict?: Verdict & { readonly answers: Answers };
  /** The answers as they stood when the ticket and the sign-off were last filled in. */
  readonly requiredTextsFor?: Answers;
  /** True while a fill waits for the user to leave the list that it belongs in. */
  readonly isRequiredTextWaiting?: boolean;
  /** The fields that have been left. Only these show that they may not be empty. */
  readonly visited: readonly string[];
  /** Whether a commit was tried; every problem shows from then on. */
  readonly attempted: boolean;
  /** The answers on which a commit was last tried in vain. */
  readonly refusedAnswers?: Answers;
  /** Punctuation that may still be typed on the way into this field, where it was reached by some. */
  readonly separator?: string;
  readonly undo: readonly Snapshot[];
  /** Whether the next letter joins the last undo step. */
  readonly typing: boolean;
  /** A model's drafts; Ctrl-N brings the first. */
  readonly drafts: readonly Answers[];
  /** Shown until the next key. */
  readonly notice?: string;
  /** Shown until it is taken back: work in progress, or a warning. */
  readonly banners: Readonly<Record<string, string>>;
  /** What Esc does in this form, if anything. */
  readonly escape?: string;
  /** The first line of the help that shows, while it is open. */
  readonly help?: number;
  readonly request?: FormEffect;
}

/** Something that has happened outside the form. It is applied at once. */
export type ExternalEvent =
  | { readonly kind: 'convention'; readonly convention: Convention }
  | {
      readonly kind: 'start';
      readonly answers: Answers;
      /** The fields of a restored draft that hold guesses. */
      readonly guessed?: readonly string[];
      readonly earlier?: Answers;
      readonly notice?: string;
    }
  | { readonly kind: 'scopes'; readonly type: string; readonly options: FieldOptions }
  | { readonly kind: 'verdict'; readonly answers: Answers; readonly verdict: Verdict }
  | {
      readonly kind: 'required-texts';
      readonly answers: Answers;
      readonly requiredTexts: readonly RequiredText[];
    }
  | { readonly kind: 'files'; readonly all: readonly ChangedFile[] }
  | { readonly kind: 'words'; readonly words: Vocabulary }
  | {
      readonly kind: 'guess';
      readonly basis: GuessBasis;
      readonly guessed: readonly GuessedValue[];
    }
  | { readonly kind: 'guessed-fix'; readonly answers: Answers; readonly fix?: Fix }
  | { readonly kind: 'resize'; readonly size: Size }
  | { readonly kind: 'banner'; readonly name: string; readonly text?: string }
  /** The request was dealt with. The editor brings new answers; `picked` is the file of Ctrl-P. */
  | {
      readonly kind: 'handled';
      readonly answers?: Answers;
      readonly picked?: string;
      readonly notice?: string;
    };

/** An event that changes what a key would do, and so waits behind the keys that came before it. */
export type QueuedEvent =
  | { readonly kind: 'suggested'; readonly list: string; readonly items: readonly Suggested[] }
  | { readonly kind: 'drafts'; readonly drafts: readonly Answers[]; readonly replaces: Answers };

export type Action = Key | QueuedEvent | ExternalEvent;

export const UNTOUCHED: ListState = { query: '', touched: false, marked: [] };
