import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { adaptPreset } from '../convention/prompt-rules.ts';
import { readProperty } from '../lint/linter.ts';
import type { Linter } from '../lint/linter.ts';
import { trace } from '../runtime/output.ts';
import { ownCommitlint } from './commitlint.ts';
import type { Commitlint } from './commitlint.ts';
import { loadConfigFile } from './config-files.ts';
import { createLinter } from './linter.ts';
import type { LoadedConfig } from './linter.ts';
import { firstError, loadFailure } from './load-failure.ts';
import { findLinterConfig } from './locate.ts';
import { loadPrompt } from './prompt-sources.ts';
import type { LoadedPrompt } from './prompt-sources.ts';
import type { ProjectLocation } from './protocol.ts';

/** A project with its linter loaded. */
export interface Opened {
  readonly linter: Linter;
  readonly commitlint: Commitlint;
  /** The file that the rules came from. */
  readonly file: string;
  /** Loads the prompt config, once. A good message in a hook never needs it. */
  readonly prompt: () => Promise<LoadedPrompt>;
}

const LINTER_KEYS = ['rules', 'extends', 'parserPreset', 'plugins'];
const PRESET = '@commitlint/config-conventional (built in)';

/** A path as the user would write it from the project's root. */
export function formatPath(path: string, root: string): string {
  const near = relative(root, resolve(root, path));
  return near.startsWith('..') ? path : near;
}

async function loadLinter(
  path: string,
  folder: string,
  explicit: boolean,
): Promise<[Commitlint, LoadedConfig]> {
  const commitlint =
    (await ownCommitlint(folder)) ?? (await import('./bundled/commitlint.ts')).bundled;
  trace(
    `using ${commitlint.bundled ? 'the bundled' : "the project's"} commitlint ${commitlint.version}`,
  );
  const config = await commitlint.load({}, { cwd: folder, file: explicit ? path : undefined });
  if (Object.keys(config.rules).length === 0) {
    throw new Error(
      'it has no rules, so commitlint refuses every message (empty-rules).\n' +
        "Add: extends: ['@commitlint/config-conventional']",
    );
  }
  return [commitlint, config];
}

/** Finds and loads the project's linter. `onFile` hears of each config before it runs. */
export async function openProject(
  place: ProjectLocation,
  onFile: (name: string) => void,
): Promise<Opened> {
  const { root, cwd } = place;
  const announce = (path: string): void => {
    trace(`loading ${path}`);
    onFile(formatPath(path, root));
  };
  process.chdir(root);
  let explicit: { file: string; config: unknown } | undefined;
  if (place.config) {
    announce(place.config);
    explicit = { file: place.config, config: await loadConfigFile(place.config) };
    process.chdir(root);
  }
  const forLinter = LINTER_KEYS.some((key) => readProperty(explicit?.config, key) !== undefined);
  const atRoot = forLinter ? place.config : findLinterConfig(root);
  const path = atRoot ?? (cwd === root ? undefined : findLinterConfig(cwd));
  const sources = { folders: [root, cwd], explicit, onFile: announce };

  if (!path) {
    trace('there is no commitlint config: using the default preset');
    const { bundled, loadPreset } = await import('./bundled/commitlint.ts');
    const preset = loadPreset();
    const loaded = await loadPrompt({
      ...sources,
      presetPrompt: { file: PRESET, config: preset.prompt },
    });
    const { rules, parser } = adaptPreset(createLinter(bundled, preset), loaded.prompt);
    const parserPreset = parser?.pattern
      ? {
          parserOpts: {
            headerPattern: new RegExp(parser.pattern.source),
            headerCorrespondence: parser.names,
          },
        }
      : preset.parserPreset;
    const linter = createLinter(bundled, { ...preset, rules, parserPreset });
    return { linter, commitlint: bundled, file: PRESET, prompt: () => Promise.resolve(loaded) };
  }

  const folder = atRoot ? root : dirname(path);
  const file = formatPath(path, root);
  try {
    announce(path);
    process.chdir(folder);
    const [commitlint, config] = await loadLinter(path, folder, forLinter);
    const linter = createLinter(commitlint, config, readFileSync(path, 'utf8'));
    trace(`loaded ${Object.keys(linter.rules).length} rules`);
    let loaded: Promise<LoadedPrompt> | undefined;
    const prompt = (): Promise<LoadedPrompt> =>
      (loaded ??= loadPrompt({
        ...sources,
        linterPrompt: { file: path, config: config.prompt },
      }).finally(() => onFile(file)));
    const lint: Linter['lint'] = (text, options) =>
      // commitlint checks the rules' settings only when it lints.
      linter
        .lint(text, options)
        .catch((error: unknown) => Promise.reject(loadFailure(path, file, error)));
    return { linter: { ...linter, lint }, commitlint, file, prompt };
  } catch (error) {
    throw loadFailure(path, file, await firstError(path, error));
  }
}
