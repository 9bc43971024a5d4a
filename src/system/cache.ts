import { lstatSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import Module from 'node:module';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { removePath, writeAtomically } from './files.ts';
import { tryOrUndefined } from './failure.ts';

/** A hash of the program's code, set by the build. No entry of another build is ever read. */
declare const BUILD: string;

const STALE_MS = 14 * 24 * 60 * 60 * 1000;

function findUserCacheFolder(): string {
  const { XDG_CACHE_HOME: chosen, LOCALAPPDATA: windows } = process.env;
  if (chosen && isAbsolute(chosen)) return chosen;
  if (process.platform === 'win32' && windows) return windows;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/**
 * Makes the cache folder, and gives it only if nobody but this user can write to it. It holds code
 * that will be run.
 */
function openCacheFolder(): string | undefined {
  try {
    const folder = join(findUserCacheFolder(), 'cz-ink');
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const stats = lstatSync(folder);
    if (!stats.isDirectory()) return undefined;
    if (!process.getuid) return folder;
    return stats.uid === process.getuid() && (stats.mode & 0o022) === 0 ? folder : undefined;
  } catch {
    return undefined;
  }
}

const CHECKSUM_BYTES = 4;

function computeChecksum(data: Buffer): Buffer {
  return Buffer.from(Uint32Array.of(crc32(data)).buffer);
}

/**
 * Reads a cache entry, unless it is missing or damaged. V8 does not check cached code, and crashes
 * on a flipped bit, so each file ends in a checksum.
 */
export function readCache(name: string): Buffer | undefined {
  const folder = openCacheFolder();
  const entry = folder && tryOrUndefined(() => readFileSync(join(folder, `${BUILD}-${name}`)));
  if (!entry) return undefined;
  const data = entry.subarray(0, -CHECKSUM_BYTES);
  const isWhole = data.length > 0 && computeChecksum(data).equals(entry.subarray(data.length));
  return isWhole ? data : undefined;
}

/** Node has these two from 22.10 on. */
interface CompileCache {
  readonly enableCompileCache?: (folder: string) => unknown;
  readonly flushCompileCache?: () => void;
}

/**
 * Has Node keep the compiled code of the modules that this process loads from now on. Node checks
 * each entry against its source. It writes the new entries on exit, or when the returned function
 * is called. Filling this cache slows a run, and in CI every run is the first, so skip it on that one.
 */
export function cacheCompiledModules(): () => void {
  const { enableCompileCache, flushCompileCache } = Module as CompileCache;
  const folder = flushCompileCache && openCacheFolder();
  if (!folder) return () => undefined;
  enableCompileCache?.(join(folder, `${BUILD}-modules`));
  return flushCompileCache;
}

/** Stores a cache entry where that is possible, and removes the old entries of other builds. */
export function writeCache(name: string, data: Buffer): void {
  const folder = openCacheFolder();
  if (!folder) return;
  try {
    writeAtomically(join(folder, `${BUILD}-${name}`), Buffer.concat([data, computeChecksum(data)]));
    for (const other of readdirSync(folder).filter((each) => !each.startsWith(BUILD))) {
      const path = join(folder, other);
      if (Date.now() - lstatSync(path).mtimeMs > STALE_MS) removePath(path);
    }
  } catch {
    // Without the entry, the next start is only slower.
  }
}
