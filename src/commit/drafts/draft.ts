import type { UnstagedFile } from '../../changes/unstaged-file.ts';
import { DAMAGED_SELECTION, fromFormat2, isSavedSelection } from '../../changes/saved-selection.ts';
import type { SavedSelection } from '../../changes/saved-selection.ts';
import { isUnedited } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import { isFreeLine } from '../../message/header.ts';
import { readMessage, refit } from '../../message/read.ts';
import type { Style } from '../../message/style.ts';
import { getOwn } from '../../system/get-own.ts';
import { isRecord, parseJsonIfValid } from '../../system/value-at.ts';

/** The options and paths of a `git commit`, without its message. */
export interface GitArguments {
  readonly options: readonly string[];
  /** Pathspecs as they would be given in the repository's root. */
  readonly paths: readonly string[];
}

/** The version of the format below. Every later release must read it, and each one before it. */
const DRAFT_VERSION = 3;

/** A message that has not been committed yet. */
export interface Draft {
  readonly answers: Answers;
  /** The message that the answers gave. It is read again if the convention loses one of their fields. */
  readonly text: string;
  /** The commit that HEAD pointed to. */
  readonly head?: string;
  /** A fingerprint of the message that the run began with, by which the same command finds its draft. */
  readonly seed?: string;
  /**
   * Set where the draft is meant for `--amend`, a fixup or `reword`, was refused by the commit-msg hook, or
   * began as the message that git prepared for a merge, a revert or the like.
   */
  readonly origin?: 'amend' | 'fixup' | 'reword' | 'rejected' | 'prepared';
  /** The process whose open form is writing this draft. */
  readonly pid?: number;
  /** The commit that a draft of `reword` is for. */
  readonly commit?: string;
  /** The options and paths that the run was given for `git commit`. */
  readonly git?: GitArguments;
  /** The form's marks, until they are staged for git. They can be many, so they have a file of their own. */
  readonly selection?: SavedSelection;
  /** The files that were unstaged for the commit, where the staged version is not on disk. */
  readonly unstaged?: readonly UnstagedFile[];
  /** The files that were marked whole, and that a hook rewrote before it failed. */
  readonly rewritten?: readonly string[];
  /** The fields whose values were guessed, and not chosen. */
  readonly guessed?: readonly string[];
  /** True once this draft was sent to `git commit`. A commit deletes it, so one that is found has failed. */
  readonly failed?: boolean;
  /** From version 1 only: a given message that was never edited. Its fields are read from it anew. */
  readonly unedited?: string;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isOptionalText = (value: unknown): boolean => value === undefined || isText(value);
const isList = (value: unknown, isItem: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(isItem);
const hasTexts = (value: unknown, ...keys: string[]): boolean =>
  isRecord(value) && keys.every((key) => isText(value[key]));
const isRequiredText = (each: unknown): boolean => hasTexts(each, 'kind', 'field', 'text', 'place');
const isUnstagedFile = (each: unknown): boolean => hasTexts(each, 'path', 'versionNotOnDisk');

function isOriginal(value: unknown): boolean {
  if (!isRecord(value) || !isText(value.text) || !isRecord(value.ranges)) return false;
  const isRange = (range: unknown): boolean =>
    isList(range, Number.isInteger) && (range as unknown[]).length === 2;
  return Object.values(value.ranges).every((ranges) => isList(ranges, isRange));
}

function isDraft(draft: Record<string, unknown>): boolean {
  const { answers, text, head, seed, origin, pid, git, selection } = draft;
  return (
    isRecord(answers) &&
    isRecord(answers.fields) &&
    [text, ...Object.values(answers.fields)].every(isText) &&
    [answers.verbatim, head, seed, origin].every(isOptionalText) &&
    (pid === undefined || Number.isInteger(pid)) &&
    (answers.original === undefined || isOriginal(answers.original)) &&
    (answers.requiredTexts === undefined || isList(answers.requiredTexts, isRequiredText)) &&
    (answers.declined === undefined || isList(answers.declined, isText)) &&
    [draft.guessed ?? [], draft.rewritten ?? []].every((list) => isList(list, isText)) &&
    isList(draft.unstaged ?? [], isUnstagedFile) &&
    (selection === undefined || isSavedSelection(selection)) &&
    (git === undefined ||
      (isRecord(git) && isList(git.options, isText) && isList(git.paths, isText)))
  );
}

/** Version 1 kept a given message as `answers.verbatim`, without the places of its fields. */
function migrateVersion1(draft: Draft): Draft {
  const { verbatim, ...answers } = draft.answers as Answers & { verbatim?: string };
  return { ...draft, answers, unedited: verbatim };
}

function renameKeys(value: unknown, names: Readonly<Record<string, string>>): unknown {
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [getOwn(names, key) ?? key, each]),
  );
}

/** Up to version 2, two keys had other names, and `marks` said of each path whether it was selected. */
function migrateVersion2({ marks, ...draft }: Record<string, unknown>): Record<string, unknown> {
  const answers = renameKeys(draft.answers, { mark: 'isBreaking', fills: 'requiredTexts' });
  if (isRecord(answers)) answers.original = renameKeys(answers.original, { mark: 'isBreaking' });
  const hasMarks = isRecord(marks) && Object.keys(marks).length > 0;
  const selection = hasMarks ? fromFormat2(marks as Record<string, boolean>) : undefined;
  return { ...draft, answers, selection };
}

/** A draft as it is stored, without its selection. */
export function writeDraft(draft: Draft): string {
  return `${JSON.stringify({ version: DRAFT_VERSION, ...draft, selection: undefined })}\n`;
}

/**
 * The draft in a stored text, with the selection that was stored beside it. A damaged selection does
 * not cost the text. A draft from a later release is `newer`, and must be left alone.
 */
export function parseDraft(stored: string, storedSelection?: string): Draft | 'corrupt' | 'newer' {
  const value = parseJsonIfValid(stored);
  if (!isRecord(value)) return 'corrupt';
  const { version, ...rest } = value;
  if (typeof version === 'number' && version > DRAFT_VERSION) return 'newer';
  const renamed = version === 1 || version === 2 ? migrateVersion2(rest) : rest;
  if (![1, 2, DRAFT_VERSION].includes(version as number) || !isDraft(renamed)) return 'corrupt';
  const draft = renamed as unknown as Draft;
  if (version === 1) return migrateVersion1(draft);
  if (storedSelection === undefined) return draft;
  const selection = parseJsonIfValid(storedSelection);
  return { ...draft, selection: isSavedSelection(selection) ? selection : DAMAGED_SELECTION };
}

/** A draft's answers, fitted to the convention as it is now. */
export function restoreAnswers({ answers, text, unedited }: Draft, style: Style): Answers {
  if (unedited === undefined) return refit(answers, text, style);
  return readMessage(unedited, style, { accepted: isFreeLine(answers, style) });
}

/** Whether a draft holds a given message that nobody has worked on since. */
export function isUneditedDraft({ answers, unedited }: Draft): boolean {
  return unedited !== undefined || isUnedited(answers);
}

/** Whether a commit's message holds every line of a draft, less the comments that git drops. */
export function containsDraft(message: string, text: string, comment: string): boolean {
  const stored = new Set(message.split('\n').map((line) => line.trim()));
  const lines = text.split('\n').filter((line) => line.trim() && !line.startsWith(comment));
  return lines.length > 0 && lines.every((line) => stored.has(line.trim()));
}
