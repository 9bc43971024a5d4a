import { basename } from 'node:path';
import importFrom from 'import-from-esm';
import { loadConfigFile } from '../../prompt-config/load/load-config-file.ts';
import { Failure } from '../../system/failure.ts';
import { isRecord, valueAt } from '../../system/value-at.ts';
import type { ReleaseSource } from '../find-release-tool.ts';

/** The options that semantic-release passes to a plugin: the global ones, and then its own. */
export type PluginOptions = Record<string, unknown>;

export const ANALYZER = '@semantic-release/commit-analyzer';

/** Plugins that are known to choose the release in a way of their own. */
const OTHER_ANALYZER = /gitmoji|analy[sz]|unsquash|squash/;

const toList = (value: unknown): unknown[] => [value ?? []].flat();

/** Imports a module that the release config names. */
export async function importModule(root: string, name: string): Promise<unknown> {
  try {
    return await importFrom(root, name);
  } catch (error) {
    if (valueAt(error, 'code') !== 'MODULE_NOT_FOUND') throw error;
    throw new Failure(`its config needs "${name}", which could not be loaded.`);
  }
}

async function loadOptions({ root, configFile }: ReleaseSource): Promise<PluginOptions> {
  const loaded = configFile === undefined ? {} : await loadConfigFile(configFile);
  const config =
    basename(configFile ?? '') === 'package.json' ? valueAt(loaded, 'release') : loaded;
  if (!isRecord(config)) throw new Failure(`${configFile} does not hold an object.`);
  const shared = await Promise.all(
    toList(config.extends).map((name) => importModule(root, String(name))),
  );
  return Object.assign({}, ...shared, config) as PluginOptions;
}

/** A plugin is written as its name, as `[name, options]` or as `{ path, ...options }`. */
function parsePlugin(plugin: unknown): [name: unknown, options: PluginOptions] {
  if (Array.isArray(plugin)) return [plugin[0], isRecord(plugin[1]) ? plugin[1] : {}];
  if (!isRecord(plugin) || plugin.path === undefined) return [plugin, {}];
  const { path, ...options } = plugin;
  return [path, options];
}

const choosesRelease = ([name, options]: [unknown, PluginOptions]): boolean =>
  typeof name === 'string'
    ? OTHER_ANALYZER.test(name) || 'analyzeCommitsCmd' in options
    : Boolean(valueAt(name, 'analyzeCommits'));

/**
 * The options of each use of commit-analyzer. It fails where another plugin chooses the release too,
 * since cz-ink runs no other plugin: one may publish, or run a shell command.
 */
export async function loadAnalyzerOptions(source: ReleaseSource): Promise<PluginOptions[]> {
  const { plugins, analyzeCommits: step, ...global } = await loadOptions(source);
  // The key `analyzeCommits` holds either more options, or the plugins for that step.
  const stepOptions = isRecord(step) && step.path === undefined ? step : undefined;
  const stepPlugins = stepOptions ? [] : toList(step).map(parsePlugin);
  const analyzers =
    stepPlugins.length > 0 ? stepPlugins : toList(plugins).map(parsePlugin).filter(choosesRelease);
  const [other] = analyzers.find(([name]) => name !== ANALYZER) ?? [];
  if (other) {
    const plugin = typeof other === 'string' ? other : 'a function in its config';
    throw new Failure(`${plugin} chooses the release, and cz-ink runs only ${ANALYZER}.`);
  }
  const own = analyzers.length > 0 ? analyzers.map(([, options]) => options) : [{}];
  return own.map((options) => ({ ...global, ...options, ...stepOptions }));
}
