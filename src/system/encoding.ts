// Turns bytes into text and back. The tables of encodings other than UTF-8 load only when one is met.
import iconv from 'iconv-lite';
import { Failure } from './failure.ts';

const BYTE_ORDER_MARKS = { 'UTF-8': 'efbbbf', 'UTF-16LE': 'fffe', 'UTF-16BE': 'feff' };
const UTF_8 = /^utf-?8$/i;

/** Matches a NUL, or the character that stands in for bytes that are not valid. */
export const UNREADABLE = /[\0\ufffd]/;

/** What some bytes say. */
export interface DecodedText {
  /** It has no byte-order mark, and U+FFFD in place of any bytes that are not valid. */
  readonly text: string;
  /** The encoding that the byte-order mark names, if there is one. */
  readonly markedEncoding: string | undefined;
  /** Why the bytes are not valid text, as words to follow the file's name. */
  readonly fault: string | undefined;
}

/** Whether a name stands for a known encoding that is not Unicode, such as Shift_JIS. */
export function isLegacyEncoding(encoding: string): boolean {
  return !/^utf/i.test(encoding) && iconv.encodingExists(encoding);
}

function requireKnown(encoding: string): string {
  const isKnown: boolean = iconv.encodingExists(encoding);
  if (isKnown) return encoding;
  throw new Failure(
    `cz-ink does not know the encoding "${encoding}".\nRun: git config i18n.commitEncoding UTF-8`,
  );
}

function toBytes(text: string, encoding: string): Buffer {
  return UTF_8.test(encoding) ? Buffer.from(text) : iconv.encode(text, requireKnown(encoding));
}

function describeFault(text: string, bytes: Buffer, encoding: string): string | undefined {
  const at = text.search(UNREADABLE);
  if (at < 0) return undefined;
  if (text.includes('\0'))
    return 'holds NUL bytes, as UTF-16 without a byte-order mark does.\nSave it again as UTF-8.';
  // Valid text may hold U+FFFD too.
  if (toBytes(text, encoding).equals(bytes)) return undefined;
  const line = text.slice(0, at).split('\n').length;
  return `is not valid ${encoding} at line ${line}.\nSave it again as ${encoding}.`;
}

/** Decodes by the byte-order mark, or else by a name that git's `i18n.commitEncoding` takes. */
export function decodeText(bytes: Buffer, usualEncoding = 'UTF-8'): DecodedText {
  const start = bytes.toString('hex', 0, 3);
  const [markedEncoding, mark = ''] =
    Object.entries(BYTE_ORDER_MARKS).find(([, each]) => start.startsWith(each)) ?? [];
  const [body, encoding] = [bytes.subarray(mark.length / 2), markedEncoding ?? usualEncoding];
  const text = UTF_8.test(encoding) ? body.toString() : iconv.decode(body, requireKnown(encoding));
  return { text, markedEncoding, fault: describeFault(text, body, encoding) };
}

/** The text of a file, or a Failure that says why it could not be read. */
export function requireValidText({ text, fault }: DecodedText, name: string): string {
  if (fault) throw new Failure(`${name} ${fault}`);
  return text;
}

/** Names the first character of a text that an encoding lacks. Undefined if it has them all. */
export function encodingFault(text: string, encoding = 'UTF-8'): string | undefined {
  if (!isLegacyEncoding(encoding)) return undefined;
  const lost = [...new Set(text)].find(
    (character) => iconv.decode(iconv.encode(character, encoding), encoding) !== character,
  );
  return lost && `i18n.commitEncoding is ${encoding}, which has no "${lost}"`;
}

/** A text in the bytes of an encoding. It fails where that lacks one of the characters. */
export function encodeText(text: string, encoding = 'UTF-8'): Buffer {
  const fault = encodingFault(text, encoding);
  if (fault) throw new Failure(`${fault}.`);
  return toBytes(text, encoding);
}
