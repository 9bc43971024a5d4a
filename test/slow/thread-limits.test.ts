import { expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';

const loopingRule = `export default {
  plugins: [{ rules: { slow: () => { for (;;); } } }], rules: { slow: [2, 'always'] } };`;
const NOT_LOADED = 'did not load within the limit of 30 s';

// These wait out the real limits, so they run side by side.
test('the hook ends at its limit, however the config hangs', async () => {
  const hangs = [
    ['Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);', NOT_LOADED],
    ['await new Promise(() => {});', NOT_LOADED],
    ["import { execSync } from 'node:child_process'; execSync('sleep 600');", NOT_LOADED],
    [loopingRule, 'has a rule that did not answer within the limit of 10 s'],
  ];
  await Promise.all(
    hangs.map(async ([config, fault]) => {
      const repo = createRepo({ config, files: { message: 'fix: it\n' } });
      expect(await repo.run('cz-ink hook commit-msg message')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`cz-ink: commitlint.config.mjs ${fault}.\n`),
      });
      await expect.poll(() => repo.processes()).toEqual([]);
    }),
  );
});
