import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createBranch } from '../support/branch.ts';
import { startModelServer } from '../support/model-server.ts';
import { packInto } from '../support/pack.ts';
import { tool } from '../support/paths.ts';
import { COMMITLINT, createRepo } from '../support/repo.ts';
import { FORM_IS_UP } from '../support/terminal.ts';
import { EXAMPLES, isForClone } from '../support/manual.ts';

const SCRIPTS = EXAMPLES.filter((each) => each.kind === 'sh' && !isForClone(each));
/** What shows while the form, or a question of init, waits for the reader. */
const WAITING = new RegExp(`${FORM_IS_UP.source}|\\[y/n\\]`, 'i');

/** A project with cz-ink as a devDependency only, a refused commit, a staged change and a draft. */
async function createReaderProject() {
  const manifest = { scripts: { commit: 'cz-ink' }, devDependencies: { 'cz-ink': '*' } };
  const repo = createBranch(['feat(auth): add sessions', 'fix(api): Close the socket.'], {
    packages: COMMITLINT,
    files: {
      'package.json': JSON.stringify(manifest),
      'frontend/config/lint.json': '{ "rules": { "type-empty": [2, "never"] } }',
    },
  }).install();
  fs.symlinkSync(tool('.bin/commitlint'), repo.path('node_modules/.bin/commitlint'));
  repo.stage('src/auth/login.js');
  repo.write('../message', 'fix: close it\n');
  const { endpoint } = await startModelServer('fix: close it');
  repo.write('../.czrc', JSON.stringify({ apiEndpoint: endpoint }));
  return repo;
}

/** Makes what an example takes for granted: an installed archive, a hook, or a failed commit. */
async function createProjectFor(text) {
  if (text.startsWith('npm install')) {
    const repo = createRepo({ files: { 'package.json': '{}' } });
    fs.rmSync(join(repo.scratch, 'bin/cz-ink'));
    fs.mkdirSync(repo.path('../cz-ink'));
    packInto(repo.path('../cz-ink'));
    repo.env.npm_config_offline = 'true';
    return repo;
  }
  const repo = await createReaderProject();
  if (text.startsWith('git commit')) await repo.run('node_modules/.bin/cz-ink init --yes');
  if (text.includes('--retry')) {
    repo.hook('pre-commit', 'exit 1');
    await repo.run(['node_modules/.bin/cz-ink', '--yes', '-m', 'fix: it']);
    repo.hook('pre-commit', 'true');
  }
  return repo;
}

/** Runs a line as a hook would get it. Gives its status, or "waiting" if it asks the reader. */
async function runLine(repo, line) {
  const terminal = repo.open(['sh', '-c', line, 'hook', repo.path('../message')]);
  await terminal.until(() => terminal.status !== undefined || WAITING.test(terminal.screen));
  const result = { status: terminal.status ?? 'waiting', screen: terminal.everything };
  await terminal.press('ctrl+c').exitCode();
  return result;
}

describe('the shell examples', () => {
  test.each(SCRIPTS)('$page: $name', async ({ text }) => {
    const repo = await createProjectFor(text);
    for (const line of text.split('\n').filter((each) => !each.startsWith('#'))) {
      const { status, screen } = await runLine(repo, line);
      expect(/Exits with 1/.test(line) ? [1] : [0, 'waiting'], screen).toContain(status);
    }
  });

  test.each(EXAMPLES.filter(({ kind }) => kind === 'console'))('$page: $name', async ({ text }) => {
    const hideIds = (output) => output.replace(/\b[\da-f]{7}\b/g, 'id');
    const [command, ...lines] = text.split('\n');
    const { screen } = await runLine(await createReaderProject(), command.slice('$ '.length));
    for (const part of lines.join('\n').split('\n…\n'))
      expect(hideIds(screen)).toContain(hideIds(part));
  });
});
