import { join } from 'node:path';
import { CONFLICT_MARKER } from '../changes/file-diff.ts';
import type { FileLineCount, LineCounts } from '../changes/line-counts.ts';
import { isBinary } from '../changes/patch.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { mapInSlices } from '../system/slices.ts';
import { listLineCounts, listPatches, MAX_COMPARED_BYTES } from './diff.ts';
import type { Repository } from './repository.ts';
import { readFileStart, statFile } from './work-tree.ts';

type CountsByPath = Map<string, FileLineCount>;

/** A larger untracked file is not counted. */
const MAX_COUNTED_BYTES = 1024 * 1024;

async function countDiff(root: string, diffArguments: readonly string[]): Promise<CountsByPath> {
  const args = ['--find-renames', ...diffArguments];
  const [records, patches] = await Promise.all([
    listLineCounts(args, { isBackground: true }),
    listPatches(['--unified=0', '-G^(<{7}|>{7}) ', ...args], {
      isBackground: true,
      maxBytes: MAX_COUNTED_BYTES,
    }),
  ]);
  const withMarkers = new Set(
    patches.filter(({ hunks }) => /^\+(<{7}|>{7}) /m.test(hunks)).map(({ path }) => path),
  );
  const counts: CountsByPath = new Map();
  await mapInSlices(records, ({ path, added, removed, isBinary }) => {
    // git calls a file binary where it was told not to read it.
    const isTooLarge = isBinary && (statFile(join(root, path))?.size ?? 0) > MAX_COMPARED_BYTES;
    const kind = { isBinary: isBinary && !isTooLarge, isTooLarge };
    counts.set(path, { added, removed, ...kind, hasConflictMarkers: withMarkers.has(path) });
  });
  return counts;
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
  // A file on disk that git cannot read fails one diff, and the others still count.
  const count = async (isNeeded: boolean, args: readonly string[]): Promise<CountsByPath> =>
    (isNeeded && (await countDiff(root, args).catch(() => undefined))) || new Map();
  const hasAmended = files.some(({ amended }) => amended);
  const hasStaged = files.some((file) => file.staged !== 'none');
  const [none, staged, whole] = await Promise.all([
    count(hasAmended, [base, head ?? base, '--']),
    count(hasStaged, diffArguments),
    count(snapshot.canPick && hasUnstaged, [base, '--']),
  ]);
  await mapInSlices(files, ({ path, status }) => {
    if (status === '?') whole.set(path, countNewFile(join(root, path)));
  });
  return { none, staged, whole };
}
