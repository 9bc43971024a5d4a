import { readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { findFirstError } from '../../prompt-config/load/first-error.ts';
import { adaptPreset } from '../convention/prompt-rules.ts';
import type { ConfiguredLinter, Rules } from '../verdict/configured-linter.ts';
import type { ConfigHost } from '../../system/config-host.ts';
import { withScratchFile } from '../../system/files.ts';
import { trace } from '../../system/output.ts';
import { formatPathFrom, isSamePath } from '../../system/paths.ts';
import { chooseConfig } from './choose-config.ts';
import type { ChosenConfig } from './choose-config.ts';
import { loadProjectCommitlint, PRESET_NAME } from './commitlint.ts';
import type { Commitlint } from './commitlint.ts';
import { configureLinter } from './configure-linter.ts';
import type { LoadedConfig } from './configure-linter.ts';
import { explainLoadFailure } from './load-failure.ts';
import { findMainWorktreeCopy } from '../../prompt-config/load/main-worktree.ts';
import { loadPrompt } from '../../prompt-config/load/load-prompt.ts';
import type { LoadedPrompt, PromptInput } from '../../prompt-config/load/load-prompt.ts';
import type { LoadedConvention } from '../convention/convention.ts';
import type { ProjectLocation } from './project-location.ts';
import { areFixedByStamp, readNamedVariables, usesOnlyKnownPackages } from './setup.ts';
import type { LinterSetup } from './setup.ts';
import { stampConfig } from './stamps.ts';

/** A project's commitlint, with its rules loaded. */
export interface LoadedLinter {
  readonly place: ProjectLocation;
  readonly linter: ConfiguredLinter;
  readonly commitlint: Commitlint;
  /** The file that the rules came from. */
  readonly file: string;
  readonly rulesFrom: LoadedConvention['rulesFrom'];
  /** The rules that only warn in the config, and that strict mode has made errors. */
  readonly strictRules: readonly string[];
  readonly setup: LinterSetup;
  /** Loads the prompt config. A good message in a hook never needs it. */
  readonly loadPrompt: () => Promise<LoadedPrompt>;
}

const PRESET_LABEL = `${PRESET_NAME} (built in)`;
const HISTORY_LABEL = 'the style of the history';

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

const importBundled = async (): Promise<Commitlint> =>
  (await import('./bundled/commitlint.ts')).bundled;

async function loadLinterConfig(
  choice: ChosenConfig,
  hasDefault: boolean,
): Promise<[Commitlint, LoadedConfig]> {
  const { path, folder, isNamed, hook } = choice;
  const homes = [hook?.packageFolder, folder, isNamed && path ? dirname(path) : undefined];
  const found =
    (await loadProjectCommitlint(homes.filter((home) => home !== undefined))) ??
    (await importBundled());
  trace(`using ${found.bundled ? 'the bundled' : "the project's"} commitlint ${found.version}`);
  const load = (commitlint: Commitlint, preset?: string): Promise<LoadedConfig> => {
    const extended = [...(preset ? [preset] : []), ...(hook?.extends ?? [])];
    const seed = {
      ...(extended.length > 0 && { extends: extended }),
      ...(hook?.parserPreset && { parserPreset: hook.parserPreset }),
    };
    return commitlint.load(seed, { cwd: folder, file: isNamed ? path : undefined });
  };
  const config = await load(found);
  if (Object.keys(config.rules).length > 0) return [found, config];
  if (!hasDefault) {
    throw new Error(
      'it has no rules, so commitlint refuses every message (empty-rules).\n' +
        `Add: extends: ['${PRESET_NAME}']`,
    );
  }
  const commitlint = found.findPreset() ? found : await importBundled();
  return [commitlint, await load(commitlint, commitlint.findPreset())];
}

/** What each way of loading gives: from a file, from the history, or from the default preset. */
interface LoadedRules extends Pick<
  LoadedLinter,
  'commitlint' | 'file' | 'rulesFrom' | 'loadPrompt'
> {
  readonly config: LoadedConfig;
  /** The config's text. The default preset has none. */
  readonly source?: string;
  /** The files that the rules were made from. */
  readonly files: readonly string[];
}

async function loadFromFile(
  place: ProjectLocation,
  choice: ChosenConfig,
  path: string,
  promptInput: PromptInput,
): Promise<LoadedRules> {
  const file = formatPathFrom(place.root, path);
  const hasDefault = Boolean(place.defaultConfig || choice.hook?.defaultConfig);
  try {
    promptInput.onFile(path);
    // Where only options make the config, its file need not exist.
    const source = choice.path ? readFileSync(path, 'utf8') : '';
    const [commitlint, config] = await loadLinterConfig(choice, hasDefault).catch(
      (error: unknown) => {
        const copy = choice.path && findMainWorktreeCopy(choice.path, error);
        if (!copy) throw error;
        trace(`loading the main worktree's ${copy}`);
        return loadLinterConfig(
          { ...choice, path: copy, isNamed: true, folder: dirname(copy) },
          hasDefault,
        );
      },
    );
    const loadOwnPrompt = (): Promise<LoadedPrompt> =>
      loadPrompt({ ...promptInput, linterPrompt: { file: path, config: config.prompt } })
        // From here on, a hang or an exit is the fault of a rule.
        .finally(() => promptInput.onFile(path));
    return {
      commitlint,
      config,
      source,
      file,
      files: [path],
      rulesFrom: 'config',
      loadPrompt: loadOwnPrompt,
    };
  } catch (error) {
    throw explainLoadFailure(path, file, await findFirstError(path, error));
  }
}

async function loadFromMemory(
  style: NonNullable<ProjectLocation['historyConfig']>,
  cwd: string,
  input: PromptInput,
): Promise<LoadedRules> {
  const commitlint = await importBundled();
  // commitlint would merge in the config that its own search finds, unless it is given a file.
  const config = await withScratchFile(cwd, 'commitlint.json', (file) => {
    writeFileSync(file, '{}');
    return commitlint.load(style, { cwd, file });
  });
  return {
    commitlint,
    config,
    source: JSON.stringify(style),
    file: HISTORY_LABEL,
    files: [],
    rulesFrom: 'history',
    loadPrompt: () =>
      loadPrompt({ ...input, linterPrompt: { file: HISTORY_LABEL, config: config.prompt } }),
  };
}

/** With no commitlint config, the default preset lints, as the prompt config adapts it. */
async function loadFromPreset(promptInput: PromptInput): Promise<LoadedRules> {
  trace('there is no commitlint config: using the default preset');
  const { bundled, loadPreset } = await import('./bundled/commitlint.ts');
  const preset = loadPreset();
  const loaded = await loadPrompt({
    ...promptInput,
    presetPrompt: { file: PRESET_LABEL, config: preset.prompt },
  });
  const { rules, parser } = adaptPreset(configureLinter(bundled, preset), loaded.prompt);
  const parserPreset = parser?.pattern
    ? {
        parserOpts: {
          headerPattern: new RegExp(parser.pattern.source),
          headerCorrespondence: parser.names,
        },
      }
    : preset.parserPreset;
  return {
    commitlint: bundled,
    config: { ...preset, rules, parserPreset },
    file: PRESET_LABEL,
    files: loaded.files.filter((file) => file !== PRESET_LABEL),
    rulesFrom: 'default',
    loadPrompt: () => Promise.resolve(loaded),
  };
}

function describeSetup(
  place: ProjectLocation,
  { path: config, folder, isNamed, hook, explicit }: ChosenConfig,
  { config: loaded, files, rulesFrom }: LoadedRules,
  stamp: string,
): LinterSetup {
  const isAddedTo = Boolean(
    hook?.extends.length || hook?.parserPreset || (place.config && place.hook),
  );
  // Without a commitlint config, the prompt config makes the rules.
  const hasOwnPrompt = !config && (explicit !== undefined || !isSamePath(place.cwd, folder));
  const isPlain = !isAddedTo && !hasOwnPrompt && rulesFrom !== 'history';
  return {
    root: place.root,
    folder,
    config,
    isNamed,
    strict: Boolean(place.strict),
    stamp,
    variables: readNamedVariables(files),
    isCertain: isPlain && usesOnlyKnownPackages(loaded) && areFixedByStamp(files, stamp),
  };
}

/** Finds and loads the project's linter. */
export async function loadLinter(place: ProjectLocation, host: ConfigHost): Promise<LoadedLinter> {
  const { root, cwd, historyConfig, plannedConfig } = place;
  const onFile = (path: string): void => {
    trace(`loading ${path}`);
    host.beforeRunning(formatPathFrom(root, path));
  };
  const choice = await chooseConfig(place, host.enterFolder, onFile);
  const { explicit, folder, hook } = choice;
  const promptInput = { folders: [root, cwd, folder], explicit, onFile };
  // With `--extends`, the hook's line is a config by itself.
  const path = choice.path ?? (hook?.extends.length ? hook.files.at(-1) : undefined);
  host.enterFolder(folder);
  const stamp = stampConfig(root, folder, choice.path ? [choice.path] : []);
  let loaded: LoadedRules;
  if (plannedConfig) loaded = await loadFromMemory(plannedConfig, folder, promptInput);
  else if (path) loaded = await loadFromFile(place, choice, path, promptInput);
  else if (historyConfig) loaded = await loadFromMemory(historyConfig, folder, promptInput);
  else loaded = await loadFromPreset(promptInput);

  const { commitlint, file, rulesFrom, source } = loaded;
  const { config, strictRules } = applyStrictMode(loaded.config, place);
  const linter = configureLinter(commitlint, config, source);
  trace(`loaded ${Object.keys(linter.rules).length} rules`);
  // commitlint checks the rules' settings only when it lints.
  const lint: ConfiguredLinter['lint'] = (text, options) =>
    linter.lint(text, options).catch((error: unknown) => {
      throw explainLoadFailure(path ?? file, file, error);
    });
  const setup = describeSetup(place, choice, loaded, stamp);
  return {
    place,
    linter: { ...linter, lint },
    commitlint,
    file,
    rulesFrom,
    strictRules,
    loadPrompt: loaded.loadPrompt,
    setup,
  };
}
