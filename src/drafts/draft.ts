import type { Answers } from '../message/answers.ts';
import { isRecord } from '../text/json.ts';

/** The version of the format below. Every later release must read it. */
const DRAFT_VERSION = 1;

/** A message that has not been committed yet. */
export interface Draft {
  readonly answers: Answers;
  /** What the answers gave, for a convention that no longer has their fields. */
  readonly text: string;
  /** Where HEAD stood. */
  readonly head?: string;
  /** Stands for the message that the run began with, so that the same command finds its draft. */
  readonly seed?: string;
  /** Set where it is meant for `--amend`, or was refused by the commit-msg hook. */
  readonly origin?: 'amend' | 'rejected';
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isOptionalText = (value: unknown): boolean => value === undefined || isText(value);

/** A draft as it is stored. */
export function writeDraft(draft: Draft): string {
  return `${JSON.stringify({ version: DRAFT_VERSION, ...draft })}\n`;
}

/** The draft in a stored text. One from a later release is `newer`, and must be left alone. */
export function parseDraft(stored: string): Draft | 'corrupt' | 'newer' {
  let value: unknown;
  try {
    value = JSON.parse(stored);
  } catch {
    return 'corrupt';
  }
  if (!isRecord(value)) return 'corrupt';
  const { version, ...draft } = value;
  if (typeof version === 'number' && version > DRAFT_VERSION) return 'newer';
  const { answers, text, head, seed, origin } = draft;
  const whole =
    version === DRAFT_VERSION &&
    isRecord(answers) &&
    isRecord(answers.fields) &&
    [text, ...Object.values(answers.fields)].every(isText) &&
    [answers.verbatim, head, seed, origin].every(isOptionalText);
  return whole ? (draft as unknown as Draft) : 'corrupt';
}

/** Whether a commit's message holds every line of a draft, less the comments that git drops. */
export function containsDraft(message: string, draft: Draft, comment: string): boolean {
  const stored = new Set(message.split('\n').map((line) => line.trim()));
  const lines = draft.text.split('\n').filter((line) => line.trim() && !line.startsWith(comment));
  return lines.length > 0 && lines.every((line) => stored.has(line.trim()));
}
