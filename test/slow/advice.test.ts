import fs from 'node:fs';
import { expect, test } from 'vitest';
import { tool } from '../support/paths.ts';
import { createRepo } from '../support/repo.ts';

const YES = '--yes --type fix --subject it';

/** A project that has cz-ink only as a devDependency, and whose first commit fails. */
function createProject(folder = '.', hooks = { 'pre-commit': 'test -e .git/pass' }) {
  const manifest = JSON.stringify({ scripts: { commit: 'cz-ink', other: 'true && cz-ink' } });
  const repo = createRepo({ files: { [`${folder}/package.json`]: manifest }, hooks });
  fs.mkdirSync(repo.path('sub'));
  fs.symlinkSync(tool('.bin/pnpm'), `${repo.scratch}/bin/pnpm`);
  fs.symlinkSync(tool('yarn/bin/yarn.js'), `${repo.scratch}/bin/yarn`);
  repo.git('config', 'alias.cz', '!node_modules/.bin/cz-ink');
  return repo.install([], folder);
}

test.each([
  [`npm run commit -- ${YES}`, 'npm run commit -- --retry'],
  [`npm run other -- ${YES}`, 'npx --no -- cz-ink --retry'],
  [`npx --no -- cz-ink ${YES}`, 'npx --no -- cz-ink --retry'],
  [`../node_modules/.bin/cz-ink ${YES}`, 'npx --no -- cz-ink --retry'],
  [`git cz ${YES}`, 'git cz --retry'],
  [`pnpm commit ${YES}`, 'pnpm run commit --retry'],
  [`yarn commit ${YES}`, 'yarn run commit --retry'],
])('after %s fails in a subfolder, the advice is %s, and it runs', async (command, advice) => {
  const repo = createProject();
  expect((await repo.run(command, { cwd: 'sub' })).stderr).toContain(`Commit it with: ${advice}\n`);
  repo.write('.git/pass', '');
  await repo.run(advice, { cwd: 'sub' });
  expect(repo.message()).toBe('fix: it');
});

test.each([
  ['.', 'node_modules/.bin/cz-ink'],
  ['frontend', 'cd frontend && node_modules/.bin/cz-ink'],
])('the advice of a hook, for a package in %s, opens the draft', async (folder, start) => {
  const repo = createProject(folder, { 'commit-msg': `${start} hook commit-msg "$1"` });
  const { stderr } = await repo.run('git commit -m nonsense', { cwd: 'sub' });
  const [, advice] = /in a terminal with: (.+)/.exec(stderr);
  await repo.open(['sh', '-c', advice], { cwd: 'sub' }).sees(/Subject +nonsense/);
});

test('the advice to see the help runs too', async () => {
  const repo = createProject();
  for (const command of ['git cz --type', 'npm run commit -- --type']) {
    const [, advice] = /See: (.+)/.exec((await repo.run(command)).stderr);
    expect((await repo.run(advice)).stdout).toContain('Usage');
  }
});
