import type { FixupTargets } from '../branch/fixup-targets.ts';
import type { Convention, FieldOptions, Suggested } from '../convention/convention.ts';
import type { ChangedFile } from '../changes/changed-file.ts';
import type { FileDiff } from '../changes/file-diff.ts';
import type { LineCounts } from '../changes/line-counts.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import type { Fix, Verdict, Warning } from '../lint/verdict.ts';
import type { Answers, RequiredText } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { ReleaseLevel } from '../release/release.ts';
import type { Guess } from '../suggest/guess.ts';
import type { Vocabulary } from '../suggest/words.ts';
import type { Key, KeyName } from './key.ts';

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
  /** In Files: the index of the highlighted hunk, while the highlighted file's hunks are open. */
  readonly hunk?: number;
}

/** The list of actions, while it is open. */
export interface ActionList {
  readonly query: string;
  readonly highlight: number;
}

/** What is to be read of one file for the diff pane. */
export interface DiffRequest {
  readonly file: ChangedFile;
  /** True for all its hunks, to pick from. Otherwise it is the change that the commit takes. */
  readonly hasHunks: boolean;
  /** A text that changes whenever the answer would. */
  readonly stamp: string;
}

export interface LoadedDiff extends DiffRequest {
  readonly diff: FileDiff;
}

/** The file and the line at the top of the diff pane. */
interface DiffScroll {
  readonly path: string;
  readonly line: number;
  /** Names what the pane was showing. The place counts only while it shows the same. */
  readonly view: string;
}

/** A fixup that is being made. */
export interface Fixup {
  /** What the fields held before. The draft keeps this, and not the `fixup!` line. */
  readonly setAside: Answers;
  /** True where the command line named the commit, so that only the files are chosen. */
  readonly isGiven?: boolean;
  readonly found?: FixupTargets;
  readonly foundFor?: Pick<Form, 'snapshot' | 'selection'>;
  /** The id of the commit that the user has chosen. */
  readonly chosen?: string;
  /** True until the first key after `fixup` was typed in Type. */
  readonly followsWord?: boolean;
}

/** What the project's release tool makes of a message. */
export interface Release {
  /** Such as "minor release". Without a release tool there is none. */
  readonly label?: string;
  /** The tool's name, with the version that is assumed if the project has not installed it. */
  readonly tool?: string;
  readonly warnings: readonly Warning[];
  /** The answers that the warnings are about. */
  readonly answers?: Answers;
}

/** All that a guess is made from. When any of it changes, the guess is made again. */
export interface GuessBasis {
  readonly subject: string;
  /** The type, once the user has chosen it. */
  readonly type: string;
  readonly files: readonly ChangedFile[];
}

/** Which fields hold a guess, the latest guess for each, and what those were made from. */
interface Guesses {
  readonly fields: readonly string[];
  readonly byField: Readonly<Record<string, Guess>>;
  readonly basis?: GuessBasis;
}

/** What Ctrl-Z goes back to. */
interface UndoStep {
  readonly answers: Answers;
  readonly focus: string;
  /** In the focused field's text, or in its list's query. */
  readonly cursor: number;
  readonly list: ListState;
  readonly cleanupOptions: CleanupOptions;
  readonly selection: Selection;
  readonly fixup?: Fixup;
  /** The fields whose values are guesses, where the user began with a plain sentence. */
  readonly guess?: Guesses;
}

/** What the form wants from the world outside it. */
export interface FormRequest {
  readonly name: 'commit' | 'cancel' | 'escape' | 'editor' | 'diff' | 'patch' | 'follow-history';
  /** True for a commit after which the form opens again. */
  readonly continues?: boolean;
}

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** The whole state of the form. */
export interface Form extends UndoStep {
  readonly convention: Convention;
  /** False until there is a convention, cached or real, and the starting message has been read. */
  readonly started: boolean;
  /** True until the real config has loaded, where one of its files may turn the diff off. */
  readonly isDiffInDoubt?: boolean;
  /** Whether the form holds anything of the user's, which a draft must keep. */
  readonly hasInput: boolean;
  readonly size: Size;
  /** True where a screen reader reads the form, so that nothing may stand side by side. */
  readonly isSpoken?: boolean;
  /** What the top line starts with, in place of the branch. */
  readonly heading?: readonly string[];
  /** One line for each commit that this run has made. */
  readonly madeCommits?: readonly string[];
  /** Where the rules come from, in a project that has no commitlint config. */
  readonly rulesFrom?: 'default' | 'history';
  /** Why to follow the history's style, where the default rules contradict it. */
  readonly historyOffer?: string;
  /** The comments of a commit template. */
  readonly guidance?: string;
  /** The repository as the form shows it. Without this, the form has no Files row. */
  readonly snapshot?: Snapshot;
  /** True where git commits without any file, as with `--amend`. */
  readonly mayBeEmpty?: boolean;
  readonly lineCounts?: LineCounts;
  readonly diffs: ReadonlyMap<string, LoadedDiff>;
  readonly diffScroll?: DiffScroll;
  /** The most rows that the pane has needed. It never shrinks, so that what is below it stays put. */
  readonly tallestDiff: number;
  /** The files that a hook rewrote before it failed, until their new versions are taken. */
  readonly rewrittenFiles?: readonly string[];
  readonly canContinue?: boolean;
  readonly canFixup?: boolean;
  readonly release?: Release;
  readonly typeLevels?: Readonly<Record<string, ReleaseLevel>>;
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
  /** True while a required text waits for the user to leave the list that it belongs in. */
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
      /** Keys that the form presses by itself, ahead of any that were typed before it started. */
      readonly firstKeys?: readonly KeyName[];
    }
  | { readonly kind: 'scopes'; readonly type: string; readonly options: FieldOptions }
  | { readonly kind: 'verdict'; readonly answers: Answers; readonly verdict: Verdict }
  | {
      readonly kind: 'required-texts';
      readonly answers: Answers;
      readonly requiredTexts: readonly RequiredText[];
    }
  /** `isExpected` is true where the user has caused the change from within the form. */
  | { readonly kind: 'snapshot'; readonly snapshot: Snapshot; readonly isExpected?: boolean }
  | { readonly kind: 'diff'; readonly loaded: LoadedDiff }
  | { readonly kind: 'fixup-targets'; readonly fixup: Pick<Fixup, 'found' | 'foundFor'> }
  /** These change nothing else in the form. */
  | {
      readonly kind: 'facts';
      readonly facts: Pick<
        Form,
        | 'words'
        | 'lineCounts'
        | 'release'
        | 'typeLevels'
        | 'rulesFrom'
        | 'historyOffer'
        | 'isDiffInDoubt'
      >;
    }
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
      /** What was saved in an editor that then failed. Ctrl-Z brings it in. */
      readonly earlier?: Answers;
      readonly picked?: string;
      readonly notice?: string;
    };

/** An event that changes what a key would do, and so waits behind the keys that came before it. */
export type QueuedEvent =
  | { readonly kind: 'suggested'; readonly list: string; readonly items: readonly Suggested[] }
  | { readonly kind: 'proposals'; readonly proposals: readonly Answers[] };

export type Action = Key | QueuedEvent | ExternalEvent;

export const UNTOUCHED: ListState = { query: '', touched: false, selectedScopes: [] };
