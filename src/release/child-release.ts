import { startChild } from '../system/child-process.ts';
import type { ChildService } from '../system/child-process.ts';
import { RELEASE_SECONDS } from '../system/limits.ts';
import { memoizeLast } from '../system/memoize.ts';
import { findReleaseTool } from './find-release-tool.ts';
import type { ReleaseReport, ReleaseService } from './release.ts';

/**
 * Runs the release config in a child process of its own, so that it holds up no verdict. That starts
 * only where the project has a release tool. Once it has hung or exited, every call fails at once.
 */
export function createChildRelease(root: string): ReleaseService {
  const findSource = memoizeLast(() => findReleaseTool(root));
  let child: ChildService | undefined;
  let isClosed = false;
  return {
    async analyze(commits) {
      const source = findSource();
      if (!source || isClosed) return undefined;
      child ??= startChild('release');
      const seconds = RELEASE_SECONDS + Math.floor(commits.length / 100);
      const limit = { seconds, fault: 'did not answer' };
      return (await child.call('analyze', [source, commits], limit)) as ReleaseReport;
    },
    close() {
      isClosed = true;
      child?.close();
    },
  };
}
