import { FIELD } from '../../message/fields.ts';
import { completeWord } from '../../suggest/words.ts';
import { lineEnd, lineStart } from './buffer.ts';
import { getBuffer } from '../fields.ts';
import { findReply } from '../questions/question.ts';
import { getFocus } from '../state.ts';
import type { Form } from '../state.ts';

/** Whether a field holds prose, whose words may be completed. */
export function completesWords(field: string): boolean {
  return field === FIELD.subject || field === FIELD.body || field === FIELD.header;
}

/** The word that → would complete in Subject or Body, and the part of it that has been typed. */
export function findWordOffer(form: Form): { typed: string; whole: string } | undefined {
  const words = findReply(form, 'words')?.value;
  if (!words || !completesWords(getFocus(form))) return undefined;
  const buffer = getBuffer(form);
  const { cursor } = buffer;
  // The offer is drawn after the line, and → must still move through text.
  if (lineEnd(buffer) !== cursor) return undefined;
  return completeWord(words, buffer.text.slice(Math.max(lineStart(buffer), cursor - 200), cursor));
}
