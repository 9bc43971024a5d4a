import { resolve } from 'node:path';
import { readCache, writeCache } from '../../system/cache.ts';
import { stampConfig } from '../load/stamps.ts';
import { fingerprint } from '../../text/fingerprint.ts';
import type { LoadedConvention } from '../convention/convention.ts';
import type { ProjectLocation } from '../load/project-location.ts';

const nameCacheEntry = ({ root, config }: ProjectLocation): string =>
  `${fingerprint(`${root}\0${config}`)}.json`;

/** Lists the files that a convention was read from. */
export function listSourceFiles(
  { root }: ProjectLocation,
  { sources }: LoadedConvention,
): string[] {
  return [...new Set(sources.map(({ file }) => resolve(root, file)))];
}

function stampConvention(place: ProjectLocation, loaded: LoadedConvention): string {
  const stamp = stampConfig(place.root, place.cwd, listSourceFiles(place, loaded));
  return `${stamp} ${JSON.stringify(place.historyConfig)}`;
}

/**
 * Reads the project's last convention, unless its config files have changed. The form shows it
 * until the real one has loaded, and never commits by it.
 */
export function readCachedConvention(place: ProjectLocation): LoadedConvention | undefined {
  try {
    const cached = readCache(nameCacheEntry(place))?.toString() ?? '';
    const { stamp, loaded } = JSON.parse(cached) as { stamp: string; loaded: LoadedConvention };
    return stamp === stampConvention(place, loaded) ? loaded : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a convention for the start of the next run. */
export function cacheConvention(place: ProjectLocation, loaded: LoadedConvention): void {
  const entry = { stamp: stampConvention(place, loaded), loaded };
  writeCache(nameCacheEntry(place), Buffer.from(JSON.stringify(entry)));
}
