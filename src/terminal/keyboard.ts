import type { Key } from '../form/key.ts';
import { decodeKeys, isOpenPaste } from './decode-keys.ts';
import { afterNextRead } from './device.ts';
import type { Device } from './device.ts';
import {
  containsPaste,
  couldBePasted,
  couldStartPaste,
  isKeystroke,
  joinUnmarkedPaste,
  looksTypedAhead,
} from './unmarked-paste.ts';

/** How long to wait for more input, in milliseconds, by what has come so far. */
const WAIT_MS = {
  /** An escape character with nothing behind it is the Esc key. */
  escape: 50,
  /** `ESC [` and its like start a sequence, but Alt-[ sends the same. */
  sequenceStart: 150,
  sequenceEnd: 1000,
  /** A paste whose end mark never comes must not swallow the keys for ever. */
  bracketedPasteEnd: 2000,
  /** Several words in one read may be the first piece of a paste. */
  secondLine: 25,
  /** A pty hands a long paste over in pieces, and a network spreads them out. */
  unmarkedPasteEnd: 100,
};
const IDENTITY_REPLY = /\x1b\[>([\d;]*)c/;

const FOCUS_REPORT = '\x1b[I';

type KeyListener = (keys: readonly Key[]) => void;

/** Calls back after `ms`, unless input comes first. Gives a function that cancels the call. */
function afterSilence(ms: number, callback: () => void): () => void {
  let immediate: NodeJS.Immediate | undefined;
  // In a busy process the timer fires while input is waiting. Node reads that before an immediate.
  const timer = setTimeout(() => (immediate = setImmediate(callback)), ms);
  return () => {
    clearTimeout(timer);
    clearImmediate(immediate);
  };
}

function chooseSequenceWait(rest: string): number {
  if (isOpenPaste(rest)) return WAIT_MS.bracketedPasteEnd;
  const { length } = rest.replace(/^\x1b+/, '');
  if (length === 0) return WAIT_MS.escape;
  return length === 1 ? WAIT_MS.sequenceStart : WAIT_MS.sequenceEnd;
}

/** Passes the keys of each read on, but holds back the pieces of an unmarked paste and joins them. */
function collectPastes(onKeys: KeyListener): (keys: readonly Key[], isEarly: boolean) => void {
  let held: readonly Key[] = [];
  let isPasting = false;
  let cancelWait = (): void => undefined;
  const release = (): void => {
    const keys = joinUnmarkedPaste(held);
    [held, isPasting] = [[], false];
    if (keys.length > 0) onKeys(keys);
  };
  return (keys, isEarly) => {
    if (isEarly && held.length === 0 && looksTypedAhead(keys)) return onKeys(keys);
    cancelWait();
    const previous = held.at(-1);
    const isAfterLineEnd = previous?.kind === 'key' && previous.name === 'enter';
    // A single key after some words, such as Enter after a phrase from an input method, is typed.
    if (!isPasting && !isAfterLineEnd && isKeystroke(keys)) release();
    held = held.concat(keys);
    isPasting ||= containsPaste(held);
    const last = held.at(-1);
    if (last && couldBePasted(last) && (isPasting || couldStartPaste(held))) {
      cancelWait = afterSilence(isPasting ? WAIT_MS.unmarkedPasteEnd : WAIT_MS.secondLine, release);
    } else release();
  };
}

/**
 * Decodes the terminal's input, until the function that this gives is called. `onIdentity` hears
 * the terminal's answer when it was asked what it is, and `onFocus` that its window is in front again.
 */
export function listen(
  device: Pick<Device, 'onInput'>,
  onKeys: KeyListener,
  onIdentity: (identity: string) => void,
  onFocus: () => void,
): () => void {
  const collect = collectPastes(onKeys);
  let rest = '';
  let cancelWait = (): void => undefined;
  let lastReturnAt = -Infinity;
  let isEarly = true;
  afterNextRead(() => (isEarly = false));

  const decode = (final: boolean): void => {
    const identity = IDENTITY_REPLY.exec(rest)?.[1];
    if (identity !== undefined) onIdentity(identity);
    if (rest.includes(FOCUS_REPORT) && !isOpenPaste(rest)) onFocus();
    const decoded = decodeKeys(rest, final);
    rest = decoded.rest;
    if (decoded.keys.length > 0) collect(decoded.keys, isEarly);
  };
  return device.onInput((text) => {
    cancelWait();
    // A read can end between the two characters of a CRLF, which is still one line end.
    const endsCrlf =
      rest === '' && text.startsWith('\n') && Date.now() - lastReturnAt < WAIT_MS.unmarkedPasteEnd;
    lastReturnAt = text.endsWith('\r') ? Date.now() : -Infinity;
    // A large paste comes in many pieces, and only one with a `~` can hold the end mark.
    const isMidPaste = isOpenPaste(rest) && !text.includes('~');
    rest += endsCrlf ? text.slice(1) : text;
    if (!isMidPaste) decode(false);
    if (rest) cancelWait = afterSilence(chooseSequenceWait(rest), () => decode(true));
  });
}
