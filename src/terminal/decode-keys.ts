import { KEY_TABLE } from '../form/key-table.ts';
import type { Key, KeyName } from '../form/key.ts';
import { unifyLineEnds } from '../text/lines.ts';
import { listSpellings, readEscapeSequence } from './escape-sequences.ts';

const KEY_NAMES = new Map(
  KEY_TABLE.flatMap(({ name, inputs = [] }) => inputs.map((input) => [input, name] as const)),
);
const PASTE_START = '\x1b[200~';
const PASTE_END = '\x1b[201~';
const TEXT = /[^\0-\x1f\x7f]+/y;

/** A piece of the input. It has no `key` if it means nothing to the form. */
interface Token {
  readonly key: Key | undefined;
  readonly length: number;
  readonly mayContinue?: boolean;
}

const toKey = (name: KeyName | undefined): Key | undefined => name && { kind: 'key', name };

function readBracketedPaste(input: string, at: number): Token {
  const end = input.indexOf(PASTE_END, at);
  const text = input.slice(at + PASTE_START.length, end < 0 ? undefined : end);
  return {
    key: { kind: 'paste', text: unifyLineEnds(text) },
    length: PASTE_START.length + text.length + (end < 0 ? 0 : PASTE_END.length),
    mayContinue: end < 0,
  };
}

function readToken(input: string, at: number): Token {
  if (input.startsWith(PASTE_START, at)) return readBracketedPaste(input, at);
  if (input.startsWith(`\x1b${PASTE_START}`, at)) return { key: toKey('escape'), length: 1 };
  if (input[at] === '\x1b') {
    const { text, mayContinue } = readEscapeSequence(input, at);
    const spellings = listSpellings(text);
    if (spellings[0] === ' ') return { key: { kind: 'text', text: ' ' }, length: text.length };
    const known = spellings.find((spelling) => KEY_NAMES.has(spelling));
    return { key: toKey(KEY_NAMES.get(known ?? '')), length: text.length, mayContinue };
  }
  TEXT.lastIndex = at;
  const text = TEXT.exec(input)?.[0];
  if (text) return { key: { kind: 'text', text }, length: text.length };
  const control = input.startsWith('\r\n', at) ? '\r\n' : input.charAt(at);
  return { key: toKey(KEY_NAMES.get(control)), length: control.length };
}

/** Whether input that `decodeKeys` left over is a paste whose end is still to come. */
export function isOpenPaste(rest: string): boolean {
  return rest.startsWith(PASTE_START);
}

/**
 * Splits terminal input into keys, typed text and the bracketed pastes.
 * `rest` is an unfinished sequence, to go before the next input. With `final`, no more is coming:
 * a lone escape character is the Esc key, and a sequence that was cut short is dropped.
 */
export function decodeKeys(input: string, final = false): { keys: Key[]; rest: string } {
  const keys: Key[] = [];
  for (let at = 0; at < input.length;) {
    const { key, length, mayContinue } = readToken(input, at);
    if (mayContinue && !final) return { keys, rest: input.slice(at) };
    if (key) keys.push(key);
    at += length;
  }
  return { keys, rest: '' };
}
