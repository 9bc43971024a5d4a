import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { readCache, writeCache } from './cache.ts';

/** The function that the build wraps each chunk in. */
type Wrapper = (
  module: { exports: unknown },
  require: NodeJS.Require,
  filename: string,
  dirname: string,
  loadChunk: (name: string) => unknown,
  nativeImport: (specifier: string) => Promise<unknown>,
) => void;

/**
 * V8 caches only the functions that have run, and an entry is written once. So each kind of run has
 * its own entries, or a first `--version` would leave the form with next to none.
 */
const RUN =
  /^(?:hook|check|init|config|--help|--version)$/.exec(process.argv[2] ?? '')?.[0] ?? 'commit';

const loadedChunks = new Map<string, unknown>();
const pendingSaves: (() => void)[] = [];

/**
 * Saves V8's code for the chunks that had none cached. V8 compiles a function on its first call, so
 * the later this runs, the more the cache holds.
 */
export function saveCaches(): void {
  for (const save of pendingSaves) save();
}
process.once('exit', saveCaches);

/** Whether some chunk that was loaded had no cached code. */
export const isFirstRun = (): boolean => pendingSaves.length > 0;

/** Runs one bundle of `dist/chunks`, from V8's cached code where there is some. */
export function loadChunk(name: string): unknown {
  if (loadedChunks.has(name)) return loadedChunks.get(name);
  const filename = join(__dirname, 'chunks', `${name}.cjs`);
  const entry = `${name}-${RUN}-${process.version}-${process.arch}.v8`;
  const cachedData = readCache(entry);
  // The build writes ASCII only, and Latin-1 is the quickest way to read it.
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    pendingSaves.push(() => writeCache(entry, script.createCachedData()));
  }
  const module = { exports: {} };
  // A script that comes from cached code cannot call import() itself.
  const nativeImport = (specifier: string): Promise<unknown> => import(specifier);
  const run = script.runInThisContext() as Wrapper;
  run(module, createRequire(filename), filename, __dirname, loadChunk, nativeImport);
  loadedChunks.set(name, module.exports);
  return module.exports;
}
