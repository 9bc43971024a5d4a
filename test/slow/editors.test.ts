// Real editors, set up with the lines of docs/recipes.md. conda-forge has them as nvim and helix.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/paths.ts';
import { createRepo } from '../support/repo.ts';

const isInstalled = (program) => spawnSync(program, ['--version']).status === 0;
const readSetup = (language) =>
  new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(
    readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8'),
  )[1];

/** Runs `git commit -v` in a linked worktree, which alone has the type "linked". */
function commitIn(editor, setupFile, setup) {
  const repo = createRepo({ config: { rules: { 'type-enum': [2, 'always', ['main']] } } });
  repo.commit('main: start');
  repo.git('worktree', 'add', '--quiet', '../linked');
  const rules = { 'type-enum': [2, 'always', ['linked']], 'subject-full-stop': [2, 'never', '.'] };
  repo.write('../linked/.commitlintrc.json', JSON.stringify({ rules }));
  repo.install([], '../linked').git('-C', '../linked', 'add', '.commitlintrc.json');
  repo.write(`../.config/${setupFile}`, setup);
  const env = { GIT_EDITOR: editor, HELIX_RUNTIME: process.env.HELIX_RUNTIME };
  return { repo, terminal: repo.open('git commit -v', { cwd: '../linked', env, columns: 120 }) };
}

test.skipIf(!isInstalled('nvim'))('Neovim completes, shows a problem and fixes it', async () => {
  const showProblems = 'vim.diagnostic.config({ virtual_text = true, update_in_insert = true })';
  const { repo, terminal } = commitIn('nvim', 'nvim/init.lua', readSetup('lua') + showProblems);
  await terminal.sees('Please enter the commit message');
  await terminal.type('Ili: add it.').sees('■');
  await terminal.press('home', 'right', 'right', 'ctrl+x', 'ctrl+o').sees('linked: add it.');
  await terminal.press('ctrl+y', 'escape').seesNo('-- INSERT');
  await terminal.sees(/■ subject may not end with full stop/);
  await terminal.type('gra').sees('Change to "linked: add it"');
  await terminal.type('1\r').sees(/^[ E]*linked: add it *$/m);
  expect([await terminal.type(':wq\r').exitCode(), repo.message('linked')]).toEqual([
    0,
    'linked: add it',
  ]);
});

test.skipIf(!isInstalled('hx'))('Helix completes, shows a problem and formats', async () => {
  const { repo, terminal } = commitIn('hx', 'helix/languages.toml', readSetup('toml'));
  await terminal.sees('Please enter the commit message');
  await terminal.type('ili: add it.').sees(/● \d/);
  await terminal.press('home', 'right', 'right', 'ctrl+x').sees(/linked +enum/);
  await terminal.press('tab').sees('linked: add it.');
  await terminal.press('end', 'left', 'escape').sees('NOR');
  await terminal.sees('subject may not end with full stop');
  await terminal.type(':format\r').seesNo('add it.');
  expect([await terminal.type(':wq\r').exitCode(), repo.message('linked')]).toEqual([
    0,
    'linked: add it',
  ]);
});
