// The hook and `check` run the config in their own process, and a command that prints data in a child.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { COMMITLINT, createRepo } from '../support/repo.ts';

const RULES = "export default { rules: { 'type-enum': [2, 'always', ['fix']] } };";
const HOOK = 'cz-ink hook commit-msg message';
const files = { message: 'fix: it\n', 'sub/keep': '', 'away.cjs': "process.chdir('/');" };

test('the hook and check start no second Node, even where the config imports a file', async () => {
  const notePid = "import fs from 'node:fs'; fs.appendFileSync('pids', `${process.pid}\\n`);";
  const repo = createRepo({
    config: `import './note.mjs'; ${RULES}`,
    files: { ...files, 'note.mjs': notePid },
  });
  for (const command of [HOOK, 'cz-ink check message']) {
    const { status, stdout } = await repo.run(['sh', '-c', `echo $$; exec ${command}`]);
    expect([status, repo.read('pids')]).toEqual([0, stdout]);
    fs.rmSync(repo.path('pids'));
  }
});

test.each([
  ['prints', "console.log('noise'); process.stderr.write('noise'); setInterval(() => {}, 9);"],
  ['writes to a descriptor', "import fs from 'node:fs'; fs.writeSync(1, 'noise');"],
  [
    'starts a program',
    "import c from 'node:child_process'; c.execSync('echo noise', { stdio: 'inherit' });",
  ],
  ['imports a file that changes the folder', "import './away.cjs';"],
  ['imports a package that changes the folder', "import 'away';"],
])('a config that %s leaves the output clean', async (_, code) => {
  const more = { 'node_modules/away/index.js': files['away.cjs'] };
  const repo = createRepo({ config: code + RULES, files: { ...files, ...more } });
  const { status, stdout, stderr } = await repo.run('cz-ink check --json message');
  expect([status, JSON.parse(stdout).valid, stderr]).toEqual([0, true, '']);
});

test.each([
  ['check --json message', /^\{/],
  ['check --json --last', /^\{/],
  ['check --fix message', /^fix: it\n$/],
  ['config --json', /^\{/],
  ['--yes --print -F message', /^fix: it\n$/],
  ['--yes --json -F message', /^\{/],
  ['summary --from HEAD~1', /^fix: second\n$/],
])('a package that runs a noisy program does not spoil the data of %s', async (args, expected) => {
  const noisy = "require('node:child_process').execSync('echo noise', { stdio: 'inherit' });";
  const repo = createRepo({
    config: `import 'noisy'; ${RULES}`,
    files: { ...files, 'node_modules/noisy/index.js': noisy },
  });
  for (const message of ['fix: first', 'fix: second']) repo.commit(message);
  repo.stage();
  expect(await repo.run(`cz-ink ${args}`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(expected),
  });
});

test('a config that exits is named, and cannot pass a message', async () => {
  expect(await createRepo({ config: 'process.exit(0);', files }).run(HOOK)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      'cz-ink: commitlint.config.mjs ended the process with status 0.',
    ),
  });
});

test('from a subfolder, the config runs in the root and the message is read from the subfolder', async () => {
  const config = `import fs from 'node:fs'; fs.readFileSync('message'); ${RULES}`;
  const repo = createRepo({ config, files: { ...files, 'sub/mine': 'feat: it\n' } });
  expect(await repo.run('cz-ink check mine', { cwd: 'sub' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('type-enum'),
  });
});

test.each([
  ['25', {}, 'major'],
  ['26', {}, 'patch'],
  ['26', { preset: 'conventionalcommits', releaseRules: './release.cjs' }, 'minor'],
])('the bundled analyzer of semantic-release %s runs with %j', async (version, release, level) => {
  const manifest = { devDependencies: { 'semantic-release': version }, release };
  const repo = createRepo({
    files: {
      message: 'fix: it\n\nBreaking change handling is new.\n',
      'package.json': JSON.stringify(manifest),
      'release.cjs': "module.exports = [{ type: 'f*', release: 'minor' }];",
    },
  });
  const { stdout } = await repo.run('cz-ink check --json message');
  expect(JSON.parse(stdout).release).toMatchObject({ level });
});

test('a release config that prints or exits changes no verdict of a plain check', async () => {
  const release = "console.log('noise'); process.exit(0);";
  const repo = createRepo({ files: { message: 'Bad.\n', 'release.config.cjs': release } });
  expect(await repo.run('cz-ink check message')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('The release is unknown. release.config.cjs ended the process'),
  });
});

test('a release config that exits changes no verdict', async () => {
  const repo = createRepo({ files: { ...files, 'release.config.cjs': 'process.exit(7);' } });
  const { status, stdout } = await repo.run('cz-ink check --json message');
  expect([status, JSON.parse(stdout).valid]).toEqual([0, true]);
});

test.each([
  '{ rules: { a: [3, "always"] } }',
  '{ rules: { a: "always" } }',
  '{ rules: { a: [2, "sometimes"] } }',
  '{ ignores: [/wip/, "wip"], rules: { a: [0] } }',
  '{ extends: 5 }',
  '{ parserPreset: 5, helpUrl: [] }',
  '{ plugins: [{ rules: 5 }] }',
])("the bundled commitlint refuses the config %s in the real one's words", async (config) => {
  const [bundled, own] = await Promise.all(
    [[], COMMITLINT].map((packages) =>
      createRepo({ config: `export default ${config};`, files, packages }).run(HOOK),
    ),
  );
  const readReasons = ({ stderr }) => stderr.split('is invalid:')[1];
  expect([bundled.status, readReasons(bundled)]).toEqual([2, readReasons(own)]);
  expect(readReasons(own)).toMatch(/\w/);
});
