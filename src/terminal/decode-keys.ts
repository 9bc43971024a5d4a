import type { Key, KeyName } from '../form/key.ts';
import { unifyLineEnds } from '../text/lines.ts';
import { findKeyName, readEscapeSequence } from './escape-sequences.ts';

const CONTROL_KEYS: Readonly<Record<string, KeyName>> = {
  '\r': 'enter',
  '\n': 'enter',
  '\r\n': 'enter',
  '\t': 'next',
  '\x7f': 'backspace',
  '\b': 'backspace',
  '\x04': 'delete',
  '\x06': 'right',
  '\x02': 'left',
  '\x01': 'home',
  '\x05': 'end',
  '\x17': 'delete-word',
  '\x15': 'delete-to-start',
  '\x0b': 'delete-to-end',
  '\x1a': 'undo',
  '\x13': 'commit',
  '\x12': 'fix',
  '\x0f': 'editor',
  '\x07': 'diff',
  '\x10': 'patch',
  '\x18': 'clear',
  '\x0e': 'next-draft',
  '\x03': 'cancel',
};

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
    return { key: toKey(findKeyName(text)), length: text.length, mayContinue };
  }
  TEXT.lastIndex = at;
  const text = TEXT.exec(input)?.[0];
  if (text) return { key: { kind: 'text', text }, length: text.length };
  const control = input.startsWith('\r\n', at) ? '\r\n' : input.charAt(at);
  return { key: toKey(CONTROL_KEYS[control]), length: control.length };
}

/** Whether input that `decodeKeys` left over is a paste whose end is still to come. */
export function isOpenPaste(rest: string): boolean {
  return rest.startsWith(PASTE_START);
}

/**
 * Splits terminal input into keys, typed text and the pastes that the terminal has marked.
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
