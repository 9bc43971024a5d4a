import { decodeText, requireValidText } from './encoding.ts';
import type { DecodedText } from './encoding.ts';
import { Failure } from './failure.ts';
import { isTooLarge, MAX_MESSAGE_BYTES, TOO_LARGE } from './limits.ts';
import { unifyLineEnds } from '../text/lines.ts';
import { readBytes, readStream } from './files.ts';

/** A file can be four times its message's size: a line break takes four bytes in UTF-16 with CRLF. */
const MAX_FILE_BYTES = 4 * MAX_MESSAGE_BYTES;

/** A message file. Its text has LF line ends. */
export interface SavedMessage extends DecodedText {
  readonly bytes: Buffer;
  /** Whether git would store a byte-order mark, UTF-16 or lone CRs if it got these bytes. */
  readonly needsRewriting: boolean;
}

/** Reads a message file, or takes its bytes. It leaves a fault in the text to the caller. */
export function readSavedMessage(
  path: string,
  encoding?: string,
  // The read stops just past the most bytes that a message within the limit can take.
  bytes = readBytes(path, MAX_FILE_BYTES + 2),
): SavedMessage {
  const decoded = decodeText(bytes, encoding);
  const content = decoded.text.trimEnd();
  // A lone CR ends a line only in a file that has no other line ends, but for one that git added.
  const hasOnlyCr = content.includes('\r') && !content.includes('\n');
  const text = hasOnlyCr ? unifyLineEnds(decoded.text) : decoded.text.replaceAll('\r\n', '\n');
  const needsRewriting = hasOnlyCr || decoded.markedEncoding !== undefined;
  return { ...decoded, text, bytes, needsRewriting };
}

/** The message in a file, or for `-` on standard input. It fails on one that is invalid or too large. */
export async function readMessageFile(path: string, encoding?: string): Promise<string> {
  const name = path === '-' ? 'standard input' : path;
  const input = path === '-' ? await readStream(process.stdin, MAX_FILE_BYTES) : undefined;
  const saved = readSavedMessage(path, encoding, input);
  if (saved.bytes.length > MAX_FILE_BYTES || isTooLarge(saved.text.trimEnd()))
    throw new Failure(`${name}: ${TOO_LARGE}.`);
  return requireValidText(saved, name);
}
