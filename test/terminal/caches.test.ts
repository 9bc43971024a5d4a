import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';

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

  test('the diff stays off while a config loads that turns it off this time', async () => {
    const wait =
      "import fs from 'node:fs'; while (fs.existsSync('.git/hold')) await new Promise((r) => setTimeout(r, 20));";
    const files = { 'cz.config.mjs': 'export default { diff: !process.env.SHARE };' };
    const repo = createRepo({ config: wait + typed('one'), files });
    repo.stage('change.txt', 'private\n');
    await (await repo.open().sees('+private')).press('ctrl+c').exitCode();
    repo.write('.git/hold', '');
    const terminal = await repo.open('cz-ink', { env: { SHARE: '1' } }).sees(/\+1[^]*› one/);
    fs.rmSync(repo.path('.git/hold'));
    await terminal.type('one: it').sees('✔ Type');
    expect(terminal.raw).not.toMatch(/private|─/);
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
    const repo = createRepo({ config: typed('one'), ownCache: true });
    await commits(repo, 'one');
    expect(repo.caches().join()).toContain(process.version);
    for (const file of repo.caches()) fs.writeFileSync(file, damage(fs.readFileSync(file)));
    await commits(repo, 'one');
  });

  test('a folder that cannot be made or written', async () => {
    const repo = createRepo({ config: typed('one'), ownCache: true });
    await commits(repo, 'one', { XDG_CACHE_HOME: repo.path('commitlint.config.mjs') });
    fs.mkdirSync(join(repo.home, '.cache/cz-ink'), { recursive: true, mode: 0o500 });
    await commits(repo, 'one');
  });

  test('a folder that others can write is not used', async () => {
    const repo = createRepo({ config: typed('one'), ownCache: true });
    fs.mkdirSync(join(repo.home, '.cache/cz-ink'), { recursive: true });
    fs.chmodSync(join(repo.home, '.cache/cz-ink'), 0o777);
    await commits(repo, 'one');
    expect(repo.caches()).toEqual([]);
  });
});
