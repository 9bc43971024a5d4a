import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

const BLOCK = 512;
// The date that npm gives packed files. Some unpackers refuse a date before 1980.
const PACKED_AT = Date.UTC(1985, 9, 26, 8, 15) / 1000;

function tarEntry(path: string, bytes: Buffer): Buffer {
  const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, '0');
  const slash = path.lastIndexOf('/');
  const entry = Buffer.alloc(BLOCK + Math.ceil(bytes.length / BLOCK) * BLOCK);
  entry.write(path.slice(slash + 1), 0, 100);
  entry.write(octal(bytes.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644, 7), 100);
  entry.write(octal(0, 7), 108);
  entry.write(octal(0, 7), 116);
  entry.write(octal(bytes.length, 11), 124);
  entry.write(octal(PACKED_AT, 11), 136);
  // The checksum counts its own field as spaces.
  entry.write(' '.repeat(8), 148);
  entry.write('0', 156);
  entry.write('ustar\x0000', 257);
  entry.write(path.slice(0, slash), 345, 155);
  const checksum = entry.subarray(0, BLOCK).reduce((sum, byte) => sum + byte, 0);
  entry.write(`${octal(checksum, 6)}\0`, 148);
  bytes.copy(entry, BLOCK);
  return entry;
}

function filesAt(folder: string, name: string): string[] {
  const path = join(folder, name);
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [name];
  return readdirSync(path)
    .sort()
    .flatMap((child) => filesAt(folder, `${name}/${child}`));
}

/**
 * Packs a built package as a tarball that needs no build. `npm pack` will not do: before version
 * 11 it runs `prepare` even when told to ignore scripts.
 */
export function packFolder(folder: string): { version: string; bytes: Buffer } {
  const text = readFileSync(join(folder, 'package.json'), 'utf8');
  const manifest = JSON.parse(text) as { version: string; files: string[] };
  const built = { ...manifest, scripts: undefined, devDependencies: undefined };
  const names = ['LICENSE', 'README.md', ...manifest.files].flatMap((name) =>
    filesAt(folder, name),
  );
  const tar = Buffer.concat([
    tarEntry('package/package.json', Buffer.from(`${JSON.stringify(built, null, 2)}\n`)),
    ...names.map((name) => tarEntry(`package/${name}`, readFileSync(join(folder, name)))),
    Buffer.alloc(2 * BLOCK),
  ]);
  return { version: manifest.version, bytes: gzipSync(tar) };
}
