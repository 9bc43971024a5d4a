import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/paths.ts';
import { createRepo } from '../support/in-process.ts';

const page = fs.readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8');
const recipes = page
  .split('```js\n')
  .slice(1)
  .map((block) => block.split('```')[0])
  .map((config) => [/passes: (.*)/.exec(config)[1], /fails: (.*)/.exec(config)[1], config]);

test.each(recipes)('a recipe passes "%s" and fails "%s"', async (good, bad, config) => {
  const repo = createRepo({ config, files: { 'packages/api/index.js': '' } });
  const terminal = (await repo.form()).paste(good.replaceAll('\\n', '\n')).press('ctrl+s');
  expect([await terminal.exitCode(), repo.message()]).toEqual([0, good.replaceAll('\\n', '\n')]);
  expect((await repo.run('cz-ink check', { input: bad })).status).toBe(1);
});
