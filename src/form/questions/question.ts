// The kinds of question that the form asks of the linter, git and the history, and their replies.
import type { FixupTargets, ListedCommit } from '../../branch/fixup-targets.ts';
import type { ChangedFile } from '../../changes/changed-file.ts';
import type { FileDiff } from '../../changes/file-diff.ts';
import type { LineCounts } from '../../changes/line-counts.ts';
import type { Selection } from '../../changes/selection.ts';
import type { Snapshot } from '../../changes/snapshot.ts';
import type { Convention, FieldOptions } from '../../commitlint/convention/convention.ts';
import type { Suggestion } from '../../suggest/ranking.ts';
import type { Fix, Verdict, Advice } from '../../commitlint/verdict/verdict.ts';
import type { Answers, RequiredText } from '../../message/answers.ts';
import type { ReleaseLevel } from '../../release/release.ts';
import type { Guess } from '../../suggest/guess.ts';
import type { Vocabulary } from '../../suggest/words.ts';
import { withKnown } from '../state.ts';
import type { Form } from '../state.ts';

/** The message that a form opens with. */
export interface FormStart {
  readonly answers: Answers;
  /** True where the answers are the user's own: typed on the command line, or from a draft. */
  readonly hasInput?: boolean;
  /** The fields of a restored draft whose values were guessed. */
  readonly guessed?: readonly string[];
  /** What Ctrl-Z brings back. */
  readonly earlier?: Answers;
  readonly notice?: string;
}

/** The project's convention, with the first message if the form has not started yet. */
export interface ConventionReply {
  readonly convention: Convention;
  readonly rulesFrom: 'config' | 'default' | 'history';
  readonly warnings: readonly string[];
  readonly start?: FormStart;
}

/** What the project's release tool makes of a message. */
export interface ReleaseReply {
  /** Such as "minor release". Without a release tool there is none. */
  readonly label?: string;
  readonly warnings: readonly Advice[];
  /** Why the tool could not be asked. */
  readonly problem?: string;
}

/** The marks, and the repository on which they were made. */
export interface Marks {
  readonly snapshot: Snapshot;
  readonly selection: Selection;
}

interface Files {
  readonly files: readonly ChangedFile[];
}

/** For each kind of question, what it asks about and what its reply is. */
interface Kinds {
  convention: [{ readonly needsStart: boolean }, ConventionReply];
  snapshot: [{ readonly shown: Snapshot }, Snapshot];
  'line-counts': [{ readonly snapshot: Snapshot }, LineCounts | undefined];
  /** With `hasHunks`, all of a file's hunks to pick from. Otherwise what the commit takes of it. */
  diff: [Marks & { readonly file: ChangedFile; readonly hasHunks: boolean }, FileDiff];
  'fixup-targets': [Marks, FixupTargets];
  'own-messages': [unknown, readonly ListedCommit[]];
  /** The remote branches that have the commit which is being amended. */
  'pushed-to': [{ readonly commit: string }, readonly string[]];
  verdict: [{ readonly answers: Answers }, Verdict];
  /** `most` bounds how many are tried, and with `filter` only its matches are. */
  scopes: [
    { readonly type: string; readonly most?: number; readonly filter?: string },
    FieldOptions,
  ];
  'required-texts': [{ readonly answers: Answers }, readonly RequiredText[]];
  release: [Files & { readonly verdict: Verdict }, ReleaseReply];
  'type-levels': [Files, Readonly<Record<string, ReleaseLevel>> | undefined];
  /** `type` is empty unless the user has chosen it. */
  guess: [Files & { readonly subject: string; readonly type: string }, readonly Guess[]];
  /** A fix that gives a plain sentence a guessed type. */
  'guessed-fix': [Files & { readonly answers: Answers }, Fix | undefined];
  'type-ranking': [Files & { readonly subject: string }, readonly Suggestion[]];
  'scope-ranking': [
    Files & { readonly subject: string; readonly type: string; readonly options: FieldOptions },
    readonly Suggestion[],
  ];
  /** The branch's issues, for Issues or for a header field. The field is the topic. */
  tickets: [unknown, readonly Suggestion[]];
  authors: [unknown, readonly string[]];
  /** The words that Subject and Body complete. */
  words: [Marks, Vocabulary | undefined];
  /** Why to follow the history's style, where the default rules contradict it. */
  'history-offer': [unknown, string | undefined];
  /** A model's drafts. */
  proposals: [Marks, readonly Answers[]];
}

export type QuestionKind = keyof Kinds;

interface QuestionBase<K extends QuestionKind> {
  readonly kind: K;
  /** Tells apart the questions of one kind whose replies are kept side by side, as a file's path does. */
  readonly topic?: string;
  /** All that the reply depends on, compared item by item. A reply counts only under this key. */
  readonly key: readonly unknown[];
  /**
   * What the reply may change, and so which keys wait for it: `field` for the focused field, and
   * `form` for where a key leads or what a command does. Without this it only adds to the screen.
   */
  readonly changes?: 'field' | 'form';
}

export type Question<K extends QuestionKind = QuestionKind> = {
  [Each in K]: QuestionBase<Each> & Kinds[Each][0];
}[K];

/** What answers a question of some kind. */
export type ReplyValue<K extends QuestionKind = QuestionKind> = Kinds[K][1];

/** A question together with its answer. */
export type Reply<K extends QuestionKind = QuestionKind> = {
  [Each in K]: Question<Each> & { readonly value: ReplyValue<Each> };
}[K];

/** This many replies of a kind are kept, so that going back through a list reads nothing again. */
const MAX_KEPT = 60;

const nameTopic = (kind: QuestionKind, topic = ''): string => `${kind} ${topic}`;

export function isSameQuestion(a: Question, b: Question): boolean {
  return a.kind === b.kind && a.topic === b.topic && a.key.every((item, at) => item === b.key[at]);
}

/** The latest reply on a topic. It may be out of date, and then stays on the screen until the next. */
export function findReply<K extends QuestionKind>(
  form: Form,
  kind: K,
  topic?: string,
): Reply<K> | undefined {
  return form.known.replies.get(nameTopic(kind, topic)) as Reply<K> | undefined;
}

/** Whether the form has the reply to this very question. */
export function isAnswered(form: Form, question: Question): boolean {
  const reply = findReply(form, question.kind, question.topic);
  return reply !== undefined && isSameQuestion(reply, question);
}

/** The form with a reply in place of the earlier one on its topic. */
export function storeReply(form: Form, reply: Reply): Form {
  const replies = new Map(form.known.replies);
  replies.delete(nameTopic(reply.kind, reply.topic));
  const ofKind = [...replies.values()].filter(({ kind }) => kind === reply.kind);
  if (ofKind.length >= MAX_KEPT) replies.delete(nameTopic(reply.kind, ofKind[0]?.topic));
  return withKnown(form, { replies: replies.set(nameTopic(reply.kind, reply.topic), reply) });
}
