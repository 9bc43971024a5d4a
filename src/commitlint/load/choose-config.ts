import { existsSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { LintCall } from '../../git-hooks/lint-call.ts';
import type { LoadedFile } from '../../prompt-config/dialect.ts';
import { loadConfigFile } from '../../prompt-config/load/load-config-file.ts';
import { RULE_KEYS } from '../../prompt-config/load/load-prompt.ts';
import type { ConfigHost } from '../../system/config-host.ts';
import { Failure } from '../../system/failure.ts';
import { formatPathFrom, isSamePath } from '../../system/paths.ts';
import { valueAt } from '../../system/value-at.ts';
import { findLinterConfig } from './find-linter-config.ts';
import type { ProjectLocation } from './project-location.ts';

/** Which config commitlint loads, and how. */
export interface ChosenConfig {
  /** The commitlint config, if there is one. */
  readonly path: string | undefined;
  /** Whether an option named it. Otherwise commitlint finds it by its own search. */
  readonly isNamed: boolean;
  /** The folder that commitlint runs in. */
  readonly folder: string;
  /** The file of cz-ink's own `--config`, which may hold prompt settings, rules or both. */
  readonly explicit: LoadedFile | undefined;
  /** The hook's call, unless `--config` has overruled it. */
  readonly hook: LintCall | undefined;
}

function isForLinter(loadedFile: LoadedFile | undefined): boolean {
  const name = basename(loadedFile?.file ?? '');
  const keys = name === 'package.json' ? ['commitlint'] : RULE_KEYS;
  const isEmpty = Object.keys(loadedFile?.config ?? {}).length === 0;
  if (isEmpty) return name.includes('commitlint');
  return keys.some((key) => valueAt(loadedFile?.config, key) !== undefined);
}

function requireHookPaths({ folder, config, files }: LintCall, root: string): void {
  const missing = [folder, config].find((path) => path !== undefined && !existsSync(path));
  if (missing === undefined) return;
  throw new Failure(
    `${formatPathFrom(root, files.at(-1) ?? '')} lints with ${formatPathFrom(root, missing)}, which does ` +
      'not exist.\nCorrect that path.',
  );
}

/** Chooses by `--config`, then by the commit-msg hook, then by commitlint's search. */
export async function chooseConfig(
  place: ProjectLocation,
  enterFolder: ConfigHost['enterFolder'],
  onFile: (path: string) => void,
): Promise<ChosenConfig> {
  const { root, cwd } = place;
  const load = async (file: string | undefined): Promise<LoadedFile | undefined> => {
    if (!file) return undefined;
    onFile(file);
    return { file, config: await loadConfigFile(file) };
  };
  if (place.folder && !statSync(place.folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Failure(
      `--cwd names ${formatPathFrom(root, place.folder)}, which is not a folder.\nCorrect it in the hook.`,
    );
  }
  enterFolder(place.folder ?? root);
  const given = await load(place.config);
  const hook = isForLinter(given) ? undefined : place.hook;
  if (hook) requireHookPaths(hook, root);
  const folder = place.folder ?? hook?.folder ?? root;
  enterFolder(folder);

  const isCommitlint = hook?.command === 'commitlint';
  const fromHook = isCommitlint ? undefined : await load(hook?.config);
  const named = isCommitlint ? hook.config : [given, fromHook].find(isForLinter)?.file;
  const choice = { isNamed: named !== undefined, explicit: given ?? fromHook, hook };
  const path = named ?? findLinterConfig(folder);
  const nearby = path !== undefined || isSamePath(cwd, folder) ? undefined : findLinterConfig(cwd);
  return nearby
    ? { ...choice, path: nearby, folder: dirname(nearby) }
    : { ...choice, path, folder };
}
