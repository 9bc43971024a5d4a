import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Loaded, Place } from '../worker/protocol.ts';
import { readCache, writeCache } from '../runtime/cache.ts';
import { fingerprint } from '../text/fingerprint.ts';

const entryOf = ({ root, config }: Place): string => `${fingerprint(`${root}\0${config}`)}.json`;

function stampOf({ root }: Place, { sources }: Loaded): string {
  const files = [...new Set(sources.map(({ file }) => resolve(root, file)))];
  return files.map((file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs).join();
}

/** The last convention of a project, unless its files have changed. It is for the first frame only. */
export function recallConvention(place: Place): Loaded | undefined {
  try {
    const cached = readCache(entryOf(place))?.toString() ?? '';
    const { stamp, loaded } = JSON.parse(cached) as { stamp: string; loaded: Loaded };
    return stamp === stampOf(place, loaded) ? loaded : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a convention for the next run's first frame. */
export function rememberConvention(place: Place, loaded: Loaded): void {
  writeCache(
    entryOf(place),
    Buffer.from(JSON.stringify({ stamp: stampOf(place, loaded), loaded })),
  );
}
