import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import createAngularPreset from 'conventional-changelog-angular';
import createConventionalPreset from 'conventional-changelog-conventionalcommits';
import { filterRevertedCommitsSync } from 'conventional-commits-filter';
import { CommitParser as Parser7 } from 'conventional-commits-parser';
import { CommitParser as Parser6 } from 'conventional-commits-parser-6';
import importFrom from 'import-from-esm';
import { findFolderWith } from '../../system/files.ts';
import { getOwn } from '../../text/get-own.ts';
import { valueAt } from '../../text/json.ts';
import { findHighest } from '../release.ts';
import { ANALYZER, importNamed } from './config.ts';
import type { PluginOptions } from './config.ts';
import { checkRules, chooseRelease } from './release-rules.ts';

/** A commit as semantic-release passes it to a plugin. */
interface AnalyzedCommit {
  readonly message: string;
  readonly hash: string;
}

/** Gives the release for some commits, which are given newest first. */
export type Analyzer = (commits: readonly AnalyzedCommit[]) => unknown;

type Preset = (config?: never) => unknown;

const BUNDLED_PRESETS: Readonly<Record<string, Preset>> = {
  'conventional-changelog-angular': createAngularPreset,
  'conventional-changelog-conventionalcommits': createConventionalPreset,
};

/** The first semantic-release whose parser needs a colon after "BREAKING CHANGE". */
export const FIRST_WITH_PARSER_7 = 26;

function findPackageUser(folder: string, name: string): string | undefined {
  return findFolderWith(folder, join('node_modules', name, 'package.json'));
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
  const { analyzeCommits } = (await importFrom(folder, ANALYZER)) as {
    analyzeCommits: (options: PluginOptions, context: object) => unknown;
  };
  const logger = { log: () => undefined };
  return (commits) => analyzeCommits(options, { commits, logger, cwd: root, env: process.env });
}

async function loadParserOptions(root: string, options: PluginOptions): Promise<object> {
  const { preset, config, presetConfig, parserOpts } = options;
  const named = typeof config === 'string' ? config : 'conventional-changelog-angular';
  const name =
    typeof preset === 'string' ? `conventional-changelog-${preset.toLowerCase()}` : named;
  const exported = getOwn(BUNDLED_PRESETS, name) ?? (await importNamed(root, name));
  const loaded: unknown = await (typeof exported === 'function'
    ? (exported as (config: unknown) => unknown)(presetConfig)
    : exported);
  const parser = valueAt(loaded, 'parser') ?? valueAt(loaded, 'parserOpts');
  return { ...(parser as object), ...(parserOpts as object) };
}

/** An analyzer made of the parser and the presets that this version of semantic-release uses. */
export async function createBundledAnalyzer(
  root: string,
  options: PluginOptions,
  version: number,
): Promise<Analyzer> {
  const { releaseRules = [] } = options;
  const rules = checkRules(
    typeof releaseRules === 'string' ? await importNamed(root, releaseRules) : (releaseRules ?? []),
  );
  const Parser = version >= FIRST_WITH_PARSER_7 ? Parser7 : Parser6;
  const parser = new Parser(await loadParserOptions(root, options));
  return (commits) => {
    const parsed = commits.map((commit) => ({ ...commit, ...parser.parse(commit.message) }));
    const kept = [...filterRevertedCommitsSync(parsed)];
    return findHighest(kept.map((commit) => chooseRelease(commit, rules)));
  };
}
