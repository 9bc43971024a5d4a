import { closeSync, openSync, readSync } from 'node:fs';
import { decodeText } from '../text/encoding.ts';
import { Failure } from '../text/failure.ts';
import { isTooLarge, MAX_MESSAGE_BYTES, TOO_LARGE } from '../text/limits.ts';
import { readBytes } from './files.ts';

/** A file can be four times its message's size: a line break takes four bytes in UTF-16 with CRLF. */
const MAX_FILE_BYTES = 4 * MAX_MESSAGE_BYTES;

/** Reads a file, but stops just past the most bytes that a message within the limit can take. */
export function readStart(path: string): Buffer {
  return readBytes(path, () => {
    const descriptor = openSync(path, 'r');
    try {
      const buffer = Buffer.allocUnsafe(MAX_FILE_BYTES + 2);
      let size = 0;
      for (let read = 1; read > 0 && size < buffer.length; size += read) {
        read = readSync(descriptor, buffer, size, buffer.length - size, null);
      }
      return buffer.subarray(0, size);
    } finally {
      closeSync(descriptor);
    }
  });
}

async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_FILE_BYTES) break;
  }
  return Buffer.concat(chunks);
}

/** The message in a file, or for `-` on standard input, in whatever encoding it was saved. */
export async function readMessageFile(path: string, encoding?: string): Promise<string> {
  const name = path === '-' ? 'standard input' : path;
  const bytes = path === '-' ? await readStandardInput() : readStart(path);
  const text = bytes.length > MAX_FILE_BYTES ? undefined : decodeText(bytes, name, encoding);
  if (text === undefined || isTooLarge(text.trimEnd())) throw new Failure(`${name}: ${TOO_LARGE}.`);
  return text;
}
