import { readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { findFirstError } from '../../prompt-config/load/first-error.ts';
import { loadPrompt } from '../../prompt-config/load/load-prompt.ts';
import type { PromptInput } from '../../prompt-config/load/load-prompt.ts';
import { findMainWorktreeCopy } from '../../prompt-config/load/main-worktree.ts';
import type { LoadedPrompt } from '../../prompt-config/resolve.ts';
import type { ConfigHost } from '../../system/config-host.ts';
import { withScratchFile } from '../../system/files.ts';
import { trace } from '../../system/output.ts';
import { formatPathFrom, isSamePath } from '../../system/paths.ts';
import type { LoadedConvention } from '../convention/convention.ts';
import { adaptPreset } from '../convention/prompt-rules.ts';
import type { ConfiguredLinter, Rules } from '../verdict/configured-linter.ts';
import { chooseConfig } from './choose-config.ts';
import type { ChosenConfig } from './choose-config.ts';
import { loadProjectCommitlint, PRESET_NAME } from './commitlint.ts';
import type { Commitlint } from './commitlint.ts';
import { configureLinter } from './configure-linter.ts';
import type { LoadedConfig } from './configure-linter.ts';
import { explainLoadFailure } from './load-failure.ts';
import type { ProjectLocation } from './project-location.ts';
import { areFixedByStamp, readNamedVariables, usesOnlyKnownPackages } from './setup.ts';
import type { LinterSetup } from './setup.ts';
import { stampConfig } from './stamps.ts';

/** A project's commitlint, with its rules loaded. */
export interface LoadedLinter extends Pick<LoadedConvention, 'rulesFrom' | 'strictRules'> {
  readonly place: ProjectLocation;
  readonly linter: ConfiguredLinter;
  readonly commitlint: Commitlint;
  /** The file that the rules came from. */
  readonly file: string;
  readonly setup: LinterSetup;
  /** Loads the prompt config. A good message in a hook never needs it. */
  readonly loadPrompt: () => Promise<LoadedPrompt>;
}

const PRESET_LABEL = `${PRESET_NAME} (built in)`;
const HISTORY_LABEL = 'the style of the history';

/** What each way of loading gives: from a file, from plain JSON, or from the default preset. */
interface LoadedRules extends Pick<LoadedLinter, 'commitlint' | 'file' | 'rulesFrom'> {
  readonly config: LoadedConfig;
  /** The config's text. The default preset has none. */
  readonly source?: string;
  /** The files that the rules were made from. */
  readonly files: readonly string[];
  /** The prompt config, where the rules were made from it. */
  readonly prompt?: LoadedPrompt;
}

/** The rules that warn, as errors. In strict mode, choices, fixes and verdicts all follow these. */
function raiseWarnings(rules: Rules): Rules {
  const warnings = Object.entries(rules).filter(([, rule]) => Array.isArray(rule) && rule[0] === 1);
  return Object.fromEntries(warnings.map(([name, [, ...rest]]) => [name, [2, ...rest]]));
}

const importBundled = async (): Promise<Commitlint> =>
  (await import('./bundled/commitlint.ts')).bundledCommitlint;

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

async function loadFromFile(
  place: ProjectLocation,
  choice: ChosenConfig,
  path: string,
): Promise<LoadedRules> {
  const file = formatPathFrom(place.root, path);
  const hasDefault = Boolean(place.defaultConfig || choice.hook?.defaultConfig);
  const loadCopy = (error: unknown): Promise<[Commitlint, LoadedConfig]> => {
    const copy = choice.path && findMainWorktreeCopy(choice.path, error);
    if (!copy) throw error;
    trace(`loading the main worktree's ${copy}`);
    const copyChoice = { ...choice, path: copy, isNamed: true, folder: dirname(copy) };
    return loadLinterConfig(copyChoice, hasDefault);
  };
  try {
    // Where only options make the config, its file need not exist.
    const source = choice.path ? readFileSync(path, 'utf8') : '';
    const [commitlint, config] = await loadLinterConfig(choice, hasDefault).catch(loadCopy);
    return { commitlint, config, source, file, files: [path], rulesFrom: 'config' };
  } catch (error) {
    throw explainLoadFailure(path, file, await findFirstError(path, error));
  }
}

async function loadFromJson(json: Record<string, unknown>, cwd: string): Promise<LoadedRules> {
  const commitlint = await importBundled();
  // commitlint would merge in the config that its own search finds, unless it is given a file.
  const config = await withScratchFile(cwd, 'commitlint.json', (file) => {
    writeFileSync(file, '{}');
    return commitlint.load(json, { cwd, file });
  });
  const source = JSON.stringify(json);
  return { commitlint, config, source, file: HISTORY_LABEL, files: [], rulesFrom: 'history' };
}

/** With no commitlint config, the default preset lints, as the prompt config adapts it. */
async function loadFromPreset(promptInput: PromptInput): Promise<LoadedRules> {
  trace('there is no commitlint config: using the default preset');
  const { bundledCommitlint: commitlint, loadPreset } = await import('./bundled/commitlint.ts');
  const preset = loadPreset();
  const presetPrompt = { file: PRESET_LABEL, config: preset.prompt };
  const prompt = await loadPrompt({ ...promptInput, presetPrompt });
  const config = { ...preset, ...adaptPreset(configureLinter(commitlint, preset), prompt.prompt) };
  const files = prompt.files.filter((file) => file !== PRESET_LABEL);
  return { commitlint, config, prompt, file: PRESET_LABEL, files, rulesFrom: 'default' };
}

function describeSetup(
  place: ProjectLocation,
  { path: config, folder, isNamed, hook, explicit }: ChosenConfig,
  { config: loadedConfig, files, rulesFrom }: LoadedRules,
  stamp: string,
): LinterSetup {
  const isAddedTo = hook?.extends.length || hook?.parserPreset || (place.config && place.hook);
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
    isCertain: isPlain && usesOnlyKnownPackages(loadedConfig) && areFixedByStamp(files, stamp),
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
  const configPath = choice.path ?? (hook?.extends.length ? hook.files.at(-1) : undefined);
  const path = plannedConfig ? undefined : configPath;
  const json = plannedConfig ?? historyConfig;
  host.enterFolder(folder);
  const stamp = stampConfig(root, folder, choice.path ? [choice.path] : []);
  if (path) onFile(path);
  let loadedRules: LoadedRules;
  if (path) loadedRules = await loadFromFile(place, choice, path);
  else if (json) loadedRules = await loadFromJson(json, folder);
  else loadedRules = await loadFromPreset(promptInput);

  const { commitlint, config, file, rulesFrom, source, prompt } = loadedRules;
  const raisedRules = place.strict ? raiseWarnings(config.rules as Rules) : {};
  const rules = { ...config.rules, ...raisedRules };
  const linter = configureLinter(commitlint, { ...config, rules }, source);
  trace(`loaded ${Object.keys(rules).length} rules`);
  // commitlint checks the rules' settings only when it lints.
  const lint: ConfiguredLinter['lint'] = (text, options) =>
    linter.lint(text, options).catch((error: unknown) => {
      throw explainLoadFailure(path ?? file, file, error);
    });
  const linterPrompt = { file: path ?? file, config: config.prompt };
  return {
    place,
    linter: { ...linter, lint },
    commitlint,
    file,
    rulesFrom,
    strictRules: Object.keys(raisedRules),
    setup: describeSetup(place, choice, loadedRules, stamp),
    // Once the prompt config has loaded, a hang or an exit is the fault of a rule.
    loadPrompt: async () =>
      prompt ?? loadPrompt({ ...promptInput, linterPrompt }).finally(() => path && onFile(path)),
  };
}
