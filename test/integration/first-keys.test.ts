// Keys must commit what the typist meant, and the screen must say what is true.
import { describe, expect, test } from 'vitest';
import { CONVENTIONAL, createRepo } from '../support/in-process.ts';

async function createWithDraft(text) {
  const repo = createRepo({ config: CONVENTIONAL });
  await (await (await repo.form()).type(text).sees(`│ ${text}`)).press('ctrl+c').exitCode();
  return repo;
}

describe('a header that is typed as the first keys', () => {
  test.each([
    ['fix(api): close the socket', 'fix(api): close the socket'],
    ['feat: add it', 'feat: add it'],
    [' and the rest', 'fix(api): half a thought and the rest'],
    [' of note: more', 'fix(api): half a thought of note: more'],
    [' test: more', 'fix(api): half a thought test: more'],
  ])('over a draft, before the form appears: %j', async (typed, message) => {
    const repo = await createWithDraft('fix(api): half a thought');
    expect(await repo.open().type(typed).press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe(message);
  });

  test.each(['Feat(web): close it', 'FEAT(web): close it', 'faet(web): close it'])(
    'replaces the old one also where its type needs a fix: %j',
    async (typed) => {
      const repo = await createWithDraft('fix(api): half a thought');
      const form = await (await repo.form()).type(typed).sees(`│ ${typed}`);
      expect(await form.press('ctrl+r', 'ctrl+s').exitCode()).toBe(0);
      expect(repo.message()).toBe('feat(web): close it');
    },
  );

  test('replaces the header of an amend, and keeps its body', async () => {
    const repo = createRepo({ config: CONVENTIONAL });
    repo.git('commit', '-m', 'feat(web): old words', '-m', 'The body.');
    const form = await repo.form('cz-ink --amend');
    expect(await form.type('fix: new words').press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('fix: new words\n\nThe body.');
  });

  test('is taken back by Ctrl-Z', async () => {
    const form = await (await createWithDraft('fix(api): half a thought')).form();
    await form.type('feat: add').sees(/│ feat: add$/m);
    await form.press('ctrl+z').sees(/│ fix\(api\): half a thought$/m);
  });
});

test('Up from the top of Scope goes to Type, and keeps the scope', async () => {
  const form = await createRepo({ config: CONVENTIONAL }).form();
  await form
    .type('fix(api): it')
    .press('up', 'up')
    .sees(/❯ Type[^]*│ fix\(api\): it/);
});

test.each([
  ['typed', 'fix:\u00a0close it'],
  ['typed narrow', 'fix(api):\u202fclose it'],
  ['pasted', '\x1b[200~fix:\u00a0close it\x1b[201~'],
])('a no-break space after the colon is a space (%s)', async (_, input) => {
  const repo = createRepo({ config: CONVENTIONAL });
  expect(await (await repo.form()).send(input).press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toMatch(/^fix(\(api\))?: close it$/);
});

test('Shift-Enter breaks a line of the body', async () => {
  const repo = createRepo({ config: CONVENTIONAL });
  const form = await repo.form();
  form.type('fix: it\rone').send('\x1b[27;2;13~');
  expect(await form.type('two').press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toBe('fix: it\n\none\ntwo');
});

test('a missing subject is called that, in the form and by check', async () => {
  const repo = createRepo({ config: CONVENTIONAL });
  const { stdout, stderr } = await repo.run('cz-ink check', { input: 'fix:' });
  expect(stdout + stderr).toContain('the subject is missing');
  await (await repo.form()).type('fix: ').press('ctrl+s').sees('the subject is missing');
});

test('a subject that breaks a rule has no tick, and its fix comes first', async () => {
  const repo = createRepo({ config: CONVENTIONAL });
  const form = await repo.form(['cz-ink', '-m', 'Stop crash on logout.']);
  await form.sees('Stop crash on logout.');
  await form.press('ctrl+s').sees(/\^R →[^]*✖/);
  expect(form.screen).not.toContain('✔ Subject');
});

test('a scope that is wanted and was passed over is warned of before the commit', async () => {
  const config =
    "export default { extends: ['@commitlint/config-conventional'], rules: { 'scope-empty': [1, 'never'] } };";
  const form = await createRepo({ config }).form();
  await form.type('fix: it').sees(/▲ .*scope[^]*❯ Subject/);
});

test.each([
  ['ZELLIJ', '0', /alt-s commit.*\^L actions/, /\^S|\^O/],
  ['TERM_PROGRAM', 'vscode', /\^S commit.*\^L actions/, /F1/],
])('under %s=%s, the hints name keys that arrive', async (name, value, hinted, kept) => {
  const form = createRepo({ config: CONVENTIONAL }).open('cz-ink', { env: { [name]: value } });
  await form.type('fix: it').sees(hinted);
  expect(form.screen).not.toMatch(kept);
});
