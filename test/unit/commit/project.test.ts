import { expect, onTestFinished, test, vi } from 'vitest';
import { openProject, refreshProject } from '../../../src/commit/project.ts';
import { CONVENTIONAL, createRepo } from '../../support/repo.ts';

const allowing = (type) => ({ rules: { 'type-enum': [2, 'always', [type]] } });
const READS_INDEX = `import { execSync } from 'node:child_process';
  const staged = execSync('git diff --cached --name-only');`;

/** A project whose first form has loaded the convention and made a commit. */
async function openAndCommit(options) {
  const repo = createRepo(options);
  const before = process.cwd();
  onTestFinished(() => process.chdir(before));
  process.chdir(repo.dir);
  for (const name of ['HOME', 'GIT_CONFIG_NOSYSTEM']) vi.stubEnv(name, repo.env[name]);
  const project = await openProject();
  await project.linter.load();
  repo.commit('fix: first');
  return { repo, project };
}

test.each([
  ['no config', {}],
  ['a config of data', { config: allowing('fix') }],
  ['the usual preset', { config: CONVENTIONAL }],
  ['a plain cz config', { files: { 'cz.config.mjs': "export default { scopes: ['a'] };" } }],
])('with %s, the next form keeps the linter and sees the new HEAD', async (_, options) => {
  const { repo, project } = await openAndCommit(options);
  const next = await refreshProject(project);
  expect(next.linter === project.linter).toBe(true);
  expect(next.repository.head).toBe(repo.git('rev-parse', 'HEAD').trim());
});

test.each([
  ['commitlint config', { config: READS_INDEX + CONVENTIONAL }],
  [
    'cz config',
    { config: CONVENTIONAL, files: { 'cz.config.mjs': `${READS_INDEX} export default {};` } },
  ],
])('a %s that may read the index gets a new linter, and the old one ends', async (_, options) => {
  const { project } = await openAndCommit(options);
  const next = await refreshProject(project);
  expect(await next.linter.lint('fix: it')).toEqual([]);
  await expect(project.linter.load()).rejects.toThrow('closed');
});

test.each([
  ['the config', (repo) => repo.write('.commitlintrc.json', JSON.stringify(allowing('feat')))],
  ['the hook', (repo) => repo.hook('commit-msg', 'commitlint --config other.json --edit "$1"')],
])('after a change to %s, the new rules count', async (_, change) => {
  const files = { 'other.json': JSON.stringify(allowing('feat')) };
  const { repo, project } = await openAndCommit({ config: allowing('fix'), files });
  change(repo);
  const { linter } = await refreshProject(project);
  expect(await linter.lint('fix: it')).toMatchObject([{ rule: 'type-enum' }]);
});

test('a new cz config counts', async () => {
  const { repo, project } = await openAndCommit({ config: allowing('fix') });
  repo.write('.czrc', '{ "scopes": ["api"] }');
  const { linter } = await refreshProject(project);
  expect((await linter.load()).namedScopes).toEqual(['api']);
});

test('a linter that was closed is replaced', async () => {
  const { project } = await openAndCommit({ config: allowing('fix') });
  project.linter.close();
  expect(await (await refreshProject(project)).linter.lint('fix: it')).toEqual([]);
});
