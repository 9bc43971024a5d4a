import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import preset from '@commitlint/config-conventional';
import { Failure } from '../../system/failure.ts';
import { isFile, readText } from '../../system/files.ts';
import { isRecord, recordAt, stringAt } from '../../system/value-at.ts';
import type { LoadedFile, Source } from '../dialect.ts';
import { resolvePrompt } from '../resolve.ts';
import type { LoadedPrompt } from '../resolve.ts';
import {
  CUSTOMIZABLE_NAMES,
  listPersonalConfigs,
  listUserConfigFolders,
  PROMPT_CONFIG_NAMES,
} from './config-names.ts';
import { loadConfigFile } from './load-config-file.ts';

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

/** The keys that make a file a commitlint config. */
export const RULE_KEYS = ['rules', 'extends', 'parserPreset', 'plugins'];
const LINTER_KEYS = [...RULE_KEYS, 'formatter', 'ignores', 'defaultIgnores', 'helpUrl', 'prompt'];

/** What one search for configs keeps between files. */
interface Search {
  /** The real paths of the files that are counted already. */
  readonly seen: Set<string>;
  readonly onFile: (file: string) => void;
}

/** Spares a package.json that has nothing for us, however broken it is. */
function mayHoldConfig(path: string): boolean {
  if (!isFile(path)) return false;
  if (basename(path) !== 'package.json') return true;
  return /"(commitizen|cz-customizable)"/.test(readText(path) ?? '');
}

/** Notes a file as counted, and tells whether it is new. */
function markAsRead(file: string, { seen }: Search): boolean {
  const real = existsSync(file) ? realpathSync(file) : file;
  if (seen.has(real)) return false;
  seen.add(real);
  return true;
}

/** A cz config is read as cz-customizable's where it has that tool's file name. */
function classifyConfig(file: string): Source['kind'] {
  return /^\.?cz-config\./.test(basename(file)) ? 'customizable' : 'own';
}

async function readFile(file: string, kind: Source['kind'], search: Search): Promise<Source[]> {
  if (!markAsRead(file, search)) return [];
  search.onFile(file);
  return readSources({ file, kind, config: await loadConfigFile(file) }, search);
}

async function addPointedFile(source: Source, search: Search): Promise<Source[]> {
  const key = source.kind === 'customizable' ? 'config' : 'czConfig';
  const pointer = stringAt(source.config, key);
  if (!pointer) return [source];
  const target = resolve(dirname(source.file), pointer);
  // cz-customizable passes the path to `require`, which needs no extension.
  const file = ['', '.js', '.json', '/index.js'].map((end) => resolve(target + end)).find(isFile);
  if (file === undefined) {
    throw new Failure(
      `${source.file} names the config "${pointer}", which does not exist.\n` +
        `Correct or remove its "${key}" key.`,
    );
  }
  return [...(await readFile(file, source.kind, search)), source];
}

/** The settings in a loaded file and in the files that it points at, the strongest first. */
async function readSources(source: Source, search: Search): Promise<Source[]> {
  const { file, config } = source;
  if (basename(file) !== 'package.json') return addPointedFile(source, search);
  const sections = recordAt(config, 'config');
  const sources: Source[] = [];
  for (const section of [
    { file, kind: 'own', config: sections.commitizen },
    { file, kind: 'customizable', config: sections['cz-customizable'] },
  ] as const) {
    if (section.config !== undefined) sources.push(...(await addPointedFile(section, search)));
  }
  return sources;
}

/** Every cz config in one folder that is not counted yet, the strongest first. */
async function readFolderSources(
  folder: string,
  search: Search,
  moreNames: readonly string[] = [],
): Promise<Source[]> {
  const sources: Source[] = [];
  const names = [...PROMPT_CONFIG_NAMES, ...moreNames];
  for (const file of names.map((name) => join(folder, name)).filter(mayHoldConfig)) {
    sources.push(...(await readFile(file, classifyConfig(file), search)));
  }
  return sources;
}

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
  const kind = classifyConfig(file);
  if (!isRecord(config) || basename(file) === 'package.json')
    return readSources({ file, kind, config }, search);
  const ownEntries = Object.entries(config).filter(([key]) => !LINTER_KEYS.includes(key));
  const sources = await readSources({ file, kind, config: Object.fromEntries(ownEntries) }, search);
  return [...sources, ...listLinterSources({ file, config: config.prompt })];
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
  return resolvePrompt(
    sources.map((each) => ({ ...each, personal: personalFiles.includes(each.file) })),
  );
}
