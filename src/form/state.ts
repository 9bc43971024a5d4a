import type { Convention, FieldOptions, Suggested } from '../convention/convention.ts';
import type { ChangedFile } from '../changes/changed-file.ts';
import type { FileSelection } from '../changes/selection.ts';
import type { Fix, Verdict } from '../lint/verdict.ts';
import type { Answers, RequiredText } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { Guess } from '../suggest/guess.ts';
import type { Vocabulary } from '../suggest/words.ts';
import type { Key } from './key.ts';

/** The focused list. */
export interface ListState {
  readonly query: string;
  /** The row that the arrows chose. */
  readonly highlight?: string;
  /** Whether a key was pressed in it. */
  readonly touched: boolean;
  /** The scopes marked with Space. */
  readonly selectedScopes: readonly string[];
  /** In Files: a file was marked under this filter, so the next letter starts a new one. */
  readonly restartsFilter?: boolean;
}

/** The list of actions, while it is open. */
export interface ActionList {
  readonly query: string;
  readonly highlight: number;
}

/** The files that the Files row is about. */
export interface FileList {
  readonly all: readonly ChangedFile[];
  /** False until git has listed them. Until then, `all` has only the paths of the change. */
  readonly loaded: boolean;
  /** False where the commit's files are settled, as with `-a` or in a hook. */
  readonly editable: boolean;
  /** True where git commits without any file, as with `--amend`. */
  readonly mayBeEmpty: boolean;
  /** True where these files are added to those of the commit that is being amended. */
  readonly addsToCommit?: boolean;
}

/** All that a guess is made from. When any of it changes, the guess is made again. */
export interface GuessBasis {
  readonly subject: string;
  /** The type, once the user has chosen it. */
  readonly type: string;
  readonly files: readonly ChangedFile[];
}

/** Which fields hold a guess, the latest guess for each, and what those were made from. */
export interface Guesses {
  readonly fields: readonly string[];
  readonly byField: Readonly<Record<string, Guess>>;
  readonly basis?: GuessBasis;
}

/** What Ctrl-Z goes back to. */
export interface UndoStep {
  readonly answers: Answers;
  readonly focus: string;
  /** In the focused field's text, or in its list's query. */
  readonly cursor: number;
  readonly list: ListState;
  readonly cleanupOptions: CleanupOptions;
  readonly selectedFiles: FileSelection;
  /** The fields whose values are guesses, where the user began with a plain sentence. */
  readonly guess?: Guesses;
}

/** What the form wants from the world outside it. */
export interface FormRequest {
  readonly name: 'commit' | 'cancel' | 'escape' | 'editor' | 'diff' | 'patch';
}

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** The whole state of the form. */
export interface Form extends UndoStep {
  readonly convention: Convention;
  /** The pipeline without the options that a draft brought back. Clearing the form switches to it. */
  readonly ownCleanupOptions?: CleanupOptions;
  /** False until there is a convention, cached or real, and the starting message has been read. */
  readonly started: boolean;
  /** Whether the form holds anything of the user's, which a draft must keep. */
  readonly hasInput: boolean;
  readonly size: Size;
  /** The parts of the top line, such as the branch. */
  readonly status: readonly string[];
  /** The comments of a commit template. */
  readonly guidance?: string;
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
  readonly deferredSuggestions: Form['suggested'];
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
  /** The header as it has been typed straight through so far, and where that left the cursor. */
  readonly typedHeader?: { readonly text: string; readonly focus: string; readonly cursor: number };
  readonly undo: readonly UndoStep[];
  /** Whether the next letter joins the last undo step. */
  readonly typing: boolean;
  /** A model's proposals. Ctrl-N brings in the first. */
  readonly proposals: readonly Answers[];
  /** The answers that the form started with. A proposal replaces them without asking. */
  readonly startedWith: Answers;
  /** Shown until the next key. */
  readonly notice?: string;
  /** Shown until it is taken back: work in progress, or a warning. */
  readonly banners: Readonly<Record<string, string>>;
  /** What Esc does in this form, if anything. */
  readonly escape?: string;
  readonly actions?: ActionList;
  readonly request?: FormRequest;
}

/** Something that has happened outside the form. It is applied at once. */
export type ExternalEvent =
  | { readonly kind: 'convention'; readonly convention: Convention }
  | {
      readonly kind: 'start';
      readonly answers: Answers;
      /** The fields of a restored draft that hold guesses. */
      readonly guessed?: readonly string[];
      /** True where the answers are the user's own: typed on the command line, or from a draft. */
      readonly hasInput?: boolean;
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
      readonly guessed: readonly Guess[];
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
  | { readonly kind: 'proposals'; readonly proposals: readonly Answers[] };

export type Action = Key | QueuedEvent | ExternalEvent;

export const UNTOUCHED: ListState = { query: '', touched: false, selectedScopes: [] };
