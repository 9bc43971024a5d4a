import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import createConventionalPreset from 'conventional-changelog-conventionalcommits';
import importFrom from 'import-from-esm';
import { findFolderWith } from '../../system/files.ts';
import { findDeclaredRange, readManifest } from '../../system/package-managers.ts';
import type { ReleaseSource } from '../find-release-tool.ts';
import { findHighest } from '../release.ts';
import type { ReleaseTool } from '../release.ts';
import { ANALYZER, importModule, loadAnalyzerOptions } from './config.ts';
import type { PluginOptions } from './config.ts';

type AnalyzerPlugin = typeof import('commit-analyzer-13');

/** The first semantic-release with commit-analyzer 14, which needs a colon after "BREAKING CHANGE". */
const FIRST_WITH_ANALYZER_14 = 26;
/** The newest version that runs on Node 22 and 24, and so the one that `npx` picks there. */
const USUAL_VERSION = 25;
export const SKIP_RELEASE = /\[skip\s+release]|\[release\s+skip]/i;

function chooseVersion({ root, ciText }: ReleaseSource): number {
  const wanted =
    findDeclaredRange(readManifest(root), 'semantic-release') ??
    /semantic(?:-release@|_version:)(.+)/.exec(ciText)?.[1];
  const major = Number(/^[\s"'^~v]*(\d+)/.exec(wanted ?? '')?.[1]);
  return major >= FIRST_WITH_ANALYZER_14 ? FIRST_WITH_ANALYZER_14 : USUAL_VERSION;
}

function findPackageUser(folder: string, name: string): string | undefined {
  return findFolderWith(folder, join('node_modules', name, 'package.json'));
}

/** The project's own commit-analyzer, if it is installed. */
async function importInstalledAnalyzer(root: string): Promise<AnalyzerPlugin | undefined> {
  // semantic-release prefers the copy that it depends on. Under pnpm, only it can reach that copy.
  const host = findPackageUser(root, 'semantic-release');
  const start = host ? realpathSync(join(host, 'node_modules/semantic-release')) : root;
  const folder = findPackageUser(start, ANALYZER) ?? findPackageUser(root, ANALYZER);
  return folder ? ((await importFrom(folder, ANALYZER)) as AnalyzerPlugin) : undefined;
}

/**
 * The options for a bundled commit-analyzer. It would import a preset or a file of rules from beside
 * itself, where cz-ink's own files lie, so the rules and the two usual presets are given inline.
 */
async function inlineImports(root: string, given: PluginOptions): Promise<PluginOptions> {
  const options = { ...given };
  if (typeof given.releaseRules === 'string')
    options.releaseRules = await importModule(root, given.releaseRules);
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
  await importModule(root, name);
  return options;
}

/** Loads the project's commit-analyzer, or else the bundled one that its semantic-release would use. */
export async function loadAnalyzer(
  source: ReleaseSource,
): Promise<Pick<ReleaseTool, 'assumedVersion' | 'findLevel'>> {
  const { root } = source;
  const version = chooseVersion(source);
  const given = await loadAnalyzerOptions(source);
  const installed = await importInstalledAnalyzer(root);
  const plugin =
    installed ??
    (await (version === USUAL_VERSION
      ? import('commit-analyzer-13')
      : import('commit-analyzer-14')));
  const uses = installed ? given : await Promise.all(given.map((use) => inlineImports(root, use)));
  return {
    assumedVersion: installed ? undefined : String(version),
    async findLevel(oldestFirst) {
      const commits = oldestFirst
        .filter(({ message }) => message.trim() !== '' && !SKIP_RELEASE.test(message))
        .map(({ message, id = '' }) => ({ message: message.trim(), hash: id }))
        .reverse();
      const context = { logger: { log: () => undefined }, cwd: root, env: process.env, commits };
      return findHighest(await Promise.all(uses.map((use) => plugin.analyzeCommits(use, context))));
    },
  };
}
