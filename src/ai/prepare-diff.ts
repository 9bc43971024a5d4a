import { getPlainEnvironment, listLineCounts, listPatches, replacePathspecs } from '../git/diff.ts';
import { askGit } from '../git/run.ts';
import { containsPrivateKey, createPathFilter } from '../changes/path-filter.ts';

/** The change to describe, and what to leave out. */
export interface ModelDiffRequest {
  readonly cwd: string;
  readonly diffArguments: readonly string[];
  /** The paths that the commit takes, the most telling first. */
  readonly paths: readonly string[];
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

const MAX_DIFF_BYTES = 4 * 1024 * 1024;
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
  const { cwd, diffArguments, ignore = [], maxLength = 24_000 } = request;
  const [files, ignoreCase] = await Promise.all([
    // A rename is looked for in the whole tree, as the commit may name only one of its two sides.
    // git's usual 50% would miss a short file that was moved and edited.
    listLineCounts(['--find-copies=20%', ...replacePathspecs(diffArguments, [])], { cwd }),
    askGit(['config', '--type=bool', 'core.ignoreCase'], { cwd }),
  ]);
  const { isPrivate, isLockFile } = createPathFilter(ignore, ignoreCase === 'true');
  // The two sides of a rename or a copy share their contents, so one private name withholds both.
  const names = files.map(({ path, source = path }) => [source, path]);
  const privatePaths = new Set(names.filter((pair) => pair.some(isPrivate)).flat());
  const binaryPaths = new Set(files.filter(({ isBinary }) => isBinary).map(({ path }) => path));
  const changedPaths = new Set(names.flat());
  const paths = request.paths.filter((path) => changedPaths.has(path));
  const withheld = new Set([
    ...paths.filter((path) => privatePaths.has(path)),
    ...paths.filter((path) => binaryPaths.has(path) || isLockFile(path)),
  ]);
  const allowed = paths.filter((path) => !withheld.has(path));
  const fitting = takeFittingPaths(allowed, maxLength);
  if (fitting.length === 0) return { diff: '', withheld: [...withheld] };

  // A file's name also matches all that is in a folder which has taken the file's place.
  const folders = fitting.map((path) => `${path}/`);
  const exclusions = [...changedPaths]
    .filter((path) => folders.some((folder) => path.startsWith(folder)) && !fitting.includes(path))
    .map((path) => `:(top,literal,exclude)${path}`);
  const patches = await listPatches(
    ['--unified=3', '--find-renames', ...replacePathspecs(diffArguments, fitting), ...exclusions],
    { cwd, env: getPlainEnvironment(), maxBytes: MAX_DIFF_BYTES },
  );
  const keyFiles = patches.filter(({ hunks }) => containsPrivateKey(hunks));
  const texts = patches
    .filter((patch) => !keyFiles.includes(patch))
    .map(({ header, hunks }) => header + hunks);
  return {
    diff: joinWithin(texts, maxLength, fitting.length < allowed.length),
    withheld: [...keyFiles.map(({ path }) => path), ...withheld],
  };
}
