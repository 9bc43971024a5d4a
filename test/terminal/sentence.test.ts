import { describe, expect, test } from 'vitest';
import { CONVENTIONAL, createRepo } from '../support/repo.ts';

/** A history in which src/auth has the scope `auth`, with a staged change there. */
function createShop(options) {
  const repo = createRepo({ staged: false, config: CONVENTIONAL, ...options });
  for (const type of ['feat', 'fix', 'feat', 'fix']) {
    repo.commit(`${type}(auth): change the authentication`, 'src/auth/login.js');
    repo.commit(`${type}(cart): change the basket`, 'src/cart/items.js');
  }
  repo.stage('src/auth/login.js', 'refreshAccessToken();\nconst password = "hunter2hunter2";\n');
  return repo;
}

const commitTyped = async (repo, text) => {
  expect(await (await repo.form()).type(text).press('ctrl+s').exitCode()).toBe(0);
  return repo.message();
};

describe('a plain sentence in Type', () => {
  test('gets a type and a scope, marked as guesses', async () => {
    const repo = createShop();
    const terminal = (await repo.form()).type('add a passkey');
    await terminal.sees(
      /~ Type +feat .*guessed[^]*~ Scope +auth .*src\/auth[^]*│ feat\(auth\): add a passkey/,
    );
    expect([await terminal.press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'feat(auth): add a passkey',
    ]);
  });

  test.each([
    ['stop a crash on logout', 'fix(auth): stop a crash on logout'],
    ['fix the logout', 'fix: the logout'],
    ['feat(cart)!: drop v1', 'feat(cart)!: drop v1'],
  ])('%j, typed ahead of the guess, commits %j', async (text, message) => {
    expect(await commitTyped(createShop(), text)).toBe(message);
  });

  test('a chosen value is never guessed over', async () => {
    const repo = createShop();
    const terminal = await (await repo.form()).type('add it').sees('│ feat(auth): add it');
    terminal.press('shift+tab', 'shift+tab').type('perf\r').press('tab').type(' and stop a crash');
    expect([await terminal.press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'perf(auth): add it and stop a crash',
    ]);
  });

  test('a guess is still a guess when its draft comes back', async () => {
    const repo = createShop();
    const first = await (await repo.form()).type('add it').sees('│ feat(auth): add it');
    await first.press('shift+tab').type('cart\r').press('ctrl+c').exitCode();
    const second = await (await repo.form()).sees(/~ Type +feat[^]*✔ Scope +cart[^]*❯ Subject/);
    second.press('ctrl+u').type('stop a crash').press('ctrl+s');
    expect([await second.exitCode(), repo.message()]).toEqual([0, 'fix(cart): stop a crash']);
  });

  test('a scope that the linter refuses is not guessed', async () => {
    const rules = { 'scope-enum': [2, 'always', ['cart']], 'type-empty': [2, 'never'] };
    expect(await commitTyped(createShop({ config: { rules } }), 'add it')).toMatch(
      /^feat(\(cart\))?: add it$/,
    );
  });

  test.each(['add a passkey', 'Add a passkey'])(
    '%j goes past a ticket that leads the header',
    async (text) => {
      const parserOpts = {
        headerPattern: '^\\[([A-Z]+-\\d+)\\] (\\w+): (.+)$',
        headerCorrespondence: ['ticket', 'type', 'subject'],
      };
      const rules = { 'type-empty': [2, 'never'], 'type-enum': [2, 'always', ['fix', 'feat']] };
      const repo = createShop({ config: { parserPreset: { parserOpts }, rules } });
      repo.git('switch', '-c', 'SHOP-42-login');
      expect(await commitTyped(repo, text)).toBe(`[SHOP-42] feat: ${text}`);
    },
  );

  test("the branch's ticket stays in a scope that requires it", async () => {
    const config = `export default {
      extends: ['@commitlint/config-conventional'],
      plugins: [{ rules: { ticket: ({ scope }) => [/^SHOP-\\d+$/.test(scope), 'name the ticket'] } }],
      rules: { ticket: [2, 'always'] },
    };`;
    const repo = createShop({ config });
    repo.git('switch', '-c', 'SHOP-42-login');
    expect(await commitTyped(repo, 'add a passkey')).toBe('feat(SHOP-42): add a passkey');
  });
});

describe('a plain sentence given to git', () => {
  const hooks = { 'commit-msg': 'exec cz-ink hook commit-msg "$1"' };
  const COMMIT = ['git', 'commit', '-m', 'Stop crash on logout.'];

  test('is repaired by one Ctrl-R', async () => {
    const repo = createShop({ hooks });
    const terminal = await repo.open(COMMIT).sees('fix(auth): stop crash on logout');
    expect([await terminal.press('ctrl+r', 'ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'fix(auth): stop crash on logout',
    ]);
  });

  test.each([[COMMIT], [['cz-ink', '--yes', ...COMMIT.slice(2)]]])(
    'is refused by %j without a terminal, which prints the guess',
    async (command) => {
      const repo = createShop({ hooks });
      const { status, stderr } = await repo.run(command);
      expect([status, repo.commitCount()]).toEqual([1, 8]);
      expect(stderr).toContain('This would pass: fix(auth): stop crash on logout\n');
    },
  );

  test('gets no guess from check --fix, and none if it is one word', async () => {
    const repo = createShop({ hooks });
    expect((await repo.run('cz-ink check --fix', { input: COMMIT[3] })).stdout).not.toContain(
      'fix',
    );
    expect((await repo.run('git commit -m wip')).stderr).not.toContain('would pass');
  });

  test.each([
    'WIP do not merge',
    '[wip] add a passkey',
    'DO NOT MERGE: try it',
    '[skip ci] fix: close it',
    'SHOP-42 feat(api): add it',
  ])('gets no guess if it is unfinished or has a type inside, as %j', async (message) => {
    const { status, stderr } = await createShop({ hooks }).run(['git', 'commit', '-m', message]);
    expect([status, stderr.includes('would pass')]).toEqual([1, false]);
  });

  test('suggest --subject ranks with it', async () => {
    const repo = createShop();
    const findType = async (subject) =>
      JSON.parse((await repo.run(['cz-ink', 'suggest', '--json', '--subject', subject])).stdout)
        .types[0].value;
    expect([await findType('add a passkey'), await findType('stop a crash')]).toEqual([
      'feat',
      'fix',
    ]);
  });
});

describe('completion', () => {
  test('offers words of the diff and the history, and commits only what is taken', async () => {
    const repo = createShop();
    const terminal = await (
      await repo.form()
    )
      .type('fix: call refr')
      .sees('call refreshAccessToken');
    expect(terminal.screen).toMatch(/│ fix: call refr\n/);
    await terminal.press('right').type(' in authe').sees('in authentication');
    expect([await terminal.press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'fix: call refreshAccessToken in authe',
    ]);
  });

  test('offers no secret, and reads a new file that is marked', async () => {
    const repo = createShop();
    repo.write('src/passkey.js', 'registerPasskey();\n');
    const terminal = (await repo.form()).press('shift+tab').type('passk \rfix: regi');
    await terminal.sees('registerPasskey');
    await terminal.type(' hunt').sees('│ fix: regi hunt');
    expect(terminal.screen).not.toContain('hunter2');
  });

  test('is turned off by the config', async () => {
    const repo = createShop({ files: { '.czrc': '{ "completion": false }' } });
    const terminal = await (await repo.form()).type('add refr').sees('│ feat(auth): add refr');
    expect([await terminal.press('right', 'ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'feat(auth): add refr',
    ]);
  });
});
