import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { readCache, writeCache } from '../runtime/cache.ts';
import { fingerprint } from '../text/fingerprint.ts';
import type { LoadedConvention, ProjectLocation } from '../worker/protocol.ts';

const nameCacheEntry = ({ root, config }: ProjectLocation): string =>
  `${fingerprint(`${root}\0${config}`)}.json`;

function readModifiedTimes({ root }: ProjectLocation, { sources }: LoadedConvention): string {
  const files = [...new Set(sources.map(({ file }) => resolve(root, file)))];
  return files.map((file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs).join();
}

/** The last convention of a project, unless its files have changed. It is for the first frame only. */
export function readCachedConvention(place: ProjectLocation): LoadedConvention | undefined {
  try {
    const cached = readCache(nameCacheEntry(place))?.toString() ?? '';
    const { stamp, loaded } = JSON.parse(cached) as { stamp: string; loaded: LoadedConvention };
    return stamp === readModifiedTimes(place, loaded) ? loaded : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a convention for the next run's first frame. */
export function cacheConvention(place: ProjectLocation, loaded: LoadedConvention): void {
  writeCache(
    nameCacheEntry(place),
    Buffer.from(JSON.stringify({ stamp: readModifiedTimes(place, loaded), loaded })),
  );
}
