import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readDataFile, readDataIfValid } from '../../system/data-files.ts';
import { readText } from '../../system/files.ts';
import { readManifest } from '../../system/package-managers.ts';
import { Failure } from '../../system/failure.ts';
import { isRecord, listAt, stringAt, valueAt } from '../../system/value-at.ts';
import { readCiSetting, RELEASE_PLEASE_APP_FILE } from '../find-release-tool.ts';
import type { ReleaseSource } from '../find-release-tool.ts';

/** One of `changelog-sections`. Only a commit that the changelog shows causes a release. */
interface Section {
  readonly type: string;
  readonly scope?: string;
  readonly hidden?: boolean;
}

/** A package that release-please releases, with its settings. */
export interface ReleasedPackage {
  /** From the root, which is `.`. */
  readonly folder: string;
  readonly excludedFolders: readonly string[];
  readonly sections: readonly Section[];
  /** The last released version, where a file gives it. */
  readonly version: string | undefined;
  readonly versioning: string | undefined;
  readonly releaseAs: string | undefined;
  readonly bumpMinorPreMajor: boolean;
  readonly bumpPatchForMinorPreMajor: boolean;
}

/** The types that the changelog shows by default, besides feat, fix, perf and revert. */
const MORE_SHOWN_TYPES: readonly (readonly [releaseType: RegExp, types: string[]])[] = [
  [/^(?:java|maven$|python|r$)/, ['deps', 'docs']],
  [/^php$/, ['chore']],
  [/^php-yoshi$/, ['docs', 'misc']],
  [/-yoshi$/, ['docs']],
  [/./, ['feature']],
];

function listDefaultSections(releaseType = 'node'): Section[] {
  const more = MORE_SHOWN_TYPES.find(([pattern]) => pattern.test(releaseType))?.[1] ?? [];
  return ['feat', 'fix', 'perf', 'revert', ...more].map((type) => ({ type }));
}

const trimSlashes = (path: unknown): string => String(path).replace(/^\/+|\/+$/g, '');

function readPackage(folder: string, settings: unknown, version?: string): ReleasedPackage {
  const sections = valueAt(settings, 'changelog-sections');
  return {
    folder: trimSlashes(folder),
    excludedFolders: listAt(settings, 'exclude-paths').map(trimSlashes),
    sections: Array.isArray(sections)
      ? (sections as Section[])
      : listDefaultSections(stringAt(settings, 'release-type')),
    version,
    versioning: stringAt(settings, 'versioning'),
    releaseAs: stringAt(settings, 'release-as'),
    bumpMinorPreMajor: valueAt(settings, 'bump-minor-pre-major') === true,
    bumpPatchForMinorPreMajor: valueAt(settings, 'bump-patch-for-minor-pre-major') === true,
  };
}

/** Without a config, the settings are inputs of the action, or keys of the GitHub app's file. */
function readSinglePackage({ root, ciText }: ReleaseSource): ReleasedPackage {
  const appFile = join(root, RELEASE_PLEASE_APP_FILE);
  const app = existsSync(appFile) ? readDataFile(appFile) : {};
  const names = ['release-type', 'bump-minor-pre-major', 'bump-patch-for-minor-pre-major'];
  const settings = names.map((name) => {
    const input = readCiSetting(ciText, name);
    const key = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    return [name, input === 'true' || (input ?? valueAt(app, key))];
  });
  const version =
    stringAt(readManifest(root), 'version') ?? readText(join(root, 'version.txt'))?.trim();
  return readPackage('.', Object.fromEntries(settings), version);
}

/** Reads release-please's config, and the versions in its manifest. */
export function loadPackages(source: ReleaseSource): ReleasedPackage[] {
  const { root, configFile, ciText } = source;
  // The action ignores the config file when it is given a release type.
  if (!configFile || readCiSetting(ciText, 'release-type')) return [readSinglePackage(source)];
  const config = readDataFile(configFile) ?? {};
  if (!isRecord(config)) throw new Failure(`${configFile} does not hold an object.`);
  const manifestFile = readCiSetting(ciText, 'manifest-file') ?? '.release-please-manifest.json';
  const versions = readDataIfValid(join(root, manifestFile));
  return Object.entries(isRecord(config.packages) ? config.packages : { '.': {} }).map(
    ([folder, own]) =>
      readPackage(folder, { ...config, ...(own as object) }, stringAt(versions, folder)),
  );
}
