// This file runs the project's release config, so only a child process may import it.
import type { ConfigHost } from '../system/config-host.ts';
import { formatPathFrom } from '../system/paths.ts';
import { describeError, Failure } from '../system/failure.ts';
import { splitFirstLine } from '../text/lines.ts';
import type { ReleaseSource } from './find-release-tool.ts';
import { loadReleasePlease } from './release-please/tool.ts';
import type { MessageRelease, ReleaseAnalysis, ReleaseCommit, ReleaseTool } from './release.ts';
import { loadSemanticRelease } from './semantic-release/tool.ts';
import { findBreakingWarnings } from './breaking-warnings.ts';

/** Analyzes commits, which are given oldest first. It fails with a Failure where the config is broken. */
export type ReleaseAnalyzer = (commits: readonly ReleaseCommit[]) => Promise<ReleaseAnalysis>;

async function analyzeMessage(
  source: ReleaseSource,
  tool: ReleaseTool,
  commit: ReleaseCommit,
): Promise<MessageRelease> {
  const message = commit.message.trimEnd();
  const findLevel = (text: string): ReturnType<ReleaseTool['findLevel']> =>
    tool.findLevel([{ ...commit, message: text }]);
  const level = await findLevel(message);
  const own = await tool.findOwnWarnings(message);
  const breaking = await findBreakingWarnings({ tool: source.tool, message, level, findLevel });
  return { level, warnings: [...own, ...breaking].filter((each) => each !== undefined) };
}

/** Makes an analyzer, which loads the tool's config when it is first called. */
export function createReleaseAnalyzer(source: ReleaseSource): ReleaseAnalyzer {
  const load = source.tool === 'semantic-release' ? loadSemanticRelease : loadReleasePlease;
  let loading: ReleaseTool | Promise<ReleaseTool> | undefined;
  return async (commits) => {
    try {
      const tool = await (loading ??= load(source));
      const level = await tool.findLevel(commits);
      const messages = [];
      for (const commit of commits) messages.push(await analyzeMessage(source, tool, commit));
      return { tool: source.tool, assumedVersion: tool.assumedVersion, level, messages };
    } catch (error) {
      const [cause] = splitFirstLine(describeError(error));
      throw new Failure(`${source.tool}: ${cause}`, { cause: error });
    }
  };
}

/** What child-release.ts calls in its child process, always with the same source. */
export function createLocalRelease(host: ConfigHost): {
  analyze: (source: ReleaseSource, commits: readonly ReleaseCommit[]) => Promise<ReleaseAnalysis>;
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
