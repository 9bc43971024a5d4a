import { readChangedPaths } from '../../git/history.ts';
import { readCache, writeCache } from '../../system/cache.ts';
import type { ChangedPaths } from '../ranking.ts';
import { fingerprint } from '../../text/fingerprint.ts';

type ChangesByCommit = Readonly<Record<string, ChangedPaths | undefined>>;

function readCachedChanges(entry: string): ChangesByCommit {
  try {
    return JSON.parse(readCache(entry)?.toString() ?? '{}') as ChangesByCommit;
  } catch {
    return {};
  }
}

/** The paths that each commit changed. A commit never changes, so git is asked only about new ones. */
export async function readChanges(
  root: string,
  hashes: readonly string[],
): Promise<ChangesByCommit> {
  const entry = `${fingerprint(root)}.changes`;
  const cached = readCachedChanges(entry);
  const missing = hashes.filter((hash) => !cached[hash]);
  if (missing.length === 0) return cached;
  const read = await readChangedPaths(root, missing);
  // A commit that is too large to read is stored without paths, so that it is not tried again.
  const changes = Object.fromEntries(
    hashes.map((hash) => [hash, cached[hash] ?? read.get(hash) ?? { paths: [] }]),
  );
  writeCache(entry, Buffer.from(JSON.stringify(changes)));
  return changes;
}
