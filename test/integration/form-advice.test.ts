import { expect, test } from 'vitest';
import { CONVENTIONAL, createRepo } from '../support/in-process.ts';

const createReleased = () =>
  createRepo({ config: CONVENTIONAL, files: { '.releaserc.json': '{}' } });

test('the release stands beside each type and beside the preview', async () => {
  const form = await createReleased().form();
  await form.sees(/feat +minor[^]*fix +patch[^]*docs +no release/);
  await form.type('feat: add it').sees(/│ feat: add it +minor release$/m);
});

test('a message that the release tool would misread gets a warning and a repair', async () => {
  const repo = createReleased();
  const form = await repo.form();
  await form.type('feat!: drop it').sees(/▲[^]*\^R[^]*no release/);
  await form.press('ctrl+r').sees('major release');
  expect(await form.press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toContain('BREAKING CHANGE: ');
});

test('a project without a release tool shows no release', async () => {
  const form = await createRepo({ config: CONVENTIONAL }).form();
  await form.type('feat: add it\r').sees(/✔ Subject[^]*│ feat: add it$/m);
  expect(form.raw).not.toMatch(/minor|release/);
});

test('an unsure guess shows its runner-up, which Ctrl-T takes', async () => {
  const form = await createRepo({ config: CONVENTIONAL }).form();
  await form.type('the harness has an input').sees(/\? Type +\w+ +or \w+ \(\^T\)[^]*an input$/m);
  await form.press('ctrl+t').sees(/✔ Type/);
});

test('the form says that its rules are a default, and can follow the history in their place', async () => {
  const repo = createRepo({ staged: false });
  for (let at = 0; at < 30; at++)
    repo.git(
      'commit',
      '--allow-empty',
      '-m',
      `${['net/dial', 'cmd/web', 'ipn'][at % 3]}: mend part ${at}`,
    );
  repo.stage();
  const form = await (await repo.form()).sees(/default rules[^]*--from-history/);
  await form.type('?follow\r').sees('rules from history');
  expect(await form.type('net/dial: close it').press('ctrl+s').exitCode()).toBe(0);
  expect([repo.message(), repo.git('config', 'cz-ink.fromHistory')]).toEqual([
    'net/dial: close it',
    'true\n',
  ]);
});

test.each([
  ['wip: ', 'Type'],
  ['fix(nope): ', 'Scope'],
  ['fix: Capital\r', 'Subject'],
])('after %j, %s has no tick', async (typed, label) => {
  const config = {
    extends: ['@commitlint/config-conventional'],
    rules: { 'scope-enum': [2, 'always', ['api']] },
  };
  const form = await createRepo({ config }).form();
  await form.type(typed).sees(/│ \w/);
  await form.type('x').sees(`✖ ${label}`);
  expect(form.raw).not.toMatch(new RegExp(`✔\\S* \\S*${label}`));
});

test('Ctrl-S puts the cursor on a body line that is too long', async () => {
  const form = await createRepo({ config: CONVENTIONAL }).form('cz-ink', { columns: 160 });
  await form.type(`fix: it\rshort\r    ${'x'.repeat(100)}END\rlast\t`).sees('❯ Breaking');
  await form.press('ctrl+s').sees('❯ Body');
  expect(form.cursor.before).toMatch(/END$/);
});

test('without colours, an offer stands in brackets', async () => {
  const repo = createRepo({ staged: false });
  repo.stage('a.js', 'refreshAccessToken();\n');
  await (
    await repo.form('cz-ink', { env: { NO_COLOR: '1' } })
  )
    .type('fix: call refr')
    .sees('refr[eshAccessToken]');
});
