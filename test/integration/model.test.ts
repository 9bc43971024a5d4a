import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startModelServer } from '../support/model-server.ts';
import { createRepo } from '../support/in-process.ts';

const KEY = 'sk-test-0123456789abcdef';

async function createRepoWithModel(replies, options) {
  const server = await startModelServer(...replies);
  const repo = createRepo(options);
  const settings = { apiEndpoint: server.endpoint, openAIToken: KEY };
  fs.writeFileSync(join(repo.home, '.czrc'), JSON.stringify(settings));
  return { repo, server };
}

const listChangedLines = (diff) => diff.match(/^[-+]\w.*/gm);

test.each([
  '',
  '-a',
  '--amend',
  '--amend -a',
  'named.txt',
  '--amend --only',
  '--amend named.txt',
  '-i named.txt',
  '--pathspec-from-file=.git/list',
])('with "%s", the model gets what is committed and no more', async (options) => {
  const { repo, server } = await createRepoWithModel(['fix: it'], { staged: false });
  for (const name of ['named.txt', 'staged.txt', 'unstaged.txt']) repo.commit('fix: base', name);
  repo.stage('staged.txt', 'staged\n');
  repo.write('staged.txt', 'changed after staging\n');
  repo.write('named.txt', 'named\n');
  repo.write('unstaged.txt', 'unstaged\n');
  repo.write('.git/list', 'named.txt\n');
  expect(await repo.run(`cz-ink --ai --yes ${options}`.trim())).toMatchObject({ status: 0 });
  expect(listChangedLines(server.requests[0].body.messages[1].content)).toEqual(
    listChangedLines(repo.git('show', '--format=')),
  );
});

test('withheld files are named in the form and with --yes, and aiLanguage is asked for', async () => {
  const files = { '.czrc': JSON.stringify({ aiDiffIgnore: ['**/notes'], aiLanguage: 'German' }) };
  const { repo, server } = await createRepoWithModel(['fix: schließe es'], { files });
  for (const name of ['.env', 'notes']) repo.stage(name, 'hunter2\n');
  const terminal = await (await repo.form('cz-ink --ai')).sees('│ fix: schließe es');
  expect(terminal.screen).toContain('Withheld from the model: .env, notes.');
  await terminal.press('ctrl+c').exitCode();
  expect(await repo.run('cz-ink --ai --yes')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Withheld from the model: .env, notes.'),
  });
  expect(JSON.stringify(server.requests)).toMatch(/German.*change\.txt/);
  expect(JSON.stringify(server.requests)).not.toContain('hunter2');
});

test('--yes commits no answer that was cut off', async () => {
  const choices = [{ message: { content: 'fix: close the' }, finish_reason: 'length' }];
  const { repo } = await createRepoWithModel([{ body: { choices } }]);
  const { status, stderr } = await repo.run('cz-ink --ai --yes');
  expect([status, stderr, repo.commitCount()]).toEqual([2, expect.stringContaining('cut off'), 0]);
});

test('a rate limit on the second try leaves the first draft in the form', async () => {
  const { repo } = await createRepoWithModel(['fix: Close it', { status: 429 }]);
  const terminal = await (await repo.form('cz-ink --ai')).sees(/Subject +Close it/);
  expect(terminal.screen).toContain('(429)');
});
