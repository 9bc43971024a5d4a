import { join } from 'node:path';
import { CONFLICT_MARKER } from '../changes/file-diff.ts';
import type { FileLineCount, LineCounts } from '../changes/line-counts.ts';
import { isBinary } from '../changes/patch.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { inSlices } from '../system/slices.ts';
import type { Work } from '../system/slices.ts';
import { parseNumstat, PLAIN_DIFF } from './diff-formats.ts';
import { MAX_COMPARED_BYTES, SKIP_LARGE_FILES } from './patches.ts';
import type { Repository } from './repository.ts';
import { runGit } from './run.ts';
import { readFileStart, statFile } from './work-tree.ts';

type Counts = Map<string, FileLineCount>;

/** A larger untracked file is not counted. */
const MAX_COUNTED_BYTES = 1024 * 1024;
const DIFF = [...SKIP_LARGE_FILES, ...PLAIN_DIFF, '--find-renames'];

/** The files to which a patch without context adds a conflict marker. */
function findMarkedPaths(patch: string): Set<string> {
  const files = patch.split(/^\+\+\+ "?b\//m).slice(1);
  const marked = files.filter((text) => /^\+(<{7}|>{7}) /m.test(text));
  return new Set(marked.map((text) => text.slice(0, text.indexOf('\n')).replace(/"?\t?$/, '')));
}

async function countDiff(root: string, diffArguments: readonly string[]): Promise<Counts> {
  const [numstat, markers] = await Promise.all([
    runGit([...DIFF, '--numstat', '-z', ...diffArguments], { isBackground: true }),
    runGit([...DIFF, '--unified=0', '-G^(<{7}|>{7}) ', ...diffArguments], {
      isBackground: true,
      maxBytes: MAX_COUNTED_BYTES,
    }),
  ]);
  const marked = findMarkedPaths(markers.stdout);
  function* collect(): Work<Counts> {
    const counts: Counts = new Map();
    for (const { path, added, removed, isBinary } of parseNumstat(numstat.stdout)) {
      // git calls a file binary where it was told not to read it.
      const isTooLarge = isBinary && (statFile(join(root, path))?.size ?? 0) > MAX_COMPARED_BYTES;
      const hasConflictMarkers = marked.has(path);
      counts.set(path, {
        added,
        removed,
        isBinary: isBinary && !isTooLarge,
        isTooLarge,
        hasConflictMarkers,
      });
      yield;
    }
    return counts;
  }
  return inSlices(collect());
}

function countNewFile(file: string): FileLineCount {
  const text = readFileStart(file, MAX_COUNTED_BYTES)?.toString('latin1') ?? '';
  if (isBinary(text)) return { added: 0, removed: 0, isBinary: true };
  if (text.length >= MAX_COUNTED_BYTES) return { added: 0, removed: 0, isTooLarge: true };
  let added = text === '' || text.endsWith('\n') ? 0 : 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) added++;
  return { added, removed: 0, isBinary: false, hasConflictMarkers: CONFLICT_MARKER.test(text) };
}

/** Counts the lines of every version that the commit could take of its files. */
export async function countLines({ root }: Repository, snapshot: Snapshot): Promise<LineCounts> {
  const { base, head, files, diffArguments } = snapshot;
  const hasUnstaged = files.some(
    ({ status, inIndex, onDisk }) => status !== '?' && inIndex !== onDisk,
  );
  const count = (isNeeded: boolean, args: readonly string[]): Counts | Promise<Counts> =>
    isNeeded ? countDiff(root, args) : new Map();
  const [none, staged, whole] = await Promise.all([
    count(
      files.some(({ amended }) => amended),
      [base, head ?? base, '--'],
    ),
    count(
      files.some((file) => file.staged !== 'none'),
      diffArguments,
    ),
    count(snapshot.canPick && hasUnstaged, [base, '--']),
  ]);
  function* countUntracked(): Work<void> {
    for (const { path, status } of files) {
      if (status === '?') whole.set(path, countNewFile(join(root, path)));
      yield;
    }
  }
  await inSlices(countUntracked());
  return { none, staged, whole };
}
