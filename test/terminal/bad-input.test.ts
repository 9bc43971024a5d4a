import { describe, expect, test } from 'vitest';
import { COMMITLINT, createRepo } from '../support/repo.ts';
import { SAVED } from '../support/saved-forms.ts';

const PRINT = ['cz-ink', '--yes', '--print', '-m', 'fix: it'];
const RULES = "rules: { 'type-enum': [2, 'always', ['fix']] }";

describe.each(Object.entries(SAVED))('saved with %s', (_, save) => {
  const message = 'fix: café\n\nWhy.';

  test('a message file reads as a clean one', async () => {
    const repo = createRepo({
      files: { 'm.txt': save(`${message}\n`) },
      hooks: { 'commit-msg': 'cz-ink hook commit-msg "$1"' },
    });
    expect(await repo.run('cz-ink check m.txt')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect([(await repo.run('cz-ink --yes -F m.txt')).status, repo.message()]).toEqual([
      0,
      message,
    ]);
    expect((await repo.run('cz-ink hook commit-msg m.txt')).status).toBe(0);
    expect(
      repo
        .read('m.txt')
        .replaceAll('\r', '')
        .replace(/^[ \n]+|\n+$/g, ''),
    ).toBe(message);
  });
});

describe('the commit-msg hook under git', () => {
  async function commit(bytes) {
    const hooks = { 'commit-msg': 'cz-ink hook commit-msg "$1"' };
    const repo = createRepo({ files: { 'm.txt': bytes }, hooks });
    return { repo, ...(await repo.run('git commit -F m.txt')) };
  }

  test.each(['a byte-order mark', 'UTF-16LE', 'UTF-16BE', 'CR'])(
    'stores %s as plain text',
    async (form) => {
      const { repo } = await commit(SAVED[form]('fix: café\n\nWhy.\n'));
      expect(repo.message()).toBe('fix: café\n\nWhy.');
    },
  );

  test('leaves a passing message in Latin-1 to git, which converts it', async () => {
    const { repo } = await commit(Buffer.from('fix: café\n', 'latin1'));
    expect(repo.message()).toBe('fix: café');
  });

  test('names the encoding of a refused message that it cannot read, and keeps a draft', async () => {
    const { repo, stderr } = await commit(Buffer.from('Café\n', 'latin1'));
    expect(stderr).toContain('COMMIT_EDITMSG is not valid UTF-8 at line 1');
    expect(repo.drafts()).toHaveLength(1);
  });
});

describe('i18n.commitEncoding', () => {
  function latin() {
    const repo = createRepo({ hooks: { 'commit-msg': 'cz-ink hook commit-msg "$1"' } });
    repo.git('config', 'i18n.commitEncoding', 'ISO-8859-1');
    return repo;
  }

  test('is written, and read again for --amend', async () => {
    const repo = latin();
    await repo.run(['cz-ink', '--yes', '-m', 'fix: café']);
    await repo.run('cz-ink --yes --amend --type feat');
    expect(repo.git('log', '--encoding=UTF-8', '--format=%e %s')).toBe('ISO-8859-1 feat: café\n');
  });

  test('refuses a character that it lacks', async () => {
    const { status, stderr } = await latin().run(['cz-ink', '--yes', '-m', 'fix: 日']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('ISO-8859-1, which has no "日"')]);
  });
});

describe.each([
  ['own', COMMITLINT],
  ['bundled', []],
])('under the %s commitlint, a config that', (_, packages) => {
  test.each([
    ['throws', 'throw new Error("no luck");', /could not be loaded: no luck/],
    ['awaits and throws', 'await 0; throw new Error("no luck");', /could not be loaded: no luck/],
    ['exits', 'process.exit(0);', /ended the process with status 0/],
    ['has a syntax error', 'export default {', /could not be loaded: Unexpected end of input/],
    ['lacks a comma', 'export default { a: 1\n rules: {} };', /loaded: Unexpected identifier/],
    [
      'extends a missing package',
      'export default { extends: ["@acme/commitlint-config"] };',
      /extends "@acme\/commitlint-config", which is not installed.\nRun: npm install/,
    ],
    [
      'extends one by its short name',
      'export default { extends: ["acme"] };',
      /extends "commitlint-config-acme", which is not/,
    ],
    [
      'needs a missing plugin',
      'export default { plugins: ["acme"], rules: { a: [2, "always"] } };',
      /"commitlint-plugin-acme", which is not/,
    ],
    ['has no rules', 'export default {};', /no rules/],
    ['has an unknown rule', 'export default { rules: { nope: [2, "always"] } };', /nope/],
    [
      'has a rule of the wrong shape',
      'export default { rules: { "type-enum": "yes" } };',
      /type-enum/,
    ],
  ])('%s gives exit 2 and names the file', async (_, config, cause) => {
    const { status, stdout, stderr } = await createRepo({ config, packages }).run(PRINT);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^cz-ink: commitlint\.config\.mjs /);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test('a cz config that awaits and throws is named with its own error', async () => {
  const repo = createRepo({ files: { 'cz.config.mjs': 'await 0; throw new Error("no luck");' } });
  expect(await repo.run(PRINT)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/cz\.config\.mjs could not be loaded: no luck\n$/),
  });
});

test('a config that prints and wanders disturbs nothing', async () => {
  const config = `console.log('noise'); console.error('noise'); process.chdir('/'); setInterval(() => {}, 9); export default { ${RULES} };`;
  expect(await createRepo({ config }).run(PRINT)).toEqual({
    status: 0,
    stdout: 'fix: it\n',
    stderr: '',
  });
});

test('a broken config closes the form, and what was typed is kept', async () => {
  const config =
    "import fs from 'node:fs'; while (!fs.existsSync('go')) await new Promise((r) => setTimeout(r, 20)); throw new Error('late');";
  const repo = createRepo({ config });
  const terminal = await (await repo.form()).type('fix: early').sees('│ fix: early');
  repo.write('go', '');
  expect(await terminal.exitCode()).toBe(2);
  expect(terminal.screen).toMatch(
    /^The message is kept as a draft.\ncz-ink: commitlint.config.mjs could not be loaded: late$/,
  );
  repo.write('commitlint.config.mjs', `export default { ${RULES} };`);
  expect([(await repo.run('cz-ink --retry')).status, repo.message()]).toEqual([0, 'fix: early']);
});
