import { EDITING_KEYS } from '../form/key-table.ts';
import type { Key } from '../form/key.ts';

// A terminal without bracketed paste sends pasted text as if it were typed, each line end as Enter.
// Only the speed tells them apart, so these functions look at keys that arrived together.

/** Stands for a key that pasted text does not hold, such as an arrow. */
const OTHER_KEY = '\0';
const TEXT_ON_TWO_LINES = /[^\s\0][^\S\n]*\n\s*[^\s\0]/;
const SEVERAL_WORDS = /[^\s\0] +[^\s\0]/;

function spellKey(key: Key): string {
  if (key.kind !== 'key') return key.kind === 'text' ? key.text : OTHER_KEY;
  if (key.name === 'enter') return '\n';
  return key.name === 'next' ? '\t' : OTHER_KEY;
}

/** The keys as the text that they would be in a paste. */
const spellKeys = (keys: readonly Key[]): string => keys.map(spellKey).join('');

/** Whether a key is text, Enter or Tab, and so could be a part of a paste. */
export const couldBePasted = (key: Key): boolean => spellKey(key) !== OTHER_KEY;

/**
 * Whether the keys hold text, a line end and more text, which nobody types at once. With a Backspace
 * or an arrow among them they were typed all the same, and have piled up, as over a stalled ssh link.
 */
export function containsPaste(keys: readonly Key[]): boolean {
  const isEdited = keys.some((key) => key.kind === 'key' && EDITING_KEYS.has(key.name));
  return !isEdited && TEXT_ON_TWO_LINES.test(spellKeys(keys));
}

/** Whether the keys could be the first line of a paste whose other lines are still to come. */
export function couldStartPaste(keys: readonly Key[]): boolean {
  return SEVERAL_WORDS.test(spellKeys(keys));
}

/** Whether the keys hold one visible character at most, as a read from a typist does. */
export function isKeystroke(keys: readonly Key[]): boolean {
  return spellKeys(keys).replace(/[\s\0]/g, '').length <= 1;
}

/**
 * Whether keys from before the form appeared were typed. They all arrive together, however slowly
 * they were typed, so their shape decides. `fix⏎api⏎close it` answers one field after another.
 * A paste holds no other keys, and its first line, or one before a blank line, has several words.
 */
export function looksTypedAhead(keys: readonly Key[]): boolean {
  const text = spellKeys(keys);
  if (text.includes(OTHER_KEY)) return true;
  const lines = text.trim().split('\n');
  return !lines.some((line, at) => SEVERAL_WORDS.test(line) && (at === 0 || lines[at + 1] === ''));
}

/**
 * Replaces the unmarked paste among the keys, if there is one, with a single paste. Keys before
 * and after it stay keys. Control characters inside it are dropped, so that it cannot submit. They
 * may have been keys, so only Ctrl-C counts after such a paste: Ctrl-S would commit another text.
 */
export function joinUnmarkedPaste(keys: readonly Key[]): readonly Key[] {
  if (!containsPaste(keys)) return keys;
  const firstText = keys.findIndex((key) => key.kind === 'text');
  const start = keys.slice(0, firstText).findLastIndex((key) => !couldBePasted(key)) + 1;
  const end = keys.findLastIndex(couldBePasted) + 1;
  const pasted = keys.slice(start, end);
  const isWhole = pasted.every((key) => key.kind !== 'key' || couldBePasted(key));
  const after = keys
    .slice(end)
    .filter((key) => isWhole || (key.kind === 'key' && key.name === 'cancel'));
  const text = pasted
    .map((key) => (key.kind === 'paste' ? key.text : spellKey(key).replace(OTHER_KEY, '')))
    .join('');
  return [...keys.slice(0, start), { kind: 'paste', text }, ...after];
}
