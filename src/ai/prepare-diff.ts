import type { Change } from '../git/change.ts';
import { listDiffFiles, readFileDiffs } from '../git/diff.ts';
import { askGit } from '../git/run.ts';
import { containsPrivateKey, createPathFilter } from '../text/withhold.ts';

/** The change to describe, and what to leave out. */
export interface ModelDiffRequest {
  readonly cwd: string;
  readonly change: Change;
  /** The patterns of `aiDiffIgnore`. */
  readonly ignore?: readonly string[];
  readonly maxLength?: number;
}

/** What a model gets to see of a change. */
export interface PreparedDiff {
  /** It may be empty. */
  readonly diff: string;
  /** The files that are kept from the model: private ones first, then lock files and binaries. */
  readonly withheld: readonly string[];
}

const MIN_FILE_LENGTH = 400;
/** The diff of a file takes its path twice, and at least this many characters more. */
const MIN_HEADER_LENGTH = 60;
const CUT_MARK = '[cut short]\n';
const MORE_FILES_MARK = '[more files left out]\n';

/** The first paths, as many as could fit. This also keeps git's command line short. */
function takeFittingPaths(paths: readonly string[], maxLength: number): readonly string[] {
  let length = 0;
  const end = paths.findIndex(
    (path) => (length += MIN_HEADER_LENGTH + 2 * path.length) > maxLength,
  );
  return end < 0 ? paths : paths.slice(0, Math.max(1, end));
}

/** The length to cut the longest texts to, so that all the texts together fit the room. */
function findFairLength(texts: readonly string[], room: number): number {
  const lengths = texts.map(({ length }) => length).sort((a, b) => a - b);
  let left = room;
  for (const [at, length] of lengths.entries()) {
    const share = Math.floor(left / (lengths.length - at));
    if (length > share) return share;
    left -= length;
  }
  return room;
}

/** Joins the diffs of files within `maxLength`, so that a large one does not crowd out the rest. */
function joinWithin(texts: readonly string[], maxLength: number, hasMore: boolean): string {
  const whole = texts.join('');
  if (!hasMore && whole.length <= maxLength) return whole;
  const shown = texts.slice(0, Math.max(1, Math.floor(maxLength / MIN_FILE_LENGTH)));
  const ending = hasMore || shown.length < texts.length ? MORE_FILES_MARK : '';
  const limit = findFairLength(shown, maxLength - ending.length);
  const cut = (text: string): string =>
    `${text.slice(0, Math.max(0, limit - CUT_MARK.length - 1))}\n${CUT_MARK}`;
  return shown.map((text) => (text.length > limit ? cut(text) : text)).join('') + ending;
}

/** Reads the diff of the files that are being committed, less those that a model must not get. */
export async function prepareDiff(request: ModelDiffRequest): Promise<PreparedDiff> {
  const { cwd, change, ignore = [], maxLength = 24_000 } = request;
  const [files, ignoreCase] = await Promise.all([
    listDiffFiles(change, cwd),
    askGit(['config', '--type=bool', 'core.ignoreCase'], { cwd }),
  ]);
  const { isPrivate, isLockFile } = createPathFilter(ignore, ignoreCase === 'true');
  const privateFiles = files.filter(({ path, relatedPaths }) =>
    [path, ...relatedPaths].some(isPrivate),
  );
  const uselessFiles = files.filter(({ path, isBinary }) => isBinary || isLockFile(path));
  const withheld = new Set([...privateFiles, ...uselessFiles].map(({ path }) => path));
  const allowed = files.map(({ path }) => path).filter((path) => !withheld.has(path));
  const fitting = takeFittingPaths(allowed, maxLength);

  const diffs = await readFileDiffs(change, fitting, cwd);
  const keyFiles = diffs.filter(({ text }) => containsPrivateKey(text));
  const texts = diffs.filter((diff) => !keyFiles.includes(diff)).map(({ text }) => text);
  return {
    diff: joinWithin(texts, maxLength, fitting.length < allowed.length),
    withheld: [...keyFiles.map(({ path }) => path), ...withheld],
  };
}
