// Asks the real release tools, and cz-ink, which release some commits cause.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { createReleaseAnalyzer } from '../../../src/release/analyze.ts';
import { findReleaseTool } from '../../../src/release/find-release-tool.ts';
import { tool, TOOLS } from '../../support/paths.ts';
import { createRepo } from '../../support/repo.ts';

const silent = Object.fromEntries(
  ['log', 'error', 'warn', 'info', 'debug', 'trace'].map((name) => [name, () => undefined]),
);

/** Messages as commits, oldest first. The first has the id `111…`, the second `222…`. */
export const toCommits = (messages) =>
  messages.map((each, at) => ({
    id: String(at + 1).repeat(40),
    ...(typeof each === 'string' ? { message: each } : each),
  }));

/** A project with these files, and cz-ink's analyzer for it. An object is written as JSON. */
export function createProject(files, prepare = (repo) => repo) {
  const texts = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' ? content : JSON.stringify(content),
  ]);
  const repo = createRepo({ staged: false, files: Object.fromEntries(texts) });
  prepare(repo);
  const source = findReleaseTool(repo.dir);
  const analyzer = source && createReleaseAnalyzer(source);
  const analyze = (...messages) => analyzer(toCommits(messages));
  return { repo, source, analyze };
}

export async function askCommitAnalyzer(version, options, messages) {
  const path = tool(`commit-analyzer-${version}/index.js`);
  const { analyzeCommits } = await import(pathToFileURL(path).href);
  const commits = toCommits(messages)
    .map(({ id, message }) => ({ hash: id, message }))
    .reverse();
  return (await analyzeCommits(options, { commits, logger: silent, cwd: TOOLS })) ?? 'none';
}

/** Runs release-please up to its pull request, with an object in memory in place of GitHub. */
export async function askReleasePlease(files, messages) {
  const { Manifest, setLogger } = createRequire(import.meta.url)(tool('release-please'));
  setLogger(silent);
  const versions = files['.release-please-manifest.json'];
  const github = {
    repository: { owner: 'acme', repo: 'shop', defaultBranch: 'main' },
    getFileJson: async (name) => structuredClone(files[name]),
    getFileContentsOnBranch: async () => ({ parsedContent: '{}', content: '', sha: '' }),
    findFilesByFilenameAndRef: async () => [],
    findFilesByGlobAndRef: async () => [],
    releaseIterator: async function* () {},
    tagIterator: async function* () {},
    mergeCommitIterator: async function* () {
      for (const { id, message, paths = ['index.js'] } of toCommits(messages).reverse())
        yield { sha: id, message, files: paths };
    },
  };
  const manifest = await Manifest.fromManifest(github, 'main', undefined, undefined, {
    separatePullRequests: true,
  });
  const [major, minor] = Object.values(versions)[0].split('.').map(Number);
  const levels = (await manifest.buildPullRequests()).map(({ version }) =>
    version.major !== major ? 'major' : version.minor !== minor ? 'minor' : 'patch',
  );
  return ['major', 'minor', 'patch'].find((level) => levels.includes(level)) ?? 'none';
}
