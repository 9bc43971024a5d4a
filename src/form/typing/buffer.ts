import { nextBoundary, previousBoundary } from '../../text/graphemes.ts';
import type { KeyName } from '../key.ts';

/** Text with an insertion point. */
export interface TextBuffer {
  readonly text: string;
  readonly cursor: number;
}

const WORD = /[\p{L}\p{N}\p{M}_\ud800-\udfff]/u;
const NOT_SPACE = /\S/;

export function lineStart({ text, cursor }: TextBuffer): number {
  return cursor === 0 ? 0 : text.lastIndexOf('\n', cursor - 1) + 1;
}

export function lineEnd({ text, cursor }: TextBuffer): number {
  const end = text.indexOf('\n', cursor);
  return end < 0 ? text.length : end;
}

/** The far side of the next word in a direction, a whole symbol at a time. */
function pastWord({ text, cursor }: TextBuffer, direction: 1 | -1, word: RegExp): number {
  let at = cursor;
  for (let inside = false; ;) {
    const next = direction > 0 ? nextBoundary(text, at) : previousBoundary(text, at);
    const wordy = word.test(text.slice(Math.min(at, next), Math.max(at, next)));
    if (next === at || (inside && !wordy)) return at;
    [at, inside] = [next, wordy];
  }
}

/** The buffer with `text` in place of all between the cursor and `other`. */
export function replaceTo(buffer: TextBuffer, other: number, text = ''): TextBuffer {
  const [from, to] = [Math.min(buffer.cursor, other), Math.max(buffer.cursor, other)];
  return {
    text: buffer.text.slice(0, from) + text + buffer.text.slice(to),
    cursor: from + text.length,
  };
}

export function insert(buffer: TextBuffer, text: string): TextBuffer {
  return replaceTo(buffer, buffer.cursor, text);
}

/** The buffer after a key that moves or deletes; undefined for any other key. */
export function edit(buffer: TextBuffer, key: KeyName): TextBuffer | undefined {
  const { text, cursor } = buffer;
  const moveTo = (at: number): TextBuffer => ({ text, cursor: at });
  switch (key) {
    case 'left':
      return moveTo(previousBoundary(text, cursor));
    case 'right':
      return moveTo(nextBoundary(text, cursor));
    case 'home':
      return moveTo(lineStart(buffer));
    case 'end':
      return moveTo(lineEnd(buffer));
    case 'word-left':
      return moveTo(pastWord(buffer, -1, WORD));
    case 'word-right':
      return moveTo(pastWord(buffer, 1, WORD));
    case 'backspace':
      return replaceTo(buffer, previousBoundary(text, cursor));
    case 'delete':
      return replaceTo(buffer, nextBoundary(text, cursor));
    case 'delete-word':
      return replaceTo(buffer, pastWord(buffer, -1, NOT_SPACE));
    case 'delete-next-word':
      return replaceTo(buffer, pastWord(buffer, 1, WORD));
    case 'delete-to-start':
      return replaceTo(buffer, lineStart(buffer));
    case 'delete-to-end':
      return replaceTo(buffer, Math.max(lineEnd(buffer), nextBoundary(text, cursor)));
    default:
      return undefined;
  }
}
