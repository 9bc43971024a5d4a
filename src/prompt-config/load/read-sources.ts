import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isFile, readText } from '../../system/files.ts';
import type { Source } from '../dialect.ts';
import { Failure } from '../../system/failure.ts';
import { recordAt, stringAt } from '../../system/value-at.ts';
import { loadConfigFile } from './load-config-file.ts';
import { PROMPT_CONFIG_NAMES } from './config-names.ts';

/** What one search for configs keeps between files. */
export interface Search {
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
export function markAsRead(file: string, { seen }: Search): boolean {
  const real = existsSync(file) ? realpathSync(file) : file;
  if (seen.has(real)) return false;
  seen.add(real);
  return true;
}

/** A cz config is read as cz-customizable's where it has that tool's file name. */
export function classifyConfig(file: string): Source['kind'] {
  return /^\.?cz-config\./.test(basename(file)) ? 'customizable' : 'own';
}

async function read(file: string, kind: Source['kind'], search: Search): Promise<Source[]> {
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
  return [...(await read(file, source.kind, search)), source];
}

/** The settings in a loaded file and in the files that it points at, the strongest first. */
export async function readSources(source: Source, search: Search): Promise<Source[]> {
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
export async function readFolderSources(
  folder: string,
  search: Search,
  moreNames: readonly string[] = [],
): Promise<Source[]> {
  const sources: Source[] = [];
  const names = [...PROMPT_CONFIG_NAMES, ...moreNames];
  for (const file of names.map((name) => join(folder, name)).filter(mayHoldConfig)) {
    sources.push(...(await read(file, classifyConfig(file), search)));
  }
  return sources;
}
