import type { ReleaseAnalyzer } from '../release/analyze.ts';
import type { ReleaseSource } from '../release/find-tool.ts';
import type { ReleaseAnalysis, ReleaseCommit } from '../release/release.ts';
import { formatPathFrom } from '../system/paths.ts';
import type { ConfigHost } from './choose-config.ts';

export type ReleaseRunner = (
  source: ReleaseSource,
  commits: readonly ReleaseCommit[],
) => Promise<ReleaseAnalysis>;

/** Runs one project's release config here. The release tools' code is loaded on the first call. */
export function createReleaseRunner(host: ConfigHost): ReleaseRunner {
  let analyzer: Promise<ReleaseAnalyzer> | undefined;
  const load = async (source: ReleaseSource): Promise<ReleaseAnalyzer> => {
    const { root, configFile, tool } = source;
    if (configFile && /\.[cm]?[jt]s$/.test(configFile)) host.enterFolder(root);
    host.beforeRunning(configFile ?? '', configFile ? formatPathFrom(root, configFile) : tool);
    return (await import('../release/analyze.ts')).createReleaseAnalyzer(source);
  };
  return async (source, commits) => (await (analyzer ??= load(source)))(commits);
}
