import type { Key } from '../form/key.ts';
import { decodeKeys, isOpenPaste } from './decode-keys.ts';
import type { Device } from './device.ts';

/** After this long, an escape with nothing behind it is the Esc key. */
const ESCAPE_MS = 50;
/** A paste whose end never comes must not swallow the keys for ever. */
const PASTE_MS = 2000;
const IDENTITY = /\x1b\[>([\d;]*)c/;

/** Decodes the terminal's input. `onIdentity` hears its answer when it was asked what it is. */
export function listen(
  device: Device,
  onKeys: (keys: readonly Key[]) => void,
  onIdentity: (identity: string) => void,
): void {
  let rest = '';
  let timer: NodeJS.Timeout | undefined;
  const decode = (final: boolean): void => {
    const decoded = decodeKeys(rest, final);
    rest = decoded.rest;
    if (decoded.keys.length > 0) onKeys(decoded.keys);
  };
  device.onInput((text) => {
    clearTimeout(timer);
    // A large paste comes in many pieces, and only the last one is worth a look at the whole.
    const midPaste = isOpenPaste(rest) && !text.includes('~');
    const identity = IDENTITY.exec(text)?.[1];
    if (identity !== undefined) onIdentity(identity);
    rest += text;
    if (!midPaste) decode(false);
    if (rest) timer = setTimeout(() => decode(true), isOpenPaste(rest) ? PASTE_MS : ESCAPE_MS);
  });
}
