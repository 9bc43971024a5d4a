import { getEncoding } from '../git/commit-objects.ts';
import type { CommitObject } from '../git/commit-objects.ts';
import { decodeText, encodeText, isLegacyEncoding } from '../system/encoding.ts';
import { tryOrUndefined } from '../system/failure.ts';

/** A text as the bytes of an encoding, one character for each. */
function toBytes(text: string, encoding: string): string {
  return encodeText(text, encoding).toString('latin1');
}

/**
 * A stored message, read with the same tables that will write it; undefined where git's reading will
 * do. git's tables differ: it reads the `~` of Shift_JIS as `‾`, which could not be written back.
 */
export function decodeMessage(object: CommitObject): string | undefined {
  const encoding = getEncoding(object);
  if (!isLegacyEncoding(encoding)) return undefined;
  return decodeText(Buffer.from(object.message, 'latin1'), encoding).text;
}

/** A commit's new message as bytes. A line that was not edited keeps its bytes, as some letters have two codes. */
export function encodeMessage(message: string, object: CommitObject): string {
  const stored = object.message.split('\n');
  const read = decodeMessage(object) ?? Buffer.from(object.message, 'latin1').toString();
  const bytesByLine = new Map(read.split('\n').map((line, at) => [line, stored[at]]));
  return message
    .split('\n')
    .map((line) => bytesByLine.get(line) ?? toBytes(line, getEncoding(object)))
    .join('\n');
}

/** Converts the bytes of a person's name to another encoding, where that has its letters. */
export function convertIdentity(identity: string, from: string, to: string): string {
  const convert = (): string => toBytes(decodeText(Buffer.from(identity, 'latin1'), from).text, to);
  return from === to ? identity : (tryOrUndefined(convert) ?? identity);
}
