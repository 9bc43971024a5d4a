import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import createConventionalPreset from 'conventional-changelog-conventionalcommits';
import importFrom from 'import-from-esm';
import { findFolderWith } from '../../system/files.ts';
import { ANALYZER, importNamed } from './config.ts';
import type { PluginOptions } from './config.ts';

/** A commit as semantic-release passes it to a plugin. */
interface AnalyzedCommit {
  readonly message: string;
  readonly hash: string;
}

/** Gives the release for some commits, which are given newest first. */
export type Analyzer = (commits: readonly AnalyzedCommit[]) => unknown;

type AnalyzerPlugin = typeof import('commit-analyzer-13');

/** The first semantic-release with commit-analyzer 14, which needs a colon after "BREAKING CHANGE". */
export const FIRST_WITH_ANALYZER_14 = 26;

function findPackageUser(folder: string, name: string): string | undefined {
  return findFolderWith(folder, join('node_modules', name, 'package.json'));
}

function bindPlugin(plugin: AnalyzerPlugin, root: string, options: PluginOptions): Analyzer {
  const context = { logger: { log: () => undefined }, cwd: root, env: process.env };
  return (commits) => plugin.analyzeCommits(options, { ...context, commits });
}

/** The project's own commit-analyzer, if it is installed. */
export async function loadInstalledAnalyzer(
  root: string,
  options: PluginOptions,
): Promise<Analyzer | undefined> {
  // semantic-release prefers the copy that it depends on. Under pnpm, only it can reach that copy.
  const host = findPackageUser(root, 'semantic-release');
  const start = host ? realpathSync(join(host, 'node_modules/semantic-release')) : root;
  const folder = findPackageUser(start, ANALYZER) ?? findPackageUser(root, ANALYZER);
  if (!folder) return undefined;
  return bindPlugin((await importFrom(folder, ANALYZER)) as AnalyzerPlugin, root, options);
}

/** commit-analyzer imports its preset by name, so the two usual ones are given to it as options. */
async function inlinePreset(root: string, options: PluginOptions): Promise<PluginOptions> {
  const { preset, config, presetConfig, parserOpts, ...rest } = options;
  const name =
    typeof preset === 'string' ? `conventional-changelog-${preset.toLowerCase()}` : config;
  // Without a preset it uses its own copy of angular.
  if (typeof name !== 'string' || name === 'conventional-changelog-angular')
    return { ...rest, parserOpts };
  if (name === 'conventional-changelog-conventionalcommits') {
    const { parser } = createConventionalPreset(presetConfig as never) as { parser: object };
    return { ...rest, parserOpts: { ...parser, ...(parserOpts as object) } };
  }
  // This names a preset that the project has not installed.
  await importNamed(root, name);
  return options;
}

/** The bundled copy of the commit-analyzer that this version of semantic-release depends on. */
export async function createBundledAnalyzer(
  root: string,
  options: PluginOptions,
  version: number,
): Promise<Analyzer> {
  const plugin = await (version >= FIRST_WITH_ANALYZER_14
    ? import('commit-analyzer-14')
    : import('commit-analyzer-13'));
  // It would look for a file of rules beside itself first, where cz-ink's own files lie.
  const { releaseRules: rules } = options;
  const releaseRules = typeof rules === 'string' ? await importNamed(root, rules) : rules;
  return bindPlugin(plugin, root, { ...(await inlinePreset(root, options)), releaseRules });
}
