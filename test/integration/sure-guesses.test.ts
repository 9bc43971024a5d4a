import { expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';

test('suggest --json says which of its first choices are sure', async () => {
  const repo = createRepo({ staged: false });
  for (let round = 0; round < 8; round++) {
    repo.commit('fix(api): handle a timeout', 'src/api/client.ts');
    repo.commit(`${round % 2 ? 'feat(ui)' : 'fix'}: change the page`, 'src/ui/page.ts');
  }
  const suggest = async (path, subject) => {
    repo.git('reset', '--quiet', '--hard');
    repo.stage(path);
    return JSON.parse(
      (await repo.run(['cz-ink', 'suggest', '--json', '--subject', subject])).stdout,
    );
  };
  const agreed = await suggest('src/api/client.ts', 'handle a reset');
  expect([agreed.types[0].value, agreed.scopes[0].value]).toEqual(['fix', 'api']);
  expect(agreed.sure).toEqual({ type: true, scope: true });
  const split = await suggest('src/ui/page.ts', 'change the page');
  expect(split.sure).toEqual({ type: false, scope: false });
});
