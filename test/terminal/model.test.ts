import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startModelServer } from '../support/model-server.ts';
import { createRepo } from '../support/repo.ts';

const KEY = 'sk-test-0123456789abcdef';

async function createRepoWithModel(replies, options) {
  const server = await startModelServer(...replies);
  const repo = createRepo(options);
  const settings = { apiEndpoint: server.endpoint, openAIToken: KEY };
  fs.writeFileSync(join(repo.home, '.czrc'), JSON.stringify(settings));
  return { repo, server };
}

test('the request goes through a proxy, and DEBUG=* shows neither key nor password', async () => {
  const { repo, server } = await createRepoWithModel(['fix: direct']);
  const proxy = await startModelServer('fix: by proxy');
  const XDG_CONFIG_HOME = join(repo.home, 'settings');
  fs.mkdirSync(XDG_CONFIG_HOME);
  const apiProxy = `http://me:100%hunter2@${proxy.host}`;
  fs.writeFileSync(join(XDG_CONFIG_HOME, '.czrc'), JSON.stringify({ apiProxy }));
  const { stderr } = await repo.run('cz-ink --ai --yes', { env: { XDG_CONFIG_HOME, DEBUG: '*' } });
  expect([repo.message(), server.requests]).toEqual(['fix: by proxy', []]);
  expect(stderr).not.toMatch(new RegExp(`${KEY}|hunter2|${btoa('me:100%hunter2')}`));
});
