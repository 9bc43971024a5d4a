import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { adaptPreset } from '../convention/prompt-rules.ts';
import type { ConfiguredLinter, Rules } from '../lint/configured-linter.ts';
import { trace } from '../system/output.ts';
import { chooseConfig, formatPath } from './choose-config.ts';
import type { ConfigChoice, ConfigHost } from './choose-config.ts';
import { loadProjectCommitlint } from './commitlint.ts';
import type { Commitlint } from './commitlint.ts';
import { createLinter } from './configured-linter.ts';
import type { LoadedConfig } from './configured-linter.ts';
import { explainLoadFailure, findFirstError } from '../config/load/load-failure.ts';
import { findMainWorktreeCopy } from '../config/load/main-worktree.ts';
import { loadPrompt } from '../config/load/prompt-sources.ts';
import type { LoadedPrompt, PromptInput } from '../config/load/prompt-sources.ts';
import type { LinterSetup, ProjectLocation } from './linter.ts';
import { stampConfig } from '../config/load/stamps.ts';

/** A project with its linter loaded. */
export interface Opened {
  readonly linter: ConfiguredLinter;
  readonly commitlint: Commitlint;
  /** The file that the rules came from. */
  readonly file: string;
  /** The rules that only warn in the config, and that strict mode has made errors. */
  readonly strictRules: readonly string[];
  readonly setup: LinterSetup;
  /** Loads the prompt config, once. A good message in a hook never needs it. */
  readonly prompt: () => Promise<LoadedPrompt>;
}

const PRESET = '@commitlint/config-conventional (built in)';

/** In strict mode every warning becomes an error, so that choices, fixes and verdicts all follow. */
function applyStrictMode(
  config: LoadedConfig,
  { strict }: ProjectLocation,
): { config: LoadedConfig; strictRules: string[] } {
  const warnings = Object.entries(strict ? (config.rules as Rules) : {}).filter(
    ([, rule]) => Array.isArray(rule) && rule[0] === 1,
  );
  const errors = warnings.map(([name, [, ...rest]]) => [name, [2, ...rest]] as const);
  return {
    config: { ...config, rules: { ...config.rules, ...Object.fromEntries(errors) } },
    strictRules: warnings.map(([name]) => name),
  };
}

async function loadLinterConfig(choice: ConfigChoice): Promise<[Commitlint, LoadedConfig]> {
  const { path, folder, isNamed, hook } = choice;
  const homes = [hook?.packageFolder, folder, isNamed && path ? dirname(path) : undefined];
  const commitlint =
    (await loadProjectCommitlint(homes.filter((home) => home !== undefined))) ??
    (await import('./bundled/commitlint.ts')).bundled;
  trace(
    `using ${commitlint.bundled ? 'the bundled' : "the project's"} commitlint ${commitlint.version}`,
  );
  const seed = {
    ...(hook?.extends.length && { extends: [...hook.extends] }),
    ...(hook?.parserPreset && { parserPreset: hook.parserPreset }),
  };
  const config = await commitlint.load(seed, { cwd: folder, file: isNamed ? path : undefined });
  if (Object.keys(config.rules).length === 0) {
    throw new Error(
      'it has no rules, so commitlint refuses every message (empty-rules).\n' +
        "Add: extends: ['@commitlint/config-conventional']",
    );
  }
  return [commitlint, config];
}

function loadHereOrInMainWorktree(choice: ConfigChoice): Promise<[Commitlint, LoadedConfig]> {
  return loadLinterConfig(choice).catch((error: unknown) => {
    const path = choice.path && findMainWorktreeCopy(choice.path, error);
    if (!path) throw error;
    trace(`loading the main worktree's ${path}`);
    return loadLinterConfig({ ...choice, path, isNamed: true, folder: dirname(path) });
  });
}

/** With no commitlint config, the default preset lints, as the prompt config adapts it. */
async function openPreset(
  place: ProjectLocation,
  promptInput: PromptInput,
): Promise<Omit<Opened, 'setup'>> {
  trace('there is no commitlint config: using the default preset');
  const { bundled, loadPreset } = await import('./bundled/commitlint.ts');
  const preset = loadPreset();
  const loaded = await loadPrompt({
    ...promptInput,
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
  const { config, strictRules } = applyStrictMode({ ...preset, rules, parserPreset }, place);
  return {
    linter: createLinter(bundled, config),
    commitlint: bundled,
    file: PRESET,
    strictRules,
    prompt: () => Promise.resolve(loaded),
  };
}

function describeSetup(place: ProjectLocation, choice: ConfigChoice): LinterSetup {
  const { path: config, folder, hook, explicit } = choice;
  const isAddedTo = Boolean(
    hook?.extends.length || hook?.parserPreset || (place.config && place.hook),
  );
  // Without a commitlint config, the prompt config makes the rules.
  const hasOwnPrompt = !config && (explicit !== undefined || place.cwd !== folder);
  return {
    config,
    folder,
    strict: Boolean(place.strict),
    isPlain: !isAddedTo && !hasOwnPrompt,
    stamp: stampConfig(place.root, folder, config ? [config] : []),
    hasPlugins: false,
  };
}

/** Finds and loads the project's linter. */
export async function loadLinter(place: ProjectLocation, host: ConfigHost): Promise<Opened> {
  const { root, cwd } = place;
  const announce = (path: string): void => {
    trace(`loading ${path}`);
    host.beforeRunning(path, formatPath(path, root));
  };
  const choice = await chooseConfig(place, host.enterFolder, announce);
  const { explicit, folder, hook } = choice;
  const promptInput = { folders: [root, cwd, folder], explicit, onFile: announce };
  // With `--extends`, the hook's line is a config by itself.
  const path = choice.path ?? (hook?.extends.length ? hook.files.at(-1) : undefined);
  host.enterFolder(folder);
  const setup = describeSetup(place, choice);
  if (!path) return { ...(await openPreset(place, promptInput)), setup };

  const file = formatPath(path, root);
  try {
    announce(path);
    const [commitlint, loadedConfig] = await loadHereOrInMainWorktree(choice);
    const { config, strictRules } = applyStrictMode(loadedConfig, place);
    const linter = createLinter(commitlint, config, readFileSync(path, 'utf8'));
    trace(`loaded ${Object.keys(linter.rules).length} rules`);
    let loaded: Promise<LoadedPrompt> | undefined;
    const prompt = (): Promise<LoadedPrompt> =>
      (loaded ??= loadPrompt({
        ...promptInput,
        linterPrompt: { file: path, config: config.prompt },
      }).finally(() => host.beforeRunning(path, file)));
    const lint: ConfiguredLinter['lint'] = (text, options) =>
      // commitlint checks the rules' settings only when it lints.
      linter
        .lint(text, options)
        .catch((error: unknown) => Promise.reject(explainLoadFailure(path, file, error)));
    const hasPlugins = linter.pluginRules.size > 0;
    return {
      linter: { ...linter, lint },
      commitlint,
      file,
      strictRules,
      prompt,
      setup: { ...setup, hasPlugins },
    };
  } catch (error) {
    throw explainLoadFailure(path, file, await findFirstError(path, error));
  }
}
