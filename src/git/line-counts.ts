import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Change } from './change.ts';
import { PLAIN_DIFF } from './diff-formats.ts';
import type { Repository } from './repository.ts';
import { askGit } from './run.ts';
import type { ChangedFile } from '../changes/changed-file.ts';

type Lines = NonNullable<ChangedFile['lines']>;

const DIFF = [...PLAIN_DIFF, '--find-renames', '-z'];
/** A larger untracked file is not read, and is shown as binary. */
const MOST_BYTES = 4 * 1024 * 1024;
/** Work gives way to the keys after this long. */
const SLICE_MS = 2;

/** The lines that a `git diff` adds and removes, by each file's new path. */
async function readNumstat(selection: readonly string[]): Promise<Map<string, Lines>> {
  const listing = (await askGit([...DIFF, '--numstat', ...selection])) ?? '';
  const counts = new Map<string, Lines>();
  for (const [, added, removed, path = ''] of listing.matchAll(
    /(\d+|-)\t(\d+|-)\t(?:\0[^\0]*\0)?([^\0]*)\0/gy,
  )) {
    counts.set(path, added === '-' ? 'binary' : { added: Number(added), removed: Number(removed) });
  }
  return counts;
}

function countUntracked(path: string): Lines {
  try {
    const stats = lstatSync(path);
    if (!stats.isFile()) return { added: 1, removed: 0 };
    const bytes = stats.size > MOST_BYTES ? undefined : readFileSync(path);
    if (!bytes || bytes.subarray(0, 8000).includes(0)) return 'binary';
    let added = bytes.length > 0 && bytes.at(-1) !== 0x0a ? 1 : 0;
    for (let at = bytes.indexOf(0x0a); at >= 0; at = bytes.indexOf(0x0a, at + 1)) added++;
    return { added, removed: 0 };
  } catch {
    return { added: 0, removed: 0 };
  }
}

/** Changed files with their line counts: those of the staged part, or else those of the file on disk. */
export async function addLineCounts(
  { root }: Repository,
  files: readonly ChangedFile[],
): Promise<ChangedFile[]> {
  const hasUnstaged = files.some(({ staged, status }) => staged === 'none' && status !== '?');
  const [inIndex, onDisk] = await Promise.all([
    readNumstat(['--cached']),
    hasUnstaged ? readNumstat([]) : undefined,
  ]);
  const counted: ChangedFile[] = [];
  let sliceEnd = 0;
  for (const file of files) {
    if (performance.now() > sliceEnd)
      sliceEnd = await setImmediate().then(() => performance.now() + SLICE_MS);
    const lines =
      file.status === '?'
        ? countUntracked(join(root, file.path))
        : (file.staged === 'none' ? onDisk : inIndex)?.get(file.path);
    counted.push({ ...file, lines: lines ?? { added: 0, removed: 0 } });
  }
  return counted;
}

/** The files of a change that is settled already, as with `-a` or in a hook, with their line counts. */
export async function listFilesWithCounts({ selection }: Change): Promise<ChangedFile[]> {
  const [listing = '', counts] = await Promise.all([
    askGit([...DIFF, '--name-status', ...selection]),
    readNumstat(selection),
  ]);
  return [...listing.matchAll(/(?:([RC])\d*\0([^\0]*)|(\w)\d*)\0([^\0]*)\0/gy)].map(
    ([, moved, oldPath, status, path = '']) => ({
      path,
      oldPath,
      status: moved ?? status ?? 'M',
      staged: 'whole',
      lines: counts.get(path) ?? { added: 0, removed: 0 },
    }),
  );
}
