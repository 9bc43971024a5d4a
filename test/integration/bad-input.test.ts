import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';
import { SAVED } from '../support/saved-forms.ts';

const PRINT = ['cz-ink', '--yes', '--print', '-m', 'fix: it'];

describe.each(Object.entries(SAVED))('saved with %s', (_, save) => {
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
