import { describe, expect, test, vi } from 'vitest';
import { parseAdapterRequest } from '../../../../src/cli/options/adapter.ts';
import { describeKeptSignoff } from '../../../../src/cli/options/package-script.ts';
import { parseRequest } from '../../../../src/cli/options/request.ts';
import { createFolder } from '../../../support/folder.ts';

const parse = (line) => parseRequest(line.split(' ').filter(Boolean));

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

test.each([
  ['--fixup', { command: 'commit', fixup: { revision: undefined }, forGit: [] }],
  ['--fixup -a --yes', { command: 'commit', all: true, unattended: true }],
  ['--fixup -- src', { command: 'commit', paths: ['src'] }],
  ['--fixup HEAD~', { command: 'pass-through', withFiles: { fixup: { revision: 'HEAD~' } } }],
  ['--fix HEAD~ -a', { gitArguments: ['--fix', 'HEAD~', '-a', '--'] }],
  ['commit --amend', { command: 'commit', amend: true, paths: [] }],
  ['check --last --from-history', { command: 'check-range', fromHistory: true }],
  ['-m --from-history', { source: { text: '--from-history' }, fromHistory: false }],
])('%s', (line, request) => {
  expect(parse(line)).toMatchObject(request);
});

test.each(['--fixup=amend:HEAD', '--fixup HEAD -a', '--squash HEAD', '--fixup HEAD -m why'])(
  '%s never opens Files',
  (line) =>
    expect(parse(line)).toEqual({ ...parse(line), command: 'pass-through', withFiles: undefined }),
);

test.each([
  ['--yes -m x --fix', 'Write --autofix'],
  ['--fixup --amend', 'Name the commit'],
  ['--json', 'Add --yes'],
  ['--autofix', 'Add --yes'],
  ['--repeat --yes', '--repeat opens the form'],
  ['--yes --json --squash HEAD', '--json cannot'],
  ['--from-histroy', 'Did you mean --from-history'],
])('%s is refused', (line, advice) => {
  expect(() => parse(line)).toThrow(advice);
});

describe("npm's --", () => {
  test.each([
    ['pnpm', '-- --amend', { amend: true, paths: [] }],
    ['yarn', '-s -- --amend -- src', { amend: true, signoff: true, paths: ['src'] }],
    ['pnpm', '-- check --last', { command: 'check-range' }],
    ['pnpm', '--amend -- gone.txt', { amend: true, paths: ['gone.txt'] }],
    ['npm', '-- --amend', { amend: false, paths: ['--amend'] }],
  ])('from %s, in %s', (manager, line, request) => {
    startScript(manager);
    expect(parse(line)).toMatchObject(request);
  });

  test('is missed where npm has kept the options', () => {
    startScript('npm', { npm_config_amend: 'true', npm_config_verify: '' });
    expect(() => parse('')).toThrow('Run: npm run commit "--" --amend --no-verify');
    expect(parse('hook commit-msg file').command).toBe('commit-msg');
  });

  test('is not missed for a setting of .npmrc, or for an option of another script', () => {
    const folder = createFolder({ '.npmrc': 'message = "chore: %s"\n' });
    startScript('npm', { npm_config_local_prefix: folder, npm_config_message: 'chore: %s' });
    expect(parse('').command).toBe('commit');
    startScript('npm', { npm_lifecycle_script: 'node release.js', npm_config_dry_run: 'true' });
    expect(parse('').command).toBe('commit');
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

test("where commitizen's arguments cannot be read, git's variable tells of cz --hook", () => {
  vi.stubEnv('GIT_INDEX_FILE', undefined);
  expect(parseAdapterRequest([], () => []).inHook).toBe(false);
  vi.stubEnv('GIT_INDEX_FILE', '.git/index');
  expect(parseAdapterRequest([], () => []).inHook).toBe(true);
});
