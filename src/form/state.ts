import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { PLACEHOLDER } from '../commitlint/convention/convention.ts';
import type { Convention } from '../commitlint/convention/convention.ts';
import type { Suggestion } from '../suggest/ranking.ts';
import type { Verdict } from '../commitlint/verdict/verdict.ts';
import { getValue, withFields } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { Guess } from '../suggest/guess.ts';
import type { Symbols } from './layout/fit-text.ts';
import type { ListState } from './list.ts';
import type { Reply } from './questions/question.ts';

/** The whole state of the form. `Form<FilesPanel>` is a form whose focus is in Files. */
export interface Form<P extends Panel = Panel> {
  readonly setup: FormSetup;
  readonly doc: Doc<P>;
  readonly known: KnownFacts;
  readonly progress: Progress;
  readonly view: View;
  readonly undo: readonly Doc[];
  readonly request?: FormRequest;
}

/** What the caller decides about a form. It never changes. */
export interface FormSetup {
  readonly cleanupOptions: CleanupOptions;
  readonly symbols: Symbols;
  /** True where a screen reader reads the form, so that nothing may stand side by side. */
  readonly isSpoken?: boolean;
  /** The labels of the keys that the program around the terminal keeps for itself. */
  readonly keptKeys?: readonly string[];
  /** What the top line starts with, in place of the branch. */
  readonly heading?: readonly string[];
  /** One line for each commit that this run has made. After the first, the form opens on Files. */
  readonly madeCommits?: readonly string[];
  /** Lines that are shown dimmed, such as the comments of a commit template. */
  readonly guidance?: string;
  /** Lines that stay on the form while it is open. */
  readonly notices?: readonly string[];
  /** A team's hook may add to the message, and the commit-msg hook will then have the last word. */
  readonly hookMayComplete?: boolean;
  /** True where git commits without any file, as with `--amend`. */
  readonly mayBeEmpty?: boolean;
  /** Whether the form offers "commit and continue". */
  readonly canContinue?: boolean;
  /** The first message was refused, so the form opens on its first error. */
  readonly repairing?: boolean;
  /** `--ai`: a model is asked for a draft while the form is open. */
  readonly withModel?: boolean;
  /** What Esc does, in a word or two. Without it, Esc does not end the form. */
  readonly escape?: string;
  /** Whether the form offers to amend the last commit, and to commit without git's hooks. */
  readonly canAmend?: boolean;
  readonly canSkipHooks?: boolean;
  /** git has just refused this commit, so the form opens as a few rows that offer another try. */
  readonly refusal?: {
    readonly header: string;
    readonly rewritten?: readonly string[];
    /** True where the commit was asked for with "commit and continue". */
    readonly continues: boolean;
  };
  /** The files that a hook rewrote before it failed, in an earlier run. */
  readonly rewrittenFiles?: readonly string[];
  /**
   * Set where the form may make a fixup. With `open` it starts on the list of commits. With `given`
   * the message is git's own, and only the files are chosen.
   */
  readonly fixup?: 'offered' | 'open' | 'given';
}

/** What the user edits. It is exactly what Ctrl-Z restores. */
export interface Doc<P extends Panel = Panel> {
  readonly answers: Answers;
  /** The fields whose values are guessed, each with its latest guess, if it has had one. */
  readonly guesses: Readonly<Record<string, Guess | undefined>>;
  /** Set during a fixup, which sets the answers aside. `target` is the commit that the user chose. */
  readonly fixup?: { readonly target?: string };
  readonly selection: Selection;
  readonly panel: P;
}

/** The focused field, with the state that only its kind of field has. */
export type Panel =
  FilesPanel | ChoicesPanel | TextPanel | CommitsPanel | ConfirmPanel | ConfirmPanel<'retry'>;

export interface FilesPanel extends ListState {
  readonly kind: 'files';
  readonly field: string;
  /** A file was marked under this filter, so the next letter starts a new one. */
  readonly restartsFilter?: boolean;
  /** The index of the highlighted hunk, while the highlighted file's hunks are open. -1 is the last. */
  readonly hunk?: number;
}

/** A header that is being typed straight through, as far as the focused field. */
export interface TypedHeader {
  /** The field in which the typing began. */
  readonly from: string;
  /** What was typed before the focused field's own text, and the values that were read from it. */
  readonly text: string;
  readonly values: Readonly<Record<string, string>>;
  /** True until the typing has got past the punctuation before the focused field. */
  readonly isInSeparator?: boolean;
}

/** A field that is chosen from a list, such as Type. The list may have no rows. */
export interface ChoicesPanel extends ListState {
  readonly kind: 'choices';
  readonly field: string;
  readonly typedHeader?: TypedHeader;
  /** The scopes marked with Space. */
  readonly marked: readonly string[];
  /** The ranking when the first key was pressed here. From then on the list keeps its order. */
  readonly fixedRanking?: readonly Suggestion[];
}

export interface TextPanel {
  readonly kind: 'text';
  readonly field: string;
  readonly typedHeader?: TypedHeader;
  readonly cursor: number;
}

/** The commits that a fixup may belong to, or one's own messages to use again. */
export interface CommitsPanel extends ListState {
  readonly kind: 'commits';
  readonly field: string;
  /** True until the first key after `fixup` was typed in Type. */
  readonly followsWord?: boolean;
}

/** The last row, where Enter commits. After git has refused, `retry` stands in place of the whole form. */
export interface ConfirmPanel<Kind = 'confirm'> {
  readonly kind: Kind;
  readonly field: string;
}

/** What the linter, git and the history have answered. */
export interface KnownFacts {
  /** The project's convention, or the last run's until that has loaded. */
  readonly convention: Convention;
  /** The repository as the form shows it. */
  readonly snapshot: Snapshot;
  /** The latest reply on each topic, oldest first. It may be to a question that is out of date. */
  readonly replies: ReadonlyMap<string, Reply>;
}

/** How far the user has got. Ctrl-Z leaves this as it is. */
interface Progress {
  /** The answers that the form started with. A model's draft replaces them without asking. */
  readonly startedWith: Answers;
  /** Whether the form holds anything of the user's, which a draft must keep. */
  readonly hasInput: boolean;
  /** The fields that have been left. Only these show that they may not be empty. */
  readonly visited: readonly string[];
  /** The answers on which a commit was last refused. Once there are some, every problem shows. */
  readonly refused?: Answers;
  /** While only text has been typed in the header: that text, and what the form held before it. */
  readonly firstKeys?: { readonly text: string; readonly before?: Pick<Form, 'doc' | 'undo'> };
  /** Whether the next letter joins the last undo step. */
  readonly isInWord: boolean;
  /** How many of the model's drafts have been brought in. */
  readonly proposalsTaken: number;
  /** How often there was cause to read the repository again. */
  readonly refreshes: number;
}

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

interface View {
  readonly size: Size;
  /** Shown until the next key. */
  readonly notice?: string;
  /** By name, the lines that show until they are taken back: work in progress, or a warning. */
  readonly banners: Readonly<Record<string, string | undefined>>;
  /** The list of actions, while it is open. */
  readonly actions?: ListState;
  /** The file and the line at the top of the diff pane. They count only while it shows `shownAs`. */
  readonly diffScroll?: { readonly path: string; readonly line: number; readonly shownAs: string };
  /** The most rows that the pane has needed. It never shrinks, so that what is below it stays put. */
  readonly tallestDiff: number;
}

/** What a key wants done outside the form. Every later key waits for that. */
export type FormRequest =
  | ({ readonly kind: 'commit'; readonly verdict: Verdict } & CommitWay)
  /** These end the form. `give-up` leaves from the rows that follow git's refusal. */
  | { readonly kind: 'cancel' | 'skip' | 'amend' | 'give-up' }
  /** `edit` opens the whole form from those rows. */
  | { readonly kind: 'edit' | 'editor' | 'diff' | 'patch' | 'follow-history' };

/** How a commit differs from that of a plain Ctrl-S. */
export interface CommitWay {
  /** The form opens again afterwards. */
  readonly continues?: boolean;
  readonly skipsHooks?: boolean;
}

/** Whether the focus is in a panel of this kind. */
export function isIn<K extends Panel['kind']>(
  form: Form,
  kind: K,
): form is Form<Extract<Panel, { kind: K }>> {
  return form.doc.panel.kind === kind;
}

/** False until there is a convention, cached or real, and the first message has been read by it. */
export const isStarted = (form: Form): boolean => form.known.convention !== PLACEHOLDER;

/** The name of the focused field. */
export const getFocus = (form: Form): string => form.doc.panel.field;

/** The text of a field. */
export const readField = (form: Form, name: string): string => getValue(form.doc.answers, name);

export function withDoc<P extends Panel>(form: Form<P>, changes: Partial<Doc<P>>): Form<P> {
  return { ...form, doc: { ...form.doc, ...changes } };
}

/** The form with these fields set. */
export function writeFields<P extends Panel>(form: Form<P>, changes: Answers['fields']): Form<P> {
  return withDoc(form, { answers: withFields(form.doc.answers, changes) });
}

export function withPanel<P extends Panel>(form: Form<P>, changes: Partial<P>): Form<P> {
  return withDoc(form, { panel: { ...form.doc.panel, ...changes } });
}

export function withKnown(form: Form, changes: Partial<KnownFacts>): Form {
  return { ...form, known: { ...form.known, ...changes } };
}

export function withProgress(form: Form, changes: Partial<Progress>): Form {
  return { ...form, progress: { ...form.progress, ...changes } };
}

export function withView(form: Form, changes: Partial<View>): Form {
  return { ...form, view: { ...form.view, ...changes } };
}
