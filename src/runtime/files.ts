import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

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

/** Lends the path of a private file. Where the system has no room for it, `spare` is tried. */
export async function withScratchFile<T>(
  spare: string,
  name: string,
  use: (file: string) => Promise<T>,
): Promise<T> {
  let folder: string;
  try {
    folder = mkdtempSync(join(tmpdir(), 'cz-ink-'));
  } catch {
    folder = mkdtempSync(join(spare, 'cz-ink-'));
  }
  try {
    return await use(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
