import { describe, expect, test, vi } from 'vitest';
import { scanCommitArguments, toCommitOrPassThrough } from '../../../../src/cli/options/commit.ts';
import {
  describeKeptSignoff,
  repairScriptArguments,
} from '../../../../src/cli/options/package-script.ts';
import { createFolder } from '../../../support/folder.ts';

const repair = (line) => repairScriptArguments(line.split(' ').filter(Boolean));
const parse = (line) => toCommitOrPassThrough(scanCommitArguments(repair(line)));

function startScript(manager, variables = {}) {
  const all = {
    npm_config_user_agent: `${manager}/10.8.2 node/v22`,
    npm_command: 'run-script',
    npm_lifecycle_event: 'commit',
    npm_lifecycle_script: 'cz-ink',
    GIT_INDEX_FILE: undefined,
    ...variables,
  };
  for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value);
}

describe("npm's --", () => {
  test.each([
    ['pnpm', '-- --amend', { amend: true, paths: [] }],
    ['yarn', '-s -- --amend -- src', { amend: true, signoff: true, paths: ['src'] }],
    ['pnpm', '--amend -- gone.txt', { amend: true, paths: ['gone.txt'] }],
    ['npm', '-- --amend', { amend: false, paths: ['--amend'] }],
  ])('from %s, in %s', (manager, line, request) => {
    startScript(manager);
    expect(parse(line)).toMatchObject(request);
  });

  test('is dropped before a command', () => {
    startScript('pnpm');
    expect(repair('-- check --last')).toEqual(['check', '--last']);
  });

  test('is missed where npm has kept the options', () => {
    startScript('npm', { npm_config_amend: 'true', npm_config_verify: '' });
    expect(() => parse('')).toThrow('Run: npm run commit "--" --amend --no-verify');
    expect(repair('hook commit-msg file')).toEqual(['hook', 'commit-msg', 'file']);
  });

  test('is not missed for a setting of .npmrc, or for an option of another script', () => {
    const folder = createFolder({ '.npmrc': 'message = "chore: %s"\n' });
    startScript('npm', { npm_config_local_prefix: folder, npm_config_message: 'chore: %s' });
    expect(repair('')).toEqual([]);
    startScript('npm', { npm_lifecycle_script: 'node release.js', npm_config_dry_run: 'true' });
    expect(repair('')).toEqual([]);
  });
});

describe('npm run commit -s', () => {
  test.each(['cz-ink', 'git-cz', 'npm test && cz'])('is noticed for the script %s', (script) => {
    startScript('npm', { npm_config_loglevel: 'silent', npm_lifecycle_script: script });
    expect(describeKeptSignoff()).toMatch(/npm kept -s.*: npm run commit "--" -s$/);
  });

  test.each([
    ['another level', 'npm', () => ({ npm_config_loglevel: 'warn' })],
    ['another manager', 'pnpm', () => ({})],
    ['another script', 'npm', () => ({ npm_lifecycle_script: 'node release.js' })],
    [
      '.npmrc',
      'npm',
      () => ({ npm_config_local_prefix: createFolder({ '.npmrc': 'loglevel=silent' }) }),
    ],
  ])('is not read into %s', (_, manager, getVariables) => {
    startScript(manager, { npm_config_loglevel: 'silent', ...getVariables() });
    expect(describeKeptSignoff()).toBeUndefined();
  });
});
