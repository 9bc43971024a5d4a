// What can be tested with Node for Windows and no git. The argument is the built cz-ink.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { findLintCall } from '../../src/git-hooks/find-lint-call.ts';
import { locateHooks } from '../../src/git-hooks/managers.ts';
import { findPackageFolder } from '../../src/git-hooks/package-folders.ts';
import { removePath, writeAtomically } from '../../src/system/files.ts';
import { formatPathFrom, isSamePath } from '../../src/system/paths.ts';
import { formatCommandLine } from '../../src/system/shell.ts';

const RULES = JSON.stringify({
  rules: { 'type-enum': [2, 'always', ['add']], 'type-empty': [2, 'never'] },
});

function createFolder(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), 'Café shop '));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

function runProgram(
  cwd: string,
  args: string[],
  input = '',
): { status: number | null; text: string } {
  const program = process.argv[2] ?? '';
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...args], {
    cwd,
    input,
    encoding: 'utf8',
  });
  return { status, text: stdout + stderr };
}

for (const [name, config] of Object.entries({
  '.commitlintrc.json': RULES,
  'commitlint.config.mjs': `export default ${RULES};`,
  'commitlint.config.ts': `export default ${RULES} as object;`,
})) {
  void test(`check follows ${name}`, () => {
    const folder = createFolder({ [name]: config, 'good.txt': 'add: it\r\n\r\nWhy.\r\n' });
    assert.deepEqual(runProgram(folder, ['check', join(folder, 'good.txt')]), {
      status: 0,
      text: '',
    });
    const refused = runProgram(folder, ['check'], 'feat: it');
    assert.equal(refused.status, 1);
    assert.match(refused.text, /type-enum/);
  });
}

void test('config lists the default types', () => {
  assert.match(runProgram(createFolder({}), ['config', '--json']).text, /"value": ?"refactor"/);
});

void test('a path is the same in another case, and no package is found outside the root', () => {
  const outer = createFolder({
    'package.json': '{}',
    'Repo/web/package.json': '{}',
    'Repo/docs/a': '',
  });
  const root = join(outer, 'Repo');
  const lower = root.toLowerCase();
  assert.ok(lower !== root && isSamePath(root, lower));
  assert.equal(findPackageFolder(root, join(lower, 'docs')), undefined);
  assert.equal(findPackageFolder(root, join(lower, 'web')), join(root, 'web'));
  assert.equal(formatPathFrom(root, join(lower, 'docs', 'a')), 'docs/a');
});

void test('a hook with CRLF that calls npx.cmd is followed', () => {
  const hook = 'cd web\r\nnpx.cmd commitlint --edit "$1" --config lint/a.json\r\n';
  const root = createFolder({ '.husky/commit-msg': hook, 'web/lint/a.json': RULES });
  const call = findLintCall(locateHooks(root, join(root, '.husky/_'), root));
  assert.equal(call?.config, join(root, 'web/lint/a.json'));
});

void test('advice runs in cmd.exe as it is printed', () => {
  const cwd = createFolder({ 'show.js': 'console.log(JSON.stringify(process.argv.slice(2)))' });
  const args = ['-m', "fix: it's a & b", '--config=my lint.js', 'C:\\my shop\\'];
  const command = formatCommandLine([process.execPath, 'show.js', ...args]);
  assert.deepEqual(
    JSON.parse(spawnSync(command, { cwd, shell: true, encoding: 'utf8' }).stdout),
    args,
  );
});

void test('a file that another program holds open for a moment is replaced', async () => {
  const folder = createFolder({ 'draft.json': 'old', 'other.json': '' });
  const file = join(folder, 'draft.json');
  const hold =
    "fs.openSync(process.argv[1]); console.log(); process.stdin.once('data', () => setTimeout(process.exit, 50))";
  const holder = spawn(process.execPath, ['-e', hold, file]);
  await once(holder.stdout, 'data');
  assert.throws(() => renameSync(join(folder, 'other.json'), file), /EPERM/);
  await new Promise((done) => holder.stdin.write('go', done));
  writeAtomically(file, 'new');
  assert.equal(readFileSync(file, 'utf8'), 'new');
  removePath(folder);
  assert.ok(!existsSync(folder));
});
