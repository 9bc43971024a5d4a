import { homedir } from 'node:os';
import { basename } from 'node:path';
import preset from '@commitlint/config-conventional';
import type { Source } from '../dialect.ts';
import type { Prompt } from '../prompt.ts';
import { resolvePrompt } from '../resolve.ts';
import { isRecord } from '../../system/value-at.ts';
import { CUSTOMIZABLE_NAMES, listPersonalConfigs, listUserConfigFolders } from './config-names.ts';
import { classifyConfig, markAsRead, readFolderSources, readSources } from './read-sources.ts';
import type { Search } from './read-sources.ts';

/** The merged prompt settings, and where they came from. */
export interface LoadedPrompt {
  prompt: Prompt;
  /** Each key of `prompt` with each file that has a say in it, the strongest first. */
  sources: { part: string; file: string }[];
  files: string[];
  warnings: string[];
}

/** A config file and what it holds. */
export interface LoadedFile {
  file: string;
  config: unknown;
}

/** Where to look, and what is loaded already. */
export interface PromptInput {
  /** The first of these that has any cz config is used. */
  folders: readonly string[];
  /** `--config`: a cz config, or a commitlint config. */
  explicit?: LoadedFile;
  /** commitlint's resolved `prompt` section. */
  linterPrompt?: LoadedFile;
  /** The default preset's section, where there is no commitlint config. */
  presetPrompt?: LoadedFile;
  /** Called before each file is run, so that a hang or an exit can be blamed on it. */
  onFile: (file: string) => void;
}

const LINTER_KEYS = [
  'extends',
  'rules',
  'plugins',
  'parserPreset',
  'formatter',
  'ignores',
  'defaultIgnores',
  'helpUrl',
  'prompt',
];

/** What `section` says that `base` does not. */
function subtractSettings(section: unknown, base: unknown): unknown {
  if (!isRecord(section) || !isRecord(base)) return section === base ? undefined : section;
  const entries = Object.entries(section)
    .map(([key, value]) => [key, subtractSettings(value, base[key])] as const)
    .filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** commitlint merges the preset into the team's section; what came from the preset ranks last. */
function listLinterSources({ file, config }: LoadedFile): Source[] {
  if (config === undefined || config === null) return [];
  return [
    { file, kind: 'linter', config: subtractSettings(config, preset.prompt) ?? {} },
    { file, kind: 'preset', config },
  ];
}

async function readExplicitSources(
  { file, config }: LoadedFile,
  search: Search,
): Promise<Source[]> {
  markAsRead(file, search);
  if (!isRecord(config) || basename(file) === 'package.json') {
    return readSources({ file, kind: classifyConfig(file), config }, search);
  }
  const own = Object.entries(config).filter(([key]) => !LINTER_KEYS.includes(key));
  return [
    ...(await readSources(
      { file, kind: classifyConfig(file), config: Object.fromEntries(own) },
      search,
    )),
    ...listLinterSources({ file, config: config.prompt }),
  ];
}

async function readProjectSources(folders: readonly string[], search: Search): Promise<Source[]> {
  for (const folder of new Set(folders)) {
    const sources = await readFolderSources(folder, search);
    if (sources.length > 0) return sources;
  }
  return [];
}

/** Finds, loads and merges every prompt config that applies. */
export async function loadPrompt(input: PromptInput): Promise<LoadedPrompt> {
  const { explicit, linterPrompt, presetPrompt, onFile } = input;
  const search: Search = { seen: new Set(), onFile };
  const sources = [
    ...(explicit ? await readExplicitSources(explicit, search) : []),
    ...(await readProjectSources(input.folders, search)),
    ...(linterPrompt ? listLinterSources(linterPrompt) : []),
  ];
  for (const folder of listUserConfigFolders()) {
    sources.push(...(await readFolderSources(folder, search, CUSTOMIZABLE_NAMES)));
  }
  sources.push(...(await readFolderSources(homedir(), search)));
  if (presetPrompt?.config) sources.push({ ...presetPrompt, kind: 'preset' });

  const personalFiles = listPersonalConfigs();
  return {
    ...resolvePrompt(sources.map((s) => ({ ...s, personal: personalFiles.includes(s.file) }))),
    files: [...new Set(sources.map(({ file }) => file))],
  };
}
