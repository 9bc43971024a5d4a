import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  lstatSync,
  readFileSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmdirSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import type { Dirent } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { decodeText } from './encoding.ts';
import { describeError, Failure, tryOrUndefined } from './failure.ts';

/** Lists a folder and those above it, the innermost first. */
export function listAncestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...listAncestors(dirname(folder))];
}

/** Finds the nearest folder, from this one upwards, that holds `name`. */
export function findFolderWith(folder: string, name: string): string | undefined {
  return listAncestors(folder).find((each) => existsSync(join(each, name)));
}

/** Lists what is in a folder. One that is missing or cannot be read holds nothing. */
export function listFolder(folder: string): Dirent[] {
  return tryOrUndefined(() => readdirSync(folder, { withFileTypes: true })) ?? [];
}

/** Whether a path leads to a regular file. */
export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

const READ_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Reads a file, or its start. Where it cannot, a Failure names the cause. */
export function readBytes(path: string, maxBytes?: number): Buffer {
  try {
    return maxBytes === undefined ? readFileSync(path) : readStart(path, maxBytes);
  } catch (error) {
    const cause = READ_ERRORS[(error as NodeJS.ErrnoException).code ?? ''] ?? describeError(error);
    throw new Failure(`${path} cannot be read: ${cause}.`);
  }
}

/** Reads the first bytes of a file or a pipe. */
export function readStart(path: string, maxBytes: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(maxBytes);
    let size = 0;
    for (let read = 1; read > 0 && size < maxBytes; size += read) {
      read = readSync(descriptor, buffer, size, maxBytes - size, null);
    }
    return buffer.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}

/** Reads a text file. It gives undefined for one that is missing or cannot be read. */
export function readText(file: string): string | undefined {
  return tryOrUndefined(() => decodeText(readFileSync(file)).text);
}

/**
 * Deletes a file, or a folder with all that is in it. It never throws, since a clean-up must not fail
 * a command. `rmSync` is avoided: in Node 23 to 24.13.0 it can crash on a path that is not ASCII.
 */
export function removePath(path: string): void {
  try {
    if (!lstatSync(path).isDirectory()) return unlinkSync(path);
    for (const name of readdirSync(path)) removePath(join(path, name));
    rmdirSync(path);
  } catch {
    // It is gone already, or another program holds it open.
  }
}

/** Renames a file. Windows refuses that while another program reads the target, so it tries for 0.6 s. */
export function renameFile(from: string, to: string): void {
  for (let pause = 10; ; pause *= 2) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (pause > 320 || !['EPERM', 'EACCES', 'EBUSY'].includes(code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Writes a file whole or not at all, and makes its folder. */
export function writeAtomically(path: string, data: string | Uint8Array, mode = 0o600): void {
  const temporary = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(temporary, data, { mode });
    renameFile(temporary, path);
  } catch (error) {
    removePath(temporary);
    throw error;
  }
}

/**
 * Calls `use` with the path of a file in a private temporary folder, and then deletes the folder.
 * If the system's temporary folder cannot be used, the folder is made in `fallbackFolder`.
 */
export async function withScratchFile<T>(
  fallbackFolder: string,
  name: string,
  use: (file: string) => Promise<T>,
): Promise<T> {
  const makeFolderIn = (parent: string): string => mkdtempSync(join(parent, 'cz-ink-'));
  const folder = tryOrUndefined(() => makeFolderIn(tmpdir())) ?? makeFolderIn(fallbackFolder);
  try {
    return await use(join(folder, name));
  } finally {
    removePath(folder);
  }
}

/** Whether git would run a file as a hook. */
export function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Reads a stream to its end, or until it has given more than `maxBytes`. */
export async function readStream(stream: AsyncIterable<Buffer>, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxBytes) break;
  }
  return Buffer.concat(chunks);
}
