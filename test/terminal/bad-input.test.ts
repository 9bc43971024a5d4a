import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMITLINT, createRepo } from '../support/repo.ts';

const PRINT = ['cz-ink', '--yes', '--print', '-m', 'fix: it'];
const RULES = "rules: { 'type-enum': [2, 'always', ['fix']] }";
const SAVED = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank lines at both ends': (text) => `\n \n${text}\n\n`,
};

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

  test('a .czrc reads as a clean one', async () => {
    const repo = createRepo({
      files: { '.czrc': save('{\n  // ours\n  "alias": { "a": "fix: café" }\n}\n') },
    });
    expect((await repo.run('cz-ink --print :a')).stdout).toBe('fix: café\n');
  });

  test.each([
    ['.commitlintrc.json', '{\n"rules": { "type-enum": [2, "always", ["fix"]] }\n}\n'],
    ['.commitlintrc.yml', 'rules:\n  type-enum: [2, always, [fix]]\n'],
  ])('%s is taken, or refused with the cause', async (file, text) => {
    const { status, stdout, stderr } = await createRepo({ files: { [file]: save(text) } }).run(
      PRINT,
    );
    expect(status === 0 ? stdout : stderr).toMatch(
      /^fix: it\n$|^cz-ink: \.commitlintrc.* is saved as UTF-/,
    );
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
    ['has a syntax error', 'export default {', /could not be loaded/],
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

// These wait out the real limits, so they run side by side.
test('a hang ends at its limit, and a rule that breaks down leaves the form alive', async () => {
  const ruled = (code) => `export default {
    plugins: [{ rules: { moody: ({ subject }) => { if (subject?.endsWith('boom')) { ${code} } return [true]; } } }],
    rules: { moody: [2, 'always'] } };`;
  const load = async (config) => {
    const repo = createRepo({ config });
    const { status, stderr } = await repo.run(PRINT);
    expect([status, stderr]).toEqual([
      2,
      'cz-ink: commitlint.config.mjs did not load within the limit of 30 s.\n',
    ]);
    await expect.poll(() => repo.processes()).toEqual([]);
  };
  const lint = async (code, said) => {
    const repo = createRepo({ config: ruled(code) });
    const terminal = await (await repo.form()).type('fix: boom').sees(said);
    expect([await terminal.type('ed').press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'fix: boomed',
    ]);
  };
  await Promise.all([
    load('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);'),
    load('await new Promise(() => {});'),
    lint('throw new Error("no luck");', 'the rule threw an error: no luck'),
    lint('process.exit(3);', 'ended the process with status 3'),
    lint('return new Promise(() => {});', 'within the limit of 10 s'),
    lint('for (;;);', 'within the limit of 10 s'),
  ]);
});

test('a message of just under 1 MB is committed, and a larger one is refused', async () => {
  const body = `${'a line of the body '.repeat(4).trim()}\n`.repeat(13_500);
  const repo = createRepo({
    files: { under: `fix: it\n\n${body}`, over: `fix: it\n\n${body}${body}` },
  });
  for (const command of [
    'cz-ink check over',
    'cz-ink --yes -F over',
    'cz-ink hook commit-msg over',
    'cz-ink check /dev/zero',
  ]) {
    expect(await repo.run(command)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('limit of 1 MB'),
    });
  }
  const terminal = (await repo.form()).type('fix: it\r').paste(body).press('ctrl+s');
  expect(await terminal.exitCode()).toBe(0);
  expect(repo.message() === `fix: it\n\n${body.trimEnd()}`).toBe(true);
});

describe('caches never change a verdict:', () => {
  const typed = (type) => `export default { rules: { 'type-enum': [2, 'always', ['${type}']] } };`;
  async function commits(repo, type, env) {
    repo.stage();
    const terminal = await (await repo.form('cz-ink', { env })).sees(`› ${type}`);
    expect([await terminal.type('\r\rit').press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      `${type}: it`,
    ]);
  }

  test('the second start lists the types while the config still loads', async () => {
    const wait =
      "import fs from 'node:fs'; while (fs.existsSync('hold')) await new Promise((r) => setTimeout(r, 20));";
    const repo = createRepo({ config: wait + typed('one') });
    await (await repo.open().sees('› one')).press('ctrl+c').exitCode();
    repo.write('hold', '');
    const terminal = await (
      await repo.open().sees('› one')
    )
      .type('one: it')
      .press('ctrl+s')
      .sees('│ one: it');
    expect(repo.commitCount()).toBe(0);
    fs.rmSync(repo.path('hold'));
    expect([await terminal.exitCode(), repo.message()]).toEqual([0, 'one: it']);
  });

  test('a config that has changed, or whose import has', async () => {
    const repo = createRepo({ config: typed('one'), files: { 'inner.mjs': typed('two') } });
    await commits(repo, 'one');
    repo.write('commitlint.config.mjs', "export { default } from './inner.mjs';");
    await commits(repo, 'two');
    repo.write('inner.mjs', typed('three'));
    repo.stage();
    await (await repo.form()).type('two: it').press('ctrl+s').sees('type must be one of [three]');
    expect(repo.commitCount()).toBe(2);
  });

  test.each([
    ['cut short', (bytes) => bytes.subarray(0, 100)],
    [
      'with a flipped bit',
      (bytes) => Buffer.from(bytes.map((byte, at) => (at === 90 ? byte ^ 1 : byte))),
    ],
    [
      'from another V8',
      (bytes) =>
        Buffer.from(bytes.map((byte, at) => (at % (bytes.length / 2) === 5 ? byte ^ 1 : byte))),
    ],
  ])('entries that are %s', async (_, damage) => {
    const repo = createRepo({ config: typed('one') });
    await commits(repo, 'one');
    expect(repo.caches().join()).toContain(process.version);
    for (const file of repo.caches()) fs.writeFileSync(file, damage(fs.readFileSync(file)));
    await commits(repo, 'one');
  });

  test('a folder that cannot be made or written', async () => {
    const repo = createRepo({ config: typed('one') });
    await commits(repo, 'one', { XDG_CACHE_HOME: repo.path('commitlint.config.mjs') });
    fs.mkdirSync(join(repo.home, '.cache/cz-ink'), { recursive: true, mode: 0o500 });
    await commits(repo, 'one');
  });

  test('a folder that others can write is not used', async () => {
    const repo = createRepo({ config: typed('one') });
    fs.mkdirSync(join(repo.home, '.cache/cz-ink'), { recursive: true });
    fs.chmodSync(join(repo.home, '.cache/cz-ink'), 0o777);
    await commits(repo, 'one');
    expect(repo.caches()).toEqual([]);
  });
});
