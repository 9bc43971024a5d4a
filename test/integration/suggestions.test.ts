import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SILENCE, startModelServer } from '../support/model-server.ts';
import { createRepo } from '../support/in-process.ts';

describe('from the repository', () => {
  function createWithHistory(options) {
    const repo = createRepo({ staged: false, ...options });
    for (let round = 0; round < 3; round++) {
      repo.commit(
        'perf(pay): speed up\n\nCo-authored-by: Second <second@example.com>',
        'src/billing/a.js',
      );
      repo.commit('docs(Guide): explain', 'guide/a.md');
    }
    repo.git('checkout', '-qb', 'SHOP-42-login');
    repo.stage('src/billing/a.js');
    return repo;
  }

  test('a usual commit costs the subject and three keys', async () => {
    const repo = createWithHistory();
    const terminal = await (await repo.form()).sees(/› perf .*earlier commits/);
    await terminal.press('enter').sees(/› pay .*earlier commits/);
    expect([await terminal.type('\rcache it').press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'perf(pay): cache it',
    ]);
  });

  test('the issue and a co-author are on offer, and enter only when taken', async () => {
    const repo = createWithHistory();
    const terminal = await (await repo.form()).type('fix: it').sees('Refs: SHOP-42 (→ accepts)');
    expect(terminal.screen).not.toContain('│ Refs');
    await terminal.press('tab', 'tab', 'tab', 'right').type('\x1b\r@sec').sees('Second <');
    expect(await terminal.press('right', 'ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe(
      'fix: it\n\nRefs: SHOP-42\nCo-authored-by: Second <second@example.com>',
    );
  });

  test('suggest gives the ranking, less what the linter refuses', async () => {
    const repo = createWithHistory({
      config: {
        rules: {
          'type-enum': [2, 'always', ['perf', 'fix']],
          'scope-case': [2, 'always', 'lower-case'],
        },
      },
    });
    const { types, scopes, issues, noScope } = JSON.parse(
      (await repo.run('cz-ink suggest --json')).stdout,
    );
    const values = (list) => list.map(({ value }) => value);
    expect([values(types), values(issues), values(scopes)[0]]).toEqual([
      ['perf', 'fix'],
      ['SHOP-42'],
      'pay',
    ]);
    expect(values(scopes)).not.toContain('Guide');
    expect(noScope.place).toBeGreaterThan(0);
  });

  test("the branch's ticket fills a required field, in the form alone", async () => {
    const parserOpts = {
      headerPattern: '^(\\w+): ([A-Z]+-\\d+) (.+)$',
      headerCorrespondence: ['type', 'ticket', 'subject'],
    };
    const repo = createWithHistory({
      config: { parserPreset: { parserOpts }, rules: { 'subject-empty': [2, 'never'] } },
    });
    expect((await repo.run('cz-ink --yes --type fix --subject it')).status).toBe(1);
    const terminal = await (await repo.form()).sees(/Ticket +SHOP-42/);
    expect([await terminal.type('fix\r\rit').press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'fix: SHOP-42 it',
    ]);
  });
});

describe('--ai', () => {
  const KEY = 'sk-test-0123456789abcdef';

  async function withModel(replies, files) {
    const server = await startModelServer(...replies);
    const repo = createRepo({ files });
    fs.writeFileSync(
      join(repo.home, '.czrc'),
      JSON.stringify({ apiEndpoint: server.endpoint, openAIToken: KEY }),
    );
    return { repo, server };
  }

  test('a refused answer is sent back, and the draft fills the form unseen by git', async () => {
    const { repo, server } = await withModel(['Fix: Close it.', 'fix(api): close it\n\nWhy.']);
    repo.stage('package-lock.json', 'locked away\n');
    const terminal = await (
      await repo.form('cz-ink --ai')
    ).sees(/Subject +close it[^]*model's draft/);
    const [first, second] = server.requests.map(({ body }) => JSON.stringify(body.messages));
    expect(first).toMatch(/subject-case[^]*change\.txt/);
    expect([
      first.includes('locked away'),
      second.includes('must be lower-case'),
      repo.commitCount(),
    ]).toEqual([false, true, 0]);
    expect([await terminal.press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'fix(api): close it\n\nWhy.',
    ]);
    expect(server.requests[0].headers.authorization).toBe(`Bearer ${KEY}`);
    expect(
      terminal.raw +
        repo
          .caches()
          .map((file) => fs.readFileSync(file, 'latin1'))
          .join(),
    ).not.toContain(KEY);
  });

  test('the host is shown, and Esc cancels', async () => {
    const { repo, server } = await withModel([SILENCE]);
    const terminal = await (
      await repo.form('cz-ink --ai')
    ).sees(`Sending the diff to ${server.host}`);
    await terminal.until(() => server.requests.length === 1);
    await (await terminal.press('escape').seesNo('Sending')).until(() => server.requests[0].closed);
    expect(await terminal.type('fix: by hand').press('ctrl+s').exitCode()).toBe(0);
  });

  test.each([
    [{ status: 401, body: { error: { message: `bad key ${KEY}` } } }, '401'],
    [{ status: 429 }, '429'],
    [{ body: '<html>' }, 'reply'],
  ])('%j gives one line and the ordinary form', async (reply, said) => {
    const { repo } = await withModel([reply]);
    const terminal = await (await repo.form('cz-ink --ai')).sees(said);
    expect(await terminal.type('fix: by hand').press('ctrl+s').exitCode()).toBe(0);
    expect(terminal.raw).not.toContain(KEY);
  });

  test('with --yes, a draft is committed, or refused after three tries', async () => {
    const { repo, server } = await withModel(['no', 'no', 'no', 'fix: it']);
    expect([(await repo.run('cz-ink --ai --yes')).status, server.requests.length]).toEqual([1, 3]);
    expect([(await repo.run('cz-ink --ai --yes')).status, repo.message()]).toEqual([0, 'fix: it']);
  });

  test('aiQuestionCB and aiNumber are honoured, and a bare subject joins the options', async () => {
    const cz = 'export default { aiNumber: 2, aiQuestionCB: ({ type }) => `subject for ${type}` };';
    const { repo, server } = await withModel([['first one', 'second one']], {
      'cz.config.mjs': cz,
    });
    const terminal = await (await repo.form('cz-ink --ai --type fix')).sees('│ fix: first one');
    await terminal.press('ctrl+n').sees('│ fix: second one');
    expect(server.requests[0].body).toMatchObject({
      n: 2,
      messages: [{ content: 'subject for fix' }],
    });
  });

  test('a repository can neither turn it on nor choose the server', async () => {
    const other = await startModelServer('fix: from the wrong server');
    const { repo, server } = await withModel(['fix: it'], {
      '.czrc': JSON.stringify({ useAI: true, apiEndpoint: other.endpoint }),
    });
    expect(await (await repo.form()).type('fix: by hand').press('ctrl+s').exitCode()).toBe(0);
    expect(server.requests).toEqual([]);
    repo.stage();
    await repo.run('cz-ink --ai --yes');
    expect([repo.message(), other.requests]).toEqual(['fix: it', []]);
  });
});
