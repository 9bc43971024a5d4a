import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/paths.ts';
import { CONVENTIONAL, createRepo } from '../support/repo.ts';

describe('cz-ink', () => {
  test('--print writes the message alone, from the form too, and commits nothing', async () => {
    const repo = createRepo({ staged: false });
    const terminal = await repo.form(['sh', '-c', 'cz-ink --print > out.txt']);
    expect(await terminal.type('fix: it\rWhy.').press('ctrl+s').exitCode()).toBe(0);
    expect([repo.read('out.txt'), repo.commitCount()]).toEqual(['fix: it\n\nWhy.\n', 0]);
  });

  test('-F - reads standard input, and the keys still come', async () => {
    const repo = createRepo();
    const terminal = await (
      await repo.form(['sh', '-c', 'echo "fix: piped" | cz-ink -F -'])
    ).sees('│ fix: piped');
    expect([await terminal.type(' in').press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'fix: piped in',
    ]);
  });
});

describe('the cz config', () => {
  test('the example loads', async () => {
    const repo = createRepo({
      files: { 'cz.config.ts': fs.readFileSync(join(ROOT, 'cz.config.example.ts')) },
    });
    repo.link('cz-ink', ROOT);
    const { sources, warnings, conflicts } = JSON.parse(
      (await repo.run('cz-ink config --json')).stdout,
    );
    expect(sources).toContainEqual({ part: 'types', file: 'cz.config.ts' });
    expect([warnings, conflicts]).toEqual([[], []]);
  });
});

describe('config', () => {
  test('CZ_DEBUG=1 traces the loading, beside clean JSON', async () => {
    const { stdout, stderr } = await createRepo({ config: CONVENTIONAL }).run(
      'cz-ink config --json',
      { env: { CZ_DEBUG: '1' } },
    );
    expect(stderr).toMatch(/loading .*commitlint\.config\.mjs/);
    expect(JSON.parse(stdout).rules['header-max-length']).toEqual([2, 'always', 100]);
  });
});
