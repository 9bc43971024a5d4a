import type { Key, KeyName } from '../form/key.ts';
import { unifyLineEnds } from '../text/lines.ts';

const NAMED: Readonly<Record<string, KeyName>> = {
  '\r': 'enter',
  '\n': 'enter',
  '\r\n': 'enter',
  '\x1b\r': 'new-line',
  '\t': 'next',
  '\x1b[Z': 'previous',
  '\x7f': 'backspace',
  '\b': 'backspace',
  '\x1b[3~': 'delete',
  '\x04': 'delete',
  '\x1b[A': 'up',
  '\x1b[B': 'down',
  '\x1b[C': 'right',
  '\x06': 'right',
  '\x1b[D': 'left',
  '\x02': 'left',
  '\x1b[5~': 'page-up',
  '\x1b[6~': 'page-down',
  '\x1b[H': 'home',
  '\x1b[1~': 'home',
  '\x1b[7~': 'home',
  '\x01': 'home',
  '\x1b[F': 'end',
  '\x1b[4~': 'end',
  '\x1b[8~': 'end',
  '\x05': 'end',
  '\x1bb': 'word-left',
  '\x1b[1;3D': 'word-left',
  '\x1b[1;5D': 'word-left',
  '\x1bf': 'word-right',
  '\x1b[1;3C': 'word-right',
  '\x1b[1;5C': 'word-right',
  '\x17': 'delete-word',
  '\x1b\x7f': 'delete-word',
  '\x1bd': 'delete-next-word',
  '\x15': 'delete-to-start',
  '\x0b': 'delete-to-end',
  '\x1a': 'undo',
  '\x13': 'commit',
  '\x12': 'fix',
  '\x0f': 'editor',
  '\x07': 'diff',
  '\x18': 'clear',
  '\x0e': 'next-draft',
  '\x03': 'cancel',
  '\x1b': 'escape',
  '\x1b[P': 'help',
  '\x1b[11~': 'help',
  '\x1b[[A': 'help',
};

const PASTE_START = '\x1b[200~';
const PASTE_END = '\x1b[201~';
const TOKEN =
  /\x1b(?:\[\[[A-E]|\[[0-?]*[ -/]*[@-~]|O[A-Z]|[^\x1b[O\x03])?|\r\n|[\0-\x1f\x7f]|[^\0-\x1f\x7f]+/y;
const UNFINISHED = /^\x1b(?:\[\[?[0-?]*|O)?$/;
/** No keyboard sends CRLF between two words: this is a paste that the terminal did not mark. */
const BARE_PASTE = /^[^\0-\x1f\x7f]+\r\n[^\0-\x08\x0b\x0c\x0e-\x1f\x7f]*$/;

/** Whether input that `decodeKeys` left over is a paste whose end is still to come. */
export function isOpenPaste(rest: string): boolean {
  return rest.startsWith(PASTE_START);
}

/**
 * Splits terminal input into keys. `rest` is an unfinished sequence, to go before the next input.
 * With `final`, no more is coming: a lone escape is the Esc key.
 */
export function decodeKeys(input: string, final = false): { keys: Key[]; rest: string } {
  if (BARE_PASTE.test(input) && input.trimEnd().includes('\n')) {
    return { keys: [{ kind: 'paste', text: unifyLineEnds(input) }], rest: '' };
  }
  const keys: Key[] = [];
  for (let at = 0; at < input.length;) {
    if (input.startsWith(PASTE_START, at)) {
      const end = input.indexOf(PASTE_END, at);
      if (end < 0 && !final) return { keys, rest: input.slice(at) };
      const text = input.slice(at + PASTE_START.length, end < 0 ? undefined : end);
      keys.push({ kind: 'paste', text: unifyLineEnds(text) });
      at = end < 0 ? input.length : end + PASTE_END.length;
      continue;
    }
    if (!final && input.length - at < 16 && UNFINISHED.test(input.slice(at))) {
      return { keys, rest: input.slice(at) };
    }
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(input)?.[0] ?? input.slice(at);
    at += token.length;
    if (/^[^\0-\x1f\x7f]/.test(token)) keys.push({ kind: 'text', text: token });
    else {
      const name = NAMED[token.replace(/^\x1bO/, '\x1b[')];
      if (name) keys.push({ kind: 'key', name });
    }
  }
  return { keys, rest: '' };
}
