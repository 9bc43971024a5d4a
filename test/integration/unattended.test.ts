import { describe, expect, test } from 'vitest';
import { createBranch, findId, listHeaders } from '../support/branch.ts';
import { createRepo } from '../support/in-process.ts';
import { SILENCE, startModelServer } from '../support/model-server.ts';

const yes = (message, ...options) => ['cz-ink', '--yes', '-m', message, ...options];

describe('--autofix', () => {
  test('applies the safe fixes, and says so', async () => {
    const repo = createRepo();
    const refused = await repo.run(yes('Fix: Close it.'));
    expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining('add --autofix')]);
    const { status, stderr } = await repo.run(yes('Fix: Close it.', '--autofix', '-s'));
    expect([status, stderr]).toEqual([0, expect.stringContaining('fixed subject-full-stop')]);
    expect(repo.message()).toBe('fix: close it\n\nSigned-off-by: Test <test@example.com>');
  });

  test('applies no guess, and keeps the text as it was given', async () => {
    const repo = createRepo();
    const { status, stderr } = await repo.run(yes('Fix a typo.', '--autofix'));
    expect([status, stderr.includes('fixed '), repo.commitCount()]).toEqual([1, false, 0]);
    expect((await repo.run('cz-ink --retry --autofix --type docs')).status).toBe(0);
    expect(repo.message()).toBe('docs: fix a typo');
  });

  test('is advised with the guess spelled out, and called a guess', async () => {
    const repo = createRepo();
    const { stderr } = await repo.run(yes('Fixed the login bug.'));
    const [, options] = /To get that message, add (.*)\nThat header is a guess/.exec(stderr);
    expect((await repo.run(yes('Fixed the login bug.', ...options.split(' ')))).status).toBe(0);
    expect(stderr).toContain(`This would pass: ${repo.message()}\n`);
  });

  test('leaves the fixed text in the draft where git fails', async () => {
    const repo = createRepo({ hooks: { 'pre-commit': 'exit 1' } });
    await repo.run(yes('Fix: Close it.', '--autofix', '-s'));
    expect((await repo.run('cz-ink --retry -n --no-signoff')).status).toBe(0);
    expect(repo.message()).toBe('fix: close it');
  });
});

describe('--json', () => {
  test('names the cause where cz-ink cannot run', async () => {
    const { status, stdout } = await createRepo({ staged: false }).run(yes('fix: it', '--json'));
    expect([status, JSON.parse(stdout)]).toMatchObject([
      2,
      { commit: null, error: 'nothing is staged.' },
    ]);
  });

  test('tells of the stored message and its release', async () => {
    const repo = createRepo({
      files: { '.releaserc.json': '{ "branches": ["main"] }' },
      hooks: { 'commit-msg': 'printf "\\nChange-Id: I1\\n" >> "$1"' },
    });
    const { stdout } = await repo.run(yes('feat: it', '--json', '-q'));
    expect(JSON.parse(stdout)).toEqual({
      commit: findId(repo),
      message: 'feat: it\n\nChange-Id: I1',
      valid: true,
      problems: [],
      release: { tool: 'semantic-release', level: 'minor', warnings: [] },
    });
  });

  test.each([
    ['the linter refuses', yes('fix: it.', '--json'), 1, false],
    ['a hook fails', yes('fix: it', '--json'), 1, true],
    ['--print is given', yes('fix: it', '--json', '--print'), 0, true],
  ])('has no commit where %s', async (_, command, status, valid) => {
    const result = await createRepo({ hooks: { 'pre-commit': 'exit 1' } }).run(command);
    expect(result.status).toBe(status);
    expect(JSON.parse(result.stdout)).toMatchObject({ commit: null, valid, release: null });
  });
});

test('a release warning is printed, and changes no status', async () => {
  const repo = createRepo({ files: { '.releaserc.json': '{ "branches": ["main"] }' } });
  const { status, stderr } = await repo.run(yes('feat!: drop v1'));
  expect([status, stderr]).toEqual([0, expect.stringContaining('semantic-release')]);
});

describe('a bare --fixup with --yes', () => {
  const createTopic = () => createBranch(['feat: add a', 'feat: add b'], {}, createRepo);

  test('commits to the one commit that wrote the lines, and prints how to fold it', async () => {
    const repo = createTopic();
    repo.write('file-0.txt', 'repaired\n');
    const { status, stderr } = await repo.run('cz-ink --fixup --yes -a');
    expect([status, repo.message()]).toEqual([0, 'fixup! feat: add a']);
    const [, command] = /To fold it in, run: (.*)/.exec(stderr);
    await repo.run(command, { env: { GIT_SEQUENCE_EDITOR: 'true' } });
    expect(listHeaders(repo)).toEqual(['feat: add a', 'feat: add b']);
  });

  test('lists the candidates where two did', async () => {
    const repo = createTopic();
    for (const name of ['file-0.txt', 'file-1.txt']) repo.stage(name);
    const { status, stderr } = await repo.run('cz-ink --yes --fixup');
    expect([status, listHeaders(repo).length]).toEqual([2, 2]);
    expect(stderr).toMatch(/2 commits wrote.*\n.* feat: add b .*\n.* feat: add a /);
  });
});

test('after git merge --squash, the message is a summary, also for --retry', async () => {
  const repo = createBranch(['fix: close it', 'feat: add a'], {}, createRepo);
  repo.git('switch', 'main');
  repo.git('merge', '--squash', 'topic');
  repo.hook('pre-commit', 'exit 1');
  await (await (await repo.form()).sees('│ feat: add a')).press('ctrl+s').giveUp();
  expect((await repo.run('cz-ink --retry -n')).status).toBe(0);
  expect(repo.message()).toMatch(/^feat: add a\n\n- .*close it$/);
});

describe('--from-history', () => {
  test('follows the style of the history, for each command that lints', async () => {
    const repo = createRepo();
    const areas = ['net/dial', 'cmd/go', 'os'];
    const input = Array.from({ length: 40 }, (_, at) => {
      const text = `${areas[at % 3]}: handle case ${at}`;
      return `commit refs/heads/main\ncommitter A <a@example.com> ${at} +0000\ndata ${text.length}\n${text}\n`;
    }).join('');
    await repo.run('git fast-import', { input });
    const { status, stderr } = await repo.run(yes('net/http: close it'));
    expect([status, stderr]).toEqual([1, expect.stringContaining('add --from-history')]);
    expect((await repo.run(yes('net/http: close it', '--from-history'))).status).toBe(0);
    expect((await repo.run('cz-ink check --last --from-history')).status).toBe(0);
    expect((await repo.run('cz-ink check --last')).status).toBe(1);
  });
});

describe('a file that an option names', () => {
  test('may be missing after :(optional)', async () => {
    const repo = createRepo({ files: { message: 'fix: from the file\n' } });
    const print = async (...words) =>
      (await repo.run(['cz-ink', '-y', '--print', ...words])).stdout;
    expect(await print('-F', ':(optional)message')).toBe('fix: from the file\n');
    expect(await print('-t', ':(optional)message')).toBe('fix: from the file\n');
    expect(await print('-F', ':(optional)none', '-m', 'fix: it')).toBe('fix: it\n');
  });

  test('may not be endless', async () => {
    const { status, stderr } = await createRepo().run(
      yes('fix: it', '--pathspec-from-file=/dev/zero'),
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining('over 64 MB')]);
  });
});

test("the user's .czrc sets the size of the model's diff, and its time limit", async () => {
  const { endpoint, requests } = await startModelServer('fix: it', SILENCE);
  const repo = createRepo();
  repo.stage('large.txt', 'a line\n'.repeat(2000));
  const ask = (settings) => {
    repo.write('../.czrc', JSON.stringify({ apiEndpoint: endpoint, ...settings }));
    return repo.run('cz-ink --ai --yes --print');
  };
  expect((await ask({ apiMaxDiffLength: 2000 })).stdout).toBe('fix: it\n');
  expect(requests[0].body.messages[1].content).toMatch(/^[^]{1500,2000}$/);
  expect((await ask({ apiTimeout: 0.05 })).stderr).toContain('timed out after 0.05 s');
  expect((await ask({ apiTimeout: 'long' })).stderr).toContain('must be a number of seconds');
});

test.each([
  ['#(\\d+)', ['7'], 'fix: close it #7'],
  ['(#\\d+)', ['7', 'Closes #8'], 'fix: close it #7\n\nCloses #8'],
  ['#(\\d+)', ['Closes #8', '#7'], 'fix: close it #7\n\nCloses #8'],
])('--issue fills a header field of that name, as %s with %j', async (pattern, issues, message) => {
  const parserOpts = {
    headerPattern: `^(\\w+): (.+) ${pattern}$`,
    headerCorrespondence: ['type', 'subject', 'issue'],
  };
  const config = { parserPreset: { parserOpts }, rules: { 'type-empty': [2, 'never'] } };
  const options = [
    '--type',
    'fix',
    '--subject',
    'close it',
    ...issues.map((each) => `--issue=${each}`),
  ];
  const { stdout } = await createRepo({ config }).run(['cz-ink', '-y', '--print', ...options]);
  expect(stdout).toBe(`${message}\n`);
});
