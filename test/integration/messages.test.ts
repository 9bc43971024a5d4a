import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FIXTURES } from '../support/paths.ts';
import { createRepo } from '../support/in-process.ts';

const cases = JSON.parse(fs.readFileSync(join(FIXTURES, 'messages/cases.json'), 'utf8'));
const PRINT = ['cz-ink', '--yes', '--print'];
const FIELDS = ['--type=fix', '--subject=a'];
const OLD =
  'feat: drop v1\n\nUse UTF-8\n\nCloses #4\n\nBREAKING-CHANGE:\n\n- gone\n\nRefs: 1234567';

test('check --fix repairs what is safe to repair, and nothing else', async () => {
  const repo = createRepo();
  for (const { message, right } of cases.fix) {
    const { stdout } = await repo.run('cz-ink check --fix', { input: message });
    expect(right).toContain(stdout.slice(0, -1));
  }
});

test('a field option changes only its field', async () => {
  const repo = createRepo();
  for (const { message, options, right } of cases.edit) {
    repo.write('message', message);
    expect((await repo.run([...PRINT, '-F', 'message', ...options])).stdout).toBe(`${right}\n`);
  }
});

test('git finds the trailers that are written', async () => {
  const repo = createRepo();
  for (const { options, trailers } of cases.trailers) {
    const { stdout: input } = await repo.run([...PRINT, ...FIELDS, ...options]);
    const { stdout } = await repo.run('git interpret-trailers --parse', { input });
    expect(stdout.trimEnd().split('\n')).toEqual(trailers);
  }
});

test('a long body is wrapped without a complaint from the linter', async () => {
  const repo = createRepo();
  for (const body of cases.wrap) {
    const { stdout, ...rest } = await repo.run([...PRINT, ...FIELDS, `--body=${body}`]);
    expect(rest).toEqual({ status: 0, stderr: '' });
    expect(stdout.replace(/\s/g, '')).toBe(`fix:a${body.replace(/\s/g, '')}`);
  }
});

describe('in the form', () => {
  async function commit(repo, terminal) {
    expect(await terminal.press('ctrl+s').exitCode(), terminal.screen).toBe(0);
    return repo.message();
  }

  test('an edit under --amend changes only its field, also by way of a draft', async () => {
    const repo = createRepo();
    repo.commit(OLD);
    const first = await (
      await repo.form('cz-ink --amend')
    )
      .type(' now')
      .sees('│ feat: drop v1 now');
    await first.press('ctrl+c').exitCode();
    const second = await (await repo.form('cz-ink --amend')).sees('Your draft is back');
    expect(await commit(repo, second.type('!'))).toBe(OLD.replace('v1', 'v1 now!'));
  });

  test('an edit after Ctrl-O changes only its field', async () => {
    const repo = createRepo({ files: { edited: OLD } });
    const terminal = await repo.form('cz-ink', { env: { GIT_EDITOR: 'cp edited' } });
    await terminal.press('ctrl+o').sees('│ feat: drop v1');
    expect(await commit(repo, terminal.type(' now'))).toBe(OLD.replace('v1', 'v1 now'));
  });

  test.each(['feat (api) Add login.', '[feat] (api) add login'])(
    'one Ctrl-R repairs %j, typed straight through',
    async (typed) => {
      const repo = createRepo();
      const terminal = await (await repo.form()).type(typed).sees('│ feat(api): ');
      expect(await commit(repo, terminal.press('ctrl+r'))).toBe('feat(api): add login');
    },
  );

  test('a space at the end of the subject is no error', async () => {
    const repo = createRepo();
    const terminal = (await repo.form()).type('fix: close it ');
    expect(await commit(repo, terminal)).toBe('fix: close it');
    expect(terminal.raw).not.toContain('header-trim');
  });

  test('an @name that was not completed blocks the commit', async () => {
    const repo = createRepo();
    const terminal = (await repo.form()).type('fix: it').press('tab', 'tab', 'tab').type('@nobody');
    await terminal.press('ctrl+s').sees('"@nobody" is not a co-author yet');
    expect(await commit(repo, terminal.press('ctrl+u'))).toBe('fix: it');
  });
});
