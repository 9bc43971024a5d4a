// This file runs the project's release config, so only a child process may import it.
import type { ConfigHost } from '../system/config-host.ts';
import { formatPathFrom } from '../system/paths.ts';
import { describeError, Failure } from '../system/failure.ts';
import { splitFirstLine } from '../text/lines.ts';
import type { ReleaseSource } from './find-release-tool.ts';
import { loadReleasePlease } from './release-please/tool.ts';
import type { ReleaseCommit, ReleaseLevel, ReleaseReport, ReleaseTool } from './release.ts';
import { loadSemanticRelease } from './semantic-release/tool.ts';
import { warnOfBreaking } from './breaking-warnings.ts';

/** Analyzes commits, which are given oldest first. It fails with a Failure where the config is broken. */
export type ReleaseAnalyzer = (commits: readonly ReleaseCommit[]) => Promise<ReleaseReport>;

async function analyzeCommits(
  tool: ReleaseSource['tool'],
  { assumedVersion, findLevel: findJointLevel, checks }: ReleaseTool,
  commits: readonly ReleaseCommit[],
): Promise<ReleaseReport> {
  // This comes first, so that release-please reads the files of all the commits at once.
  const jointLevel = await findJointLevel(commits);
  const messages = [];
  for (const commit of commits) {
    const findLevel = (message: string): Promise<ReleaseLevel> =>
      findJointLevel([{ ...commit, message }]);
    const message = commit.message.trimEnd();
    const level = await findLevel(message);
    const found = [];
    for (const check of [...checks, warnOfBreaking])
      found.push(await check({ tool, message, level, findLevel }));
    messages.push({ level, warnings: found.filter((each) => each !== undefined) });
  }
  return { tool, assumedVersion, level: jointLevel, messages };
}

/** Makes an analyzer, which loads the tool's config when it is first called. */
export function createReleaseAnalyzer(source: ReleaseSource): ReleaseAnalyzer {
  const load = source.tool === 'semantic-release' ? loadSemanticRelease : loadReleasePlease;
  let loading: ReleaseTool | Promise<ReleaseTool> | undefined;
  return async (commits) => {
    try {
      return await analyzeCommits(source.tool, await (loading ??= load(source)), commits);
    } catch (error) {
      const [cause] = splitFirstLine(describeError(error));
      throw new Failure(`${source.tool}: ${cause}`, { cause: error });
    }
  };
}

/** What child-release.ts calls in its child process, always with the same source. */
export function createLocalRelease(host: ConfigHost): {
  analyze: (source: ReleaseSource, commits: readonly ReleaseCommit[]) => Promise<ReleaseReport>;
} {
  let analyzer: ReleaseAnalyzer | undefined;
  return {
    analyze(source, commits) {
      const { root, configFile, tool } = source;
      if (!analyzer) {
        host.enterFolder(root);
        host.beforeRunning(configFile ? formatPathFrom(root, configFile) : tool);
        analyzer = createReleaseAnalyzer(source);
      }
      return analyzer(commits);
    },
  };
}
