import { expect, onTestFinished, test, vi } from 'vitest';
import { formatCommandLine } from '../../../src/system/shell.ts';

test.each([
  ['linux', `git -m 'it'\\''s "so"' --from='HEAD~2' 'a\\'`],
  ['win32', `git -m "it's \\"so\\"" --from="HEAD~2" "a\\\\"`],
])('advice is quoted for the shell of %s', (platform, line) => {
  const spy = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  onTestFinished(() => spy.mockRestore());
  expect(formatCommandLine(['git', '-m', `it's "so"`, '--from=HEAD~2', 'a\\'])).toBe(line);
});
