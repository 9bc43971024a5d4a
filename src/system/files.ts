import {
  accessSync,
  constants,
  existsSync,
  readFileSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Lists a folder and those above it, the innermost first. */
export function listAncestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...listAncestors(dirname(folder))];
}

/** Finds the nearest folder, from this one upwards, that holds `name`. */
export function findFolderWith(folder: string, name: string): string | undefined {
  return listAncestors(folder).find((each) => existsSync(join(each, name)));
}

/** Reads a text file. It gives undefined for one that is missing or cannot be read. */
export function readText(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}

/** Writes a file whole or not at all, and makes its folder. */
export function writeAtomically(path: string, data: string | Uint8Array, mode = 0o600): void {
  const temporary = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(temporary, data, { mode });
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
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
  let folder: string;
  try {
    folder = mkdtempSync(join(tmpdir(), 'cz-ink-'));
  } catch {
    folder = mkdtempSync(join(fallbackFolder, 'cz-ink-'));
  }
  try {
    return await use(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true, force: true });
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
