import iconv from 'iconv-lite';
import { Failure } from './failure.ts';

const MARKS = {
  'UTF-8': [0xef, 0xbb, 0xbf],
  'UTF-16LE': [0xff, 0xfe],
  'UTF-16BE': [0xfe, 0xff],
};
const UNICODE = /^utf-?(8|16(?:le|be)?)$/i;
const REPLACEMENT = '\ufffd';

function markedEncoding(bytes: Uint8Array): string | undefined {
  return Object.entries(MARKS).find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
}

/** UTF-16 pairs each ASCII letter with a zero byte, which text in other encodings never holds. */
function evidentUtf16(bytes: Uint8Array): string | undefined {
  const units = Math.min(bytes.length >> 1, 1024);
  const score = (zero: 0 | 1): number => {
    const ascii = Array.from(
      { length: units },
      (_, unit) => bytes[2 * unit + zero] === 0 && bytes[2 * unit + 1 - zero] !== 0,
    );
    const count = ascii.filter(Boolean).length;
    return (ascii[0] && ascii[1]) || count >= Math.max(2, units / 4) ? count : 0;
  };
  const [big, little] = [score(0), score(1)];
  if (big === little) return undefined;
  return little > big ? 'UTF-16LE' : 'UTF-16BE';
}

/** A lone CR ends a line only in a file that has no other line ends. */
function withLineFeeds(text: string): string {
  return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}

function requireKnown(encoding: string, what: string): void {
  // The tables of other encodings are loaded only when one is met.
  const known: boolean = UNICODE.test(encoding) || iconv.encodingExists(encoding);
  if (known) return;
  throw new Failure(
    `${what} as "${encoding}", an encoding that cz-ink does not know.\n` +
      'Run: git config i18n.commitEncoding UTF-8',
  );
}

function decodeAs(bytes: Uint8Array, encoding: string): { text: string; valid: boolean } {
  const unicode = UNICODE.exec(encoding)?.[1];
  if (unicode === undefined) {
    const text = iconv.decode(bytes, encoding);
    return { text, valid: !text.includes(REPLACEMENT) };
  }
  // Unicode text may hold the replacement character by right, so only the decoder can tell.
  const label = `utf-${unicode}`;
  try {
    return { text: new TextDecoder(label, { fatal: true }).decode(bytes), valid: true };
  } catch {
    return { text: new TextDecoder(label).decode(bytes), valid: false };
  }
}

/**
 * The text of a file as a person saved it, with LF line ends. A byte-order mark or evident UTF-16
 * overrides `encoding`, which takes the names of git's `i18n.commitEncoding`.
 */
export function decodeText(bytes: Uint8Array, name: string, encoding = 'UTF-8'): string {
  const used = markedEncoding(bytes) ?? evidentUtf16(bytes) ?? encoding;
  requireKnown(used, `${name} cannot be read`);
  const { text, valid } = decodeAs(bytes, used);
  if (!valid) {
    const line = text.slice(0, text.indexOf(REPLACEMENT)).split('\n').length;
    throw new Failure(`${name} is not valid ${used} at line ${line}.\nSave it again as ${used}.`);
  }
  return withLineFeeds(text);
}

/** As `decodeText`, with a replacement character for each byte that makes no sense. */
export function decodeLeniently(bytes: Uint8Array, encoding = 'UTF-8'): string {
  const used = markedEncoding(bytes) ?? evidentUtf16(bytes) ?? encoding;
  requireKnown(used, 'the message cannot be read');
  return withLineFeeds(decodeAs(bytes, used).text);
}

/** Whether git would store a byte-order mark, UTF-16 or lone CRs if it got these bytes as a message. */
export function isOddlySaved(bytes: Uint8Array): boolean {
  const oldMac = bytes.includes(0x0d) && !bytes.includes(0x0a);
  return oldMac || (markedEncoding(bytes) ?? evidentUtf16(bytes)) !== undefined;
}

/** Why an encoding cannot hold a text, if it cannot. */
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
  requireKnown(encoding, 'the message cannot be written');
  const fault = encodingFault(text, encoding);
  if (fault) throw new Failure(`${fault}.`);
  return iconv.encode(text, encoding);
}
