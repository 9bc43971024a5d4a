import iconv from 'iconv-lite';
import { Failure } from './failure.ts';

const BYTE_ORDER_MARKS = {
  'UTF-8': [0xef, 0xbb, 0xbf],
  'UTF-16LE': [0xff, 0xfe],
  'UTF-16BE': [0xfe, 0xff],
};
const UNICODE = /^utf-?(8|16(?:le|be)?)$/i;
const REPLACEMENT = '\ufffd';

function readByteOrderMark(bytes: Uint8Array): string | undefined {
  return Object.entries(BYTE_ORDER_MARKS).find(([, mark]) =>
    mark.every((byte, i) => bytes[i] === byte),
  )?.[0];
}

/** UTF-16 pairs each ASCII letter with a zero byte, which text in other encodings never holds. */
function detectUtf16(bytes: Uint8Array): string | undefined {
  const units = Math.min(bytes.length >> 1, 1024);
  const countAscii = (zero: 0 | 1): number => {
    const ascii = Array.from(
      { length: units },
      (_, unit) => bytes[2 * unit + zero] === 0 && bytes[2 * unit + 1 - zero] !== 0,
    );
    const count = ascii.filter(Boolean).length;
    return (ascii[0] && ascii[1]) || count >= Math.max(2, units / 4) ? count : 0;
  };
  const [big, little] = [countAscii(0), countAscii(1)];
  if (big === little) return undefined;
  return little > big ? 'UTF-16LE' : 'UTF-16BE';
}

/** The encoding that the bytes show by themselves: by a byte-order mark, or as recognisable UTF-16. */
export function detectUnicode(bytes: Uint8Array): string | undefined {
  return readByteOrderMark(bytes) ?? detectUtf16(bytes);
}

/** A lone CR ends a line only in a file that has no other line ends. */
function convertLineEnds(text: string): string {
  return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}

function requireKnownEncoding(encoding: string, problem: string): void {
  // The tables of other encodings are loaded only when one is met.
  const known: boolean = UNICODE.test(encoding) || iconv.encodingExists(encoding);
  if (known) return;
  throw new Failure(
    `${problem} as "${encoding}", an encoding that cz-ink does not know.\n` +
      'Run: git config i18n.commitEncoding UTF-8',
  );
}

function decodeAs(bytes: Uint8Array, encoding: string): { text: string; valid: boolean } {
  const unicode = UNICODE.exec(encoding)?.[1];
  if (unicode === undefined) {
    const text = iconv.decode(bytes, encoding);
    return { text, valid: !text.includes(REPLACEMENT) };
  }
  // Valid Unicode text may hold the replacement character, so finding one proves no error.
  const label = `utf-${unicode}`;
  try {
    return { text: new TextDecoder(label, { fatal: true }).decode(bytes), valid: true };
  } catch {
    return { text: new TextDecoder(label).decode(bytes), valid: false };
  }
}

/**
 * The text of a file as a person saved it, with LF line ends. A byte-order mark or recognisable
 * UTF-16 overrides `encoding`, which takes the names of git's `i18n.commitEncoding`.
 */
export function decodeText(bytes: Uint8Array, name: string, encoding = 'UTF-8'): string {
  const used = detectUnicode(bytes) ?? encoding;
  requireKnownEncoding(used, `${name} cannot be read`);
  const { text, valid } = decodeAs(bytes, used);
  if (!valid) {
    const line = text.slice(0, text.indexOf(REPLACEMENT)).split('\n').length;
    throw new Failure(`${name} is not valid ${used} at line ${line}.\nSave it again as ${used}.`);
  }
  return convertLineEnds(text);
}

/** As `decodeText`, with a replacement character for each invalid byte. */
export function decodeLeniently(bytes: Uint8Array, encoding = 'UTF-8'): string {
  const used = detectUnicode(bytes) ?? encoding;
  requireKnownEncoding(used, 'the message cannot be read');
  return convertLineEnds(decodeAs(bytes, used).text);
}

/** Whether git would store a byte-order mark, UTF-16 or lone CRs if it got these bytes as a message. */
export function isOddlySaved(bytes: Uint8Array): boolean {
  const oldMac = bytes.includes(0x0d) && !bytes.includes(0x0a);
  return oldMac || detectUnicode(bytes) !== undefined;
}

/** Names the first character of a text that an encoding lacks. Undefined if it has them all. */
export function encodingFault(text: string, encoding = 'UTF-8'): string | undefined {
  if (UNICODE.test(encoding) || !iconv.encodingExists(encoding)) return undefined;
  const lost = [...new Set(text)].find(
    (character) => iconv.decode(iconv.encode(character, encoding), encoding) !== character,
  );
  return lost && `i18n.commitEncoding is ${encoding}, which has no "${lost}"`;
}

/** A message in the bytes of git's `i18n.commitEncoding`. */
export function encodeText(text: string, encoding: string): Uint8Array {
  if (UNICODE.test(encoding)) return new TextEncoder().encode(text);
  requireKnownEncoding(encoding, 'the message cannot be written');
  const fault = encodingFault(text, encoding);
  if (fault) throw new Failure(`${fault}.`);
  return iconv.encode(text, encoding);
}
