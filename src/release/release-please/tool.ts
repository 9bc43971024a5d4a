import { readChangedPaths } from '../../git/history.ts';
import { FIELD } from '../../message/fields.ts';
import { splitFirstLine } from '../../text/lines.ts';
import type { ReleaseSource } from '../find-release-tool.ts';
import { findHighest } from '../release.ts';
import type { ReleaseLevel, ReleaseTool, ReleaseWarning } from '../release.ts';
import { changeLineStarts, findBodyLine } from '../line-starts.ts';
import { loadPackages } from './config.ts';
import type { ReleasedPackage } from './config.ts';
import { readChangelogEntries } from './entries.ts';
import type { ChangelogEntry } from './entries.ts';

const ASSUMED_VERSION = '17';
/** The parser takes `word(` for a type and its scope, and fails unless `)` comes before any `(`. */
const UNCLOSED_SCOPE = /^[^\s()!:]+\([^()]*(?:\(|$)/;
const LOOKS_LIKE_HEADER = /^[^\s()!:]+(?:\(.*?\))?!?:/;

function isInChangelog(entry: ChangelogEntry, { sections }: ReleasedPackage): boolean {
  const section = sections.find(
    ({ type, scope }) => type === entry.type.toLowerCase() && (!scope || scope === entry.scope),
  );
  return entry.isBreaking || entry.releaseAs !== undefined || (!!section && !section.hidden);
}

function compareVersions(from: string, to: string): ReleaseLevel {
  const [before = [], after = []] = [from, to].map((version) => version.match(/\d+/g) ?? []);
  return before[0] !== after[0] ? 'major' : before[1] !== after[1] ? 'minor' : 'patch';
}

/** The release of one package, for entries that are given oldest first. */
function findPackageLevel(
  entries: readonly ChangelogEntry[],
  released: ReleasedPackage,
): ReleaseLevel {
  const { version, versioning } = released;
  if (!entries.some((entry) => isInChangelog(entry, released))) return 'none';
  const forced = released.releaseAs ?? entries.findLast(({ releaseAs }) => releaseAs)?.releaseAs;
  if (forced && version) return compareVersions(version, forced);
  if (versioning?.startsWith('always-bump-')) return findHighest([versioning.split('-').at(-1)]);
  const isPreMajor = version?.startsWith('0.') === true;
  if (entries.some(({ isBreaking }) => isBreaking))
    return isPreMajor && released.bumpMinorPreMajor ? 'minor' : 'major';
  if (entries.some(({ type }) => type === 'feat' || type === 'feature'))
    return isPreMajor && released.bumpPatchForMinorPreMajor ? 'patch' : 'minor';
  return 'patch';
}

/** A file belongs to the root's package, and to the innermost other package that holds it. */
function touchesPackage(
  paths: readonly string[],
  { folder, excludedFolders }: ReleasedPackage,
  packages: readonly ReleasedPackage[],
): boolean {
  const inner = packages.map((each) => each.folder).filter((each) => each.startsWith(`${folder}/`));
  const isIn = (path: string, folders: readonly string[]): boolean =>
    folders.some((each) => each === '.' || path.startsWith(`${each}/`));
  const own = paths.filter((path) => isIn(path, [folder]));
  return (
    paths.length === 0 ||
    (own.some((path) => !isIn(path, inner)) && own.some((path) => !isIn(path, excludedFolders)))
  );
}

function warnOfDroppedCommit(message: string): ReleaseWarning | undefined {
  const isUnclosed = (line: string): boolean => UNCLOSED_SCOPE.test(line);
  const line = findBodyLine(message, isUnclosed);
  if (line === undefined || readChangelogEntries(splitFirstLine(message)[0]).length === 0) return;
  const text = changeLineStarts(message, isUnclosed, (each) => `  ${each}`);
  if (readChangelogEntries(text).length <= readChangelogEntries(message).length) return;
  return {
    rule: 'release-dropped',
    field: FIELD.body,
    message: `release-please cannot parse the line that starts "${line.split(' ')[0]}", and so drops the commit`,
    excerpt: line,
    repair: { label: 'move the call off the start of its line', text },
  };
}

function warnOfSecondEntry(
  message: string,
  packages: ReleasedPackage[],
): ReleaseWarning | undefined {
  if (message.includes('BEGIN_NESTED_COMMIT')) return;
  const countShown = (text: string): number =>
    readChangelogEntries(text).filter((entry) =>
      packages.some((each) => isInChangelog(entry, each)),
    ).length;
  const isShown = (line: string): boolean => LOOKS_LIKE_HEADER.test(line) && countShown(line) > 0;
  const line = findBodyLine(message, isShown);
  if (line === undefined) return;
  const [header, rest] = splitFirstLine(message);
  const lines = rest.split('\n').map((each) => (isShown(each) ? `- ${each}` : each));
  const text = [header, ...lines].join('\n');
  if (countShown(text) >= countShown(message)) return;
  return {
    rule: 'release-second-entry',
    field: FIELD.body,
    message: `release-please counts the line that starts "${LOOKS_LIKE_HEADER.exec(line)?.[0]}" as a commit of its own`,
    excerpt: line,
    repair: { label: 'make the line a list item', text },
  };
}

/** Loads release-please's config. The tool runs in CI against GitHub, so only its parser is used. */
export function loadReleasePlease(source: ReleaseSource): ReleaseTool {
  const packages = loadPackages(source);
  const needsPaths = packages.some((each) => each.folder !== '.' || each.excludedFolders.length);
  const pathsById = new Map<string, readonly string[]>();

  const findLevel: ReleaseTool['findLevel'] = async (commits) => {
    const ids = commits.flatMap(({ id, paths }) => (id && !paths && !pathsById.has(id) ? id : []));
    const changes = await readChangedPaths(source.root, needsPaths ? ids : []);
    for (const id of ids) pathsById.set(id, changes.get(id)?.paths ?? []);
    const read = commits.map(({ message, id = '', paths = pathsById.get(id) ?? [] }) => ({
      entries: readChangelogEntries(message),
      paths,
    }));
    const listEntries = (released: ReleasedPackage): ChangelogEntry[] =>
      read.flatMap(({ entries, paths }) =>
        touchesPackage(paths, released, packages) ? entries : [],
      );
    return findHighest(packages.map((each) => findPackageLevel(listEntries(each), each)));
  };
  return {
    assumedVersion: ASSUMED_VERSION,
    findLevel,
    checks: [
      ({ message }) => warnOfDroppedCommit(message),
      ({ message }) => warnOfSecondEntry(message, packages),
    ],
  };
}
