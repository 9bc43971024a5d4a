// When the tests run the source, vitest.config.js gives it these in place of the child processes,
// which need a build.
import { createLocalLinter } from '../../src/commitlint/process/local-linter.ts';
import { createReleaseAnalyzer } from '../../src/release/analyze.ts';
import { findReleaseTool } from '../../src/release/find-release-tool.ts';

export const createChildLinter = () => createLocalLinter();

export function createChildRelease(root) {
  let analyzer;
  return {
    async analyze(commits) {
      const source = findReleaseTool(root);
      return source && (analyzer ??= createReleaseAnalyzer(source))(commits);
    },
    close: () => undefined,
  };
}
