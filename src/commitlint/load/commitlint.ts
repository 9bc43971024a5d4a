import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type Lint from '@commitlint/lint';
import type Load from '@commitlint/load';
import { readDataFile } from '../../system/data-files.ts';
import { Failure } from '../../system/failure.ts';
import { findFolderWith } from '../../system/files.ts';

const MIN_MAJOR_VERSION = 17;

export const PRESET_NAME = '@commitlint/config-conventional';

/** The two functions that commitlint's own command calls. */
export interface Commitlint {
  readonly load: typeof Load;
  readonly lint: typeof Lint;
  readonly version: string;
  readonly bundled: boolean;
  /** What `--default-config` extends. It is undefined for a commitlint that has no preset with it. */
  readonly findPreset: () => string | undefined;
}

/** A package's package.json, as seen from a folder. Global packages are not the project's. */
function findManifest(name: string, from: string): string | undefined {
  if (process.versions.pnp) {
    try {
      return createRequire(join(from, 'index.js')).resolve(`${name}/package.json`);
    } catch {
      return undefined;
    }
  }
  const manifest = join('node_modules', name, 'package.json');
  const folder = findFolderWith(from, manifest);
  return folder && realpathSync(join(folder, manifest));
}

function findCli(folder: string): string | undefined {
  const alias = findManifest('commitlint', folder);
  return (
    findManifest('@commitlint/cli', folder) ??
    (alias && findManifest('@commitlint/cli', join(alias, '..')))
  );
}

/** Loads a module, from ES or CommonJS, and gives its default export. */
export async function importDefault(path: string): Promise<unknown> {
  let value: unknown = await import(pathToFileURL(path).href);
  while (typeof value === 'object' && value !== null && 'default' in value) value = value.default;
  return value;
}

/** The commitlint that the project has installed, as seen from the first folder that has one. */
export async function loadProjectCommitlint(
  folders: readonly string[],
): Promise<Commitlint | undefined> {
  let manifest: string | undefined;
  for (const folder of folders) manifest ??= findCli(folder);
  if (!manifest) return undefined;
  const { version } = readDataFile(manifest) as { version: string };
  if (parseInt(version) < MIN_MAJOR_VERSION) {
    throw new Failure(
      `this project has commitlint ${version}, and cz-ink needs ${MIN_MAJOR_VERSION} or later.\n` +
        'Run: npm install --save-dev @commitlint/cli@latest',
    );
  }
  const { resolve } = createRequire(manifest);
  const paths = [resolve('@commitlint/load'), resolve('@commitlint/lint')];
  const [load, lint] = (await Promise.all(paths.map(importDefault))) as [typeof Load, typeof Lint];
  const findPreset = (): string | undefined =>
    findManifest(PRESET_NAME, dirname(manifest)) && resolve(PRESET_NAME);
  return { load, lint, version, bundled: false, findPreset };
}
