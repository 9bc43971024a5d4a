import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { readManifest } from '../system/package-managers.ts';

// The date that npm gives packed files. Some unpackers refuse a date before 1980.
const PACKED_AT = Date.UTC(1985, 9, 26, 8, 15);
// A tar file ends with two empty blocks. nanotar leaves them out where the last file fills a record.
const END_OF_ARCHIVE = Buffer.alloc(1024);

function listFiles(folder: string, name: string): string[] {
  const path = join(folder, name);
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [name];
  return readdirSync(path)
    .sort()
    .flatMap((child) => listFiles(folder, `${name}/${child}`));
}

/**
 * Packs a built package as a tarball that needs no build. `npm pack` will not do: before version
 * 11 it runs `prepare` even when told to ignore scripts.
 */
export function packFolder(folder: string): { version: string; bytes: Buffer } {
  const manifest = readManifest(folder) as { version: string; files: string[] };
  const built = { ...manifest, scripts: undefined, devDependencies: undefined };
  const files = ['LICENSE', 'README.md', ...manifest.files]
    .flatMap((name) => listFiles(folder, name))
    .map((name) => ({ name, data: readFileSync(join(folder, name)) }));
  files.unshift({ name: 'package.json', data: Buffer.from(`${JSON.stringify(built, null, 2)}\n`) });
  const entries = files.map(({ name, data }) => ({
    name: `package/${name}`,
    data,
    attrs: { mode: data.toString('latin1', 0, 2) === '#!' ? '755' : '644' },
  }));
  const tar = createTar(entries, { attrs: { uid: 0, gid: 0, mtime: PACKED_AT } });
  return { version: manifest.version, bytes: gzipSync(Buffer.concat([tar, END_OF_ARCHIVE])) };
}
