import { describe, expect, test } from 'vitest';
import { createShop } from '../support/shop.ts';

const commitTyped = async (repo, text) => {
  const terminal = await (await repo.form()).type(text).commitGuess();
  expect(await terminal.exitCode()).toBe(0);
  return repo.message();
};

describe('a plain sentence in Type', () => {
  test('gets a type and a scope, marked as guesses', async () => {
    const repo = createShop();
    const terminal = (await repo.form()).type('add a passkey');
    await terminal.sees(
      /[~?] Type +feat .*guessed[^]*~ Scope +auth .*src\/auth[^]*│ feat\(auth\): add a passkey/,
    );
    expect([await terminal.press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'feat(auth): add a passkey',
    ]);
  });

  test.each([
    ['stop a crash on logout', 'fix(auth): stop a crash on logout'],
    ['fix the logout', 'fix(auth): fix the logout'],
    ['feat(cart)!: drop v1', 'feat(cart)!: drop v1'],
  ])('%j, typed ahead of the guess, commits %j', async (text, message) => {
    expect(await commitTyped(createShop(), text)).toBe(message);
  });

  test('Ctrl-S on a gap shows the guess, and only a second one commits it', async () => {
    const repo = createShop();
    const before = repo.commitCount();
    const terminal = (await repo.form()).send('add a passkey\x13');
    await terminal.sees(/│ feat\(auth\): add a passkey[^]*The type was still being guessed/);
    expect(repo.commitCount()).toBe(before);
    expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('feat(auth): add a passkey');
  });

  test.each(['Merge branch side', 'Revert "feat: add it"', 'fixup! fix(auth): x'])(
    '%j, which the linter ignores, gets no type',
    async (text) => expect(await commitTyped(createShop(), text)).toBe(text),
  );

  test('replaces a refused "wip"', async () => {
    const repo = createShop();
    const terminal = await (await repo.form('cz-ink -m wip')).type('stop a crash').commitGuess();
    expect([await terminal.exitCode(), repo.message()]).toEqual([0, 'fix(auth): stop a crash']);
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
    await first.press('shift+tab').type('cart\r').sees('│ feat(cart): add it');
    await first.press('ctrl+c').exitCode();
    const second = await (await repo.form()).sees(/[~?] Type +feat[^]*✔ Scope +cart[^]*❯ Subject/);
    await second.press('ctrl+u').type('stop a crash').commitGuess();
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
    expect(terminal.screen).toMatch(/│ fix: call refr( |$)/m);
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
    expect(terminal.screen).not.toMatch(/Subject.*hunter2/);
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
