import { expect, test, vi } from 'vitest';
import { parseAdapterRequest } from '../../../../src/cli/options/adapter.ts';

test("where commitizen's arguments cannot be read, git's variable tells of cz --hook", () => {
  vi.stubEnv('GIT_INDEX_FILE', undefined);
  expect(parseAdapterRequest([], () => []).inHook).toBe(false);
  vi.stubEnv('GIT_INDEX_FILE', '.git/index');
  expect(parseAdapterRequest([], () => []).inHook).toBe(true);
});
