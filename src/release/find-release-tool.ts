import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { listFolder, readText } from '../system/files.ts';
import { readManifest, findDeclaredRange } from '../system/package-managers.ts';
import { valueAt } from '../system/value-at.ts';
import type { ReleaseToolName } from './release.ts';

/** The release tool that a project uses, and the files that show it. */
export interface ReleaseSource {
  readonly tool: ReleaseToolName;
  readonly root: string;
  /** The tool's config. Undefined where it runs with its defaults. */
  readonly configFile?: string;
  /** The lines of the CI files that run the tool, without comments. */
  readonly ciText: string;
}

const RC_ENDINGS = ['', '.json', '.yaml', '.yml', '.js', '.ts', '.cjs', '.mjs'];
/** Where cosmiconfig looks for a config named "release", after package.json and in this order. */
const SEMANTIC_RELEASE_FILES = [
  ...RC_ENDINGS.map((ending) => `.releaserc${ending}`),
  ...RC_ENDINGS.map((ending) => `.config/releaserc${ending}`),
  ...['js', 'ts', 'cjs', 'mjs'].map((ending) => `release.config.${ending}`),
];
const RELEASE_PLEASE_FILE = 'release-please-config.json';
/** The settings of release-please's GitHub app. */
export const RELEASE_PLEASE_APP_FILE = '.github/release-please.yml';
const CI_FILES = ['.gitlab-ci.yml', '.circleci/config.yml', '.travis.yml', 'azure-pipelines.yml'];

/** `python-semantic-release` and `go-semantic-release` are other tools, with other rules. */
const RUNS_SEMANTIC_RELEASE =
  /\b(?:npx|bunx|pnpx|pnpm|yarn|npm exec)\b.*\s(?:multi-)?semantic-release(?![\w-])|uses:\s*(?!go-|python-)[\w-]+\/(?:action-semantic-release|semantic-release-action)@/;
const RUNS_RELEASE_PLEASE = /\/release-please-action@|\brelease-please(?:@\S+)? release-pr\b/;

function readCiFiles(root: string): string[] {
  const folder = join(root, '.github/workflows');
  const workflows = listFolder(folder).map(({ name }) => name);
  return [
    ...workflows.filter((name) => /\.ya?ml$/.test(name)).map((name) => join(folder, name)),
    ...CI_FILES.map((name) => join(root, name)),
  ].map((file) => (readText(file) ?? '').replace(/(?:^|\s)#.*/gm, ''));
}

/** The value that a CI file gives to a setting, as in `release-type: node` or `--release-type=node`. */
export function readCiSetting(ciText: string, name: string): string | undefined {
  return new RegExp(`(?:\\s${name}: +|--${name}[= ])["']?([\\w./-]+)`).exec(ciText)?.[1];
}

/** Finds the project's release tool. It only reads a few small files, and runs none. */
export function findReleaseTool(root: string): ReleaseSource | undefined {
  const findFile = (names: readonly (string | undefined)[]): string | undefined =>
    names.flatMap((name) => (name ? join(root, name) : [])).find((file) => existsSync(file));
  const ciFiles = readCiFiles(root);
  const readCi = (pattern: RegExp): string =>
    ciFiles.filter((text) => pattern.test(text)).join('\n');

  const manifest = readManifest(root);
  const semanticRelease: ReleaseSource = {
    tool: 'semantic-release',
    root,
    configFile: findFile(valueAt(manifest, 'release') ? ['package.json'] : SEMANTIC_RELEASE_FILES),
    ciText: readCi(RUNS_SEMANTIC_RELEASE),
  };
  const ciText = readCi(RUNS_RELEASE_PLEASE);
  const configFile = findFile([readCiSetting(ciText, 'config-file'), RELEASE_PLEASE_FILE]);
  const releasePlease: ReleaseSource = { tool: 'release-please', root, configFile, ciText };

  // A project that has changed tools often keeps the old config, so what CI runs counts first.
  const sources = [semanticRelease, releasePlease];
  return (
    sources.find((source) => source.ciText !== '') ??
    sources.find((source) => source.configFile !== undefined) ??
    (findFile([RELEASE_PLEASE_APP_FILE]) ? releasePlease : undefined) ??
    (findDeclaredRange(manifest, 'semantic-release') === undefined ? undefined : semanticRelease)
  );
}
