import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  getChoice,
  listSelected,
  selectWhole,
  toggleFiles,
} from '../../../src/changes/selection.ts';
import { holds } from '../../support/property.ts';
import { enterRepo, numbered, openPicker } from './open-repo.ts';

/** git as another terminal runs it, during a hook. */
const ELSEWHERE = 'env -u GIT_INDEX_FILE git -c core.hooksPath=/dev/null';

/** a is staged and left out, b is marked, and c is neither. */
async function markB(hooks = {}) {
  const repo = enterRepo({ a: 'a\n', b: 'b\n', c: 'c\n' });
  for (const path of ['a', 'b', 'c']) repo.write(path, `new ${path}\n`);
  repo.git('add', 'a');
  for (const hook of Object.entries(hooks)) repo.hook(...hook);
  return { repo, picker: (await openPicker(repo)).toggle('a', 'b') };
}

const readHead = (repo) => repo.git('rev-parse', 'HEAD').trim();

test('the first commit takes what is marked, and leaves the rest staged', async () => {
  const repo = enterRepo();
  repo.stage('a');
  repo.write('b', 'b\n');
  const outcome = await (await openPicker(repo)).toggle('a', 'b').commit();
  expect(outcome).toEqual({
    status: 0,
    commit: readHead(repo),
    stored: repo.message(),
    addedByHook: [],
    unstaged: [],
  });
  expect([repo.committed(), repo.status()]).toEqual(['A b', ['A  a']]);
  expect(repo.git('diff-files')).toBe('');
});

test('a commit that is no longer what was shown is not made', async () => {
  const { repo, picker } = await markB();
  repo.git('add', 'c');
  await expect(picker.commit()).rejects.toThrow(/nothing was committed.\nc is now in the commit/);
  expect([repo.commitCount(), repo.status()]).toEqual([1, ['M  a', ' M b', 'M  c']]);
});

test('--amend does not replace a commit that was made meanwhile', async () => {
  const repo = enterRepo({ a: 'a\n' });
  const picker = await openPicker(repo, { canPick: true, amend: true });
  repo.commit('feat: theirs');
  await expect(picker.commit()).rejects.toThrow('feat: theirs');
  expect(repo.message()).toBe('feat: theirs');
});

describe('where no commit is made', () => {
  test('the marks stay staged, and the outcome names what no longer is', async () => {
    const { repo, picker } = await markB({ 'pre-commit': 'false' });
    expect((await picker.commit()).unstaged).toEqual([{ path: 'a', isPartial: false }]);
    expect(repo.status()).toEqual([' M a', 'M  b', ' M c']);
  });

  test('the outcome has each staged version that is not on disk', async () => {
    const repo = enterRepo({ a: numbered(9), b: numbered(9) });
    for (const path of ['a', 'b']) {
      repo.stage(path, numbered(9, { 1: 'one', 9: 'nine' }));
      repo.write(path, numbered(9, { 1: 'one', 9: 'later' }));
    }
    const versionNotOnDisk = `100644 ${repo.git('rev-parse', ':a').trim()}`;
    repo.hook('pre-commit', 'false');
    const picker = await (await openPicker(repo)).toggle('a', 'a').toggleHunks('b', 0);
    expect((await picker.commit()).unstaged).toEqual([
      { path: 'a', isPartial: false, versionNotOnDisk },
      { path: 'b', isPartial: true, versionNotOnDisk },
    ]);
  });
});

describe("while another git holds the index's lock", () => {
  test('nothing is staged or committed, and the error names the lock', async () => {
    const { repo, picker } = await markB();
    repo.write('.git/index.lock', '');
    await expect(picker.commit()).rejects.toThrow('index.lock');
    expect([repo.commitCount(), repo.status()]).toEqual([1, ['M  a', ' M b', ' M c']]);
  });

  test('and keeps it after the commit, the outcome names what could not be staged again', async () => {
    const { repo, picker } = await markB({ 'post-commit': ': > .git/index.lock' });
    expect(await picker.commit()).toMatchObject({
      commit: readHead(repo),
      unstaged: [{ path: 'a' }],
    });
  });
});

test.each([
  [['--skip-worktree'], 'S'],
  [['--assume-unchanged'], 'h'],
  [['--skip-worktree', '--assume-unchanged'], 's'],
])('%j stays on a file that is left out, whole or in part', async (flags, tag) => {
  const repo = enterRepo({ a: numbered(9), b: numbered(9) });
  for (const path of ['a', 'b']) repo.stage(path, numbered(9, { 1: 'one', 9: 'nine' }));
  for (const flag of flags) repo.git('update-index', flag, 'a', 'b');
  repo.write('a', 'private\n');
  repo.hook('pre-commit', 'git ls-files -v > ../seen');
  await (await (await openPicker(repo)).toggle('b').toggleHunks('a', 0)).commit();
  expect(repo.read('../seen')).toBe(`${tag} a\n${tag} b\n`);
  expect(repo.git('ls-files', '-v')).toBe(`${tag} a\n${tag} b\n`);
  expect(repo.git('show', 'HEAD:a')).toBe(numbered(9, { 9: 'nine' }));
  expect(repo.status()).toEqual(['M  b']);
});

test('a staged file outside a sparse checkout is left out, and staged again', async () => {
  const repo = enterRepo({ 'd/a': 'a\n', 'e/x': 'x\n' });
  repo.stage('e/x', 'new\n');
  repo.git('sparse-checkout', 'set', '--sparse-index', 'd');
  repo.write('d/a', 'new\n');
  repo.hook('pre-commit', 'git status --short > ../seen');
  await (await openPicker(repo)).toggle('d/a', 'e/x').commit();
  expect([repo.read('../seen'), repo.status()]).toEqual(['M  d/a\n', ['M  e/x']]);
  expect(repo.git('ls-files', '-v')).toBe('H d/a\nS e/x\n');
});

test('intent-to-add stays on a file that is left out, and an empty one can be marked', async () => {
  const repo = enterRepo({ a: 'a\n' });
  repo.write('empty', '');
  repo.write('later', 'later\n');
  repo.git('add', '-N', '.');
  await (await openPicker(repo)).toggle('empty').commit();
  expect([repo.committed(), repo.status()]).toEqual(['A empty', [' A later']]);
});

test('--amend takes what is marked, and a rename that was left out is staged again', async () => {
  const repo = enterRepo({ a: numbered(9), b: 'b\n' });
  repo.commit('fix: old', 'c');
  repo.git('mv', 'a', 'z');
  repo.write('b', 'new\n');
  const picker = await openPicker(repo, { canPick: true, amend: true });
  expect((await picker.toggle('b', 'z').commit()).addedByHook).toEqual([]);
  expect([repo.committed(), repo.status()]).toEqual(['M b A c', ['R  a -> z']]);
});

test('a file that a refused amend takes out of the old commit does not count as marked whole', async () => {
  const repo = enterRepo({ a: 'a\n' });
  repo.stage('a', 'new\n');
  repo.commit('fix: old', 'b');
  repo.hook('pre-commit', 'false');
  const picker = await openPicker(repo, { canPick: true, amend: true });
  const { attempt } = await picker.toggle('a').commit();
  expect(repo.git('show', ':a')).toBe('a\n');
  expect(attempt.files.find(({ path }) => path === 'a').staged).toBe('part');
});

test('a staged file whose name the commit uses for a folder is not staged again', async () => {
  const repo = enterRepo({ a: 'a\n' });
  repo.stage('n', 'staged\n');
  const versionNotOnDisk = `100644 ${repo.git('rev-parse', ':n').trim()}`;
  repo.remove('n');
  repo.write('n/x', 'x\n');
  const { unstaged } = await (await openPicker(repo)).toggle('n/x').commit();
  expect(unstaged).toEqual([{ path: 'n', isPartial: false, versionNotOnDisk }]);
  expect(repo.status()).toEqual([]);
});

describe('while the hooks run', () => {
  test('git is stopped after the commit: it counts, and the index has it', async () => {
    const { repo, picker } = await markB({
      'commit-msg': 'echo "fix: ABC-1 it" > "$1"',
      'post-commit': `${ELSEWHERE} status --short > ../seen; kill -INT $PPID`,
    });
    expect(await picker.commit()).toMatchObject({
      status: 130,
      commit: readHead(repo),
      stored: 'fix: ABC-1 it',
    });
    expect([repo.committed(), repo.status()]).toEqual(['M b', ['M  a', ' M c']]);
    expect(repo.read('../seen')).toBe(' M a\n M c\n');
  });

  test.each([
    [0, ['M  a']],
    [1, [' M a', 'M  b', 'M  c']],
  ])(
    'a file is staged elsewhere, and the hook exits %i: it is committed or stays staged, as with git',
    async (status, after) => {
      const { repo, picker } = await markB({ 'pre-commit': `${ELSEWHERE} add c; exit ${status}` });
      await picker.commit();
      expect(repo.status()).toEqual(after);
    },
  );

  test('the marked file is staged anew elsewhere, and the hook fails: that stays', async () => {
    const { repo, picker } = await markB({
      'pre-commit': `echo newer > b; ${ELSEWHERE} add b; false`,
    });
    await picker.commit();
    expect(repo.git('show', ':b')).toBe('newer\n');
  });

  test('somebody else commits: that commit is not ours, and is not staged for reverting', async () => {
    const { repo, picker } = await markB({ 'pre-commit': `${ELSEWHERE} commit -m theirs` });
    const { status, commit } = await picker.commit();
    expect([status, commit]).toEqual([1, undefined]);
    expect([repo.message(), repo.status()]).toEqual(['theirs', [' M a', ' M c']]);
  });

  test('the index is locked for a moment after the commit: what was left out is staged again', async () => {
    const script = ': > .git/index.lock; (sleep 0.3; rm .git/index.lock) &';
    const { repo, picker } = await markB({ 'post-commit': script });
    await picker.commit();
    expect(repo.status()).toEqual(['M  a', ' M c']);
  });

  test('a hook runs git in another repository: the commit is not touched', async () => {
    const script = 'mkdir ../other; cd ../other; git init -q; echo x > x; git add -A';
    const { repo, picker } = await markB({ 'pre-commit': script });
    await picker.commit();
    expect([repo.committed(), repo.status()]).toEqual(['M b', ['M  a', ' M c']]);
  });

  test('a hook repairs and adds files: those that were not marked are named', async () => {
    const script = 'echo A > a; echo B > b; echo d > d; git add a b d';
    const { repo, picker } = await markB({ 'pre-commit': script });
    expect((await picker.commit()).addedByHook).toEqual(['a', 'd']);
    expect([repo.committed(), repo.status()]).toEqual(['M a M b A d', [' M c']]);
  });

  test.each([
    ['adds all of it: it is named', 'git add a', ['a']],
    [
      'repairs the marked part: it is not named',
      'git update-index --cacheinfo 100644,$(git show :a | tr a-z A-Z | git hash-object -w --stdin),a',
      [],
    ],
  ])('a file is marked by hunks, and a hook %s', async (_, script, added) => {
    const repo = enterRepo({ a: numbered(9) });
    repo.stage('a', numbered(9, { 1: 'one', 9: 'nine' }));
    repo.hook('pre-commit', script);
    const picker = await (await openPicker(repo)).toggleHunks('a', 0);
    expect((await picker.commit()).addedByHook).toEqual(added);
    expect(repo.git('diff', '--cached')).toBe('');
  });

  test('a hook rewrites partly marked files and fails: they are kept apart from the whole ones', async () => {
    const repo = enterRepo({ a: numbered(9), b: numbered(9), c: numbered(9) });
    repo.stage('b', numbered(9, { 1: 'one' }));
    for (const path of ['a', 'b', 'c']) repo.write(path, numbered(9, { 1: 'one', 9: 'nine' }));
    repo.hook('pre-commit', 'sed -i s/one/ONE/ a b c; false');
    const picker = await (await openPicker(repo)).toggle('c').toggleHunks('a', 0);
    const { rewritten, partlyRewritten } = await picker.commit();
    expect([rewritten, partlyRewritten.toSorted()]).toEqual([['c'], ['a', 'b']]);
  });

  test('a hook fails and rewrites nothing: no file is named, though git converts it', async () => {
    const repo = enterRepo({ a: 'a\n' }, { 'core.autocrlf': 'true' });
    repo.write('a', 'new\r\n');
    repo.hook('pre-commit', 'touch a; false');
    expect(await (await openPicker(repo)).toggle('a').commit()).toEqual({
      status: 1,
      unstaged: [],
      rewritten: [],
      partlyRewritten: [],
      attempt: expect.objectContaining({ files: [expect.objectContaining({ path: 'a' })] }),
      restageLeftOut: expect.any(Function),
    });
  });

  test('a hook rewrites files and fails: they are named, and can be taken', async () => {
    const repo = enterRepo({ a: 'a\n', b: 'b\n', c: 'c\n' });
    for (const path of ['a', 'b']) repo.stage(path, 'new\n');
    repo.hook('pre-commit', 'echo NEW > a; echo new > b; echo NEW > c; false');
    const { rewritten } = await (await openPicker(repo)).commit();
    expect(rewritten).toEqual(['a']);
    repo.hook('pre-commit', 'true');
    const next = await openPicker(repo);
    next.selection = selectWhole(next.snapshot, next.selection, rewritten);
    await next.commit();
    expect([repo.git('show', 'HEAD:a'), repo.status()]).toEqual(['NEW\n', [' M c']]);
  });
});

describe.each([
  ['a rename whose old name is used again', 'git mv a z; echo x > a', 'a', 'M a A z'],
  ['a file replaced by a folder', 'rm a; mkdir a; echo x > a/x', 'a/x', 'D a A a/x'],
  ['a folder replaced by a link', 'mv d e; ln -s e d', 'd', 'A d D d/x'],
  ['a deletion behind a link', 'mv d e; ln -s e d', 'd/x', 'D d/x'],
  [
    'a staged file replaced by a folder',
    'echo 1 > n; git add n; rm n; mkdir n; echo x > n/x',
    'n/x',
    'A n/x',
  ],
  ['a file that is to be added', 'echo x > n; git add -N n', 'n', 'A n'],
  ['a moved file that is to be added', 'mv a n; git add -N n', 'n', 'A n'],
])('with %s', (_, script, path, committed) => {
  test.each(['true', 'false'])(
    'the selection is committed, by the first try or by plain git (%s)',
    async (hook) => {
      const repo = enterRepo({ a: numbered(9), 'd/x': 'd\n' });
      repo.git('-c', `alias.run=!${script}`, 'run');
      repo.hook('pre-commit', hook);
      const { commit } = await (await openPicker(repo)).toggle(path).commit();
      if (!commit) repo.git('commit', '--no-verify', '-m', 'fix: it');
      expect([repo.committed(), repo.git('diff', '--cached')]).toEqual([committed, '']);
    },
  );
});

test('paths that overflow a command line are listed and committed', async () => {
  const names = Array.from({ length: 150 }, (_, at) => `${'long'.repeat(50)}${at}`);
  const repo = enterRepo(Object.fromEntries([...names, 'other'].map((name) => [name, 'old\n'])));
  for (const name of [...names, 'other']) repo.write(name, 'new\n');
  const picker = await openPicker(repo, { paths: [...names, `:!${names[149]}`] });
  expect(picker.list()).toHaveLength(149);
  await picker.commit();
  expect(repo.status()).toEqual([` M ${names[149]}`, ' M other']);
});

test('whatever happens, the commit holds what was shown, or else the index does', async () => {
  const path = fc.constantFrom('a', 'b', 'd', 'd/x', 'd/y', 'a/z', 'n');
  const step = fc.tuple(
    fc.constantFrom(
      'write',
      'write',
      'write',
      'add',
      'add',
      'remove',
      'link',
      'chmod',
      'move',
      'intend',
    ),
    path,
    path,
    fc.nat(8),
  );
  const scenario = fc.record({
    steps: fc.array(step, { minLength: 3, maxLength: 10 }),
    clicks: fc.array(
      fc.tuple(fc.constantFrom('file', 'file', 'hunk', 'hunk', 'all'), fc.nat(), fc.nat()),
      { minLength: 1, maxLength: 5 },
    ),
    outside: fc.option(path, { freq: 2 }),
    ending: fc.constantFrom(
      'false',
      ...['INT', 'TERM', 'HUP', 'KILL'].map((name) => `kill -${name} $PPID`),
    ),
    failing: fc.constantFrom(
      null,
      null,
      null,
      'pre-commit',
      'prepare-commit-msg',
      'commit-msg',
      'post-commit',
    ),
  });
  const start = { a: numbered(9), b: numbered(9, { 5: 'b' }), 'd/x': 'x\n', 'd/y': 'y\n' };
  const repo = enterRepo(start);
  const first = readHead(repo);
  const shell = (script) => repo.git('-c', `alias.run=!${script}`, 'run');
  const toScript = ([verb, name, other, line]) =>
    ({
      write: `test -f ${name} -a ! -h ${name} && sed -i "${line + 1}s/$/ ${other.length}${line}/" ${name} || { free ${name}; seq ${line} 9 > ${name}; }`,
      add: `git add -A ${name}`,
      intend: `git add -N ${name}`,
      remove: `rm -rf ${name}`,
      link: `free ${name}; ln -s nowhere ${name}`,
      chmod: `test -f ${name} && chmod +x ${name}`,
      move: `git mv ${name} ${other}`,
    })[verb];
  const FREE = 'free() { p=$(dirname $1); test -d $p || rm -f $p; mkdir -p $p; rm -rf $1; }';
  const READ_DISK = `find . -name .git -prune -o ! -type d -printf '%p %y %m %s %T@\\n' | sort`;
  const readAll = () =>
    shell(`git rev-parse HEAD; git ls-files --stage; git status --short -uall; ${READ_DISK}`);

  /** By path, the version of each file that is staged. */
  const readStaged = () =>
    new Map(
      [...repo.git('diff', '--cached', '--raw', '--no-renames').matchAll(/(\w+) \w\t(.*)/g)].map(
        ([, id, name]) => [name, id],
      ),
    );

  /** The tree that plain git makes of the files and hunks that the form shows as selected. */
  async function buildShownTree(picker) {
    const [removals, additions] = [[], []];
    for (const file of listSelected(picker.snapshot, picker.selection)) {
      const { take } = getChoice(file, picker.selection);
      removals.push(`git update-index --force-remove ${file.oldPath ?? ''} ${file.path}`);
      const staged = `GIT_INDEX_FILE=.git/shown git ls-files --stage ${file.path} | grep '\t${file.path}$'`;
      if (take === 'staged') additions.push(`${staged} | git update-index --index-info`);
      if (take === 'whole' && file.onDisk) additions.push(`git update-index --add ${file.path}`);
      if (take !== 'hunks') continue;
      // The rows of the diff on the screen are the patch, with its lines counted by git.
      const rows = (await picker.diff(file.path)).filter((row) => /^[-+ @]/.test(row));
      const old = file.inHead
        ? repo.git('cat-file', 'blob', file.inHead.slice(7)).split('\n')
        : [''];
      let at = 0;
      const lines = rows.flatMap((row, index) => {
        if (row[0] === '@') return old.slice(at, (at = old.indexOf(rows[index + 1].slice(1), at)));
        if (row[0] !== '+') expect(old[at++]).toBe(row.slice(1));
        return row[0] === '-' ? [] : row.slice(1);
      });
      repo.write(`.git/blob${additions.length}`, [...lines, ...old.slice(at)].join('\n'));
      const id = `$(git hash-object -w .git/blob${additions.length})`;
      additions.push(
        `git update-index --add --cacheinfo ${file.inIndex.slice(0, 6)},${id},${file.path}`,
      );
    }
    const script = ['git read-tree HEAD', ...removals, ...additions, 'git write-tree'].join(' && ');
    return shell(`cp .git/index .git/shown; export GIT_INDEX_FILE=.git/twin; ${script}`);
  }

  const seen = new Set();
  const property = fc.asyncProperty(
    fc.noShrink(scenario),
    async ({ steps, clicks, outside, failing, ending }) => {
      const reset = `rm -rf * .git/hooks/* .git/index.lock; git reset -q --hard ${first}`;
      shell([FREE, reset, ...steps.map(toScript), 'true'].join('\n'));
      const picker = await openPicker(repo);
      const { files } = picker.snapshot;
      fc.pre(files.length > 0);
      for (const [kind, fileAt, hunkAt] of clicks) {
        const { path: name } = files[fileAt % files.length];
        const { length } = kind === 'hunk' ? (await picker.hunks(name)).hunks : [];
        if (kind === 'all')
          picker.selection = toggleFiles(picker.snapshot, picker.selection, files);
        else await (length > 0 ? picker.toggleHunks(name, hunkAt % length) : picker.toggle(name));
      }
      const shownTree = await buildShownTree(picker);
      if (outside) shell(`git add -A ${outside}; true`);
      if (failing) repo.hook(failing, ending);
      const [before, disk] = [readAll(), shell(READ_DISK)];
      const stagedBefore = readStaged();
      const outcome = await picker.commit().catch((error) => {
        expect([outside, error.message]).toEqual([
          expect.any(String),
          expect.stringMatching(/just changed/),
        ]);
        expect(readAll()).toBe(before);
      });
      if (!outcome) return;
      const { commit, unstaged, addedByHook } = outcome;
      seen.add(commit ? 'made' : 'not made');
      expect(shell(READ_DISK)).toBe(disk);
      // A version that was staged and is left out whole is still staged, or else it is named.
      const stagedNow = readStaged();
      const missing = files
        .filter((file) => getChoice(file, picker.selection).take === 'none' && file.inIndex)
        .filter(
          ({ path }) => stagedBefore.has(path) && stagedBefore.get(path) !== stagedNow.get(path),
        )
        .map(({ path }) => path);
      expect(unstaged.map(({ path }) => path)).toEqual(expect.arrayContaining(missing));
      if (!commit) {
        expect([readHead(repo), repo.git('write-tree')]).toEqual([first, shownTree]);
        const isEmpty = shownTree === repo.git('rev-parse', 'HEAD^{tree}');
        return void expect(Boolean(isEmpty || (failing && failing !== 'post-commit'))).toBe(true);
      }
      expect([repo.git('rev-parse', `${commit}^{tree}`), addedByHook]).toEqual([shownTree, []]);
      // Nothing but what was left out is still staged, so the next commit reverts nothing.
      const leftOut = files.filter((file) => getChoice(file, picker.selection).take === 'none');
      const staged = repo
        .git('diff', '--cached', '--name-only', '--no-renames')
        .split('\n')
        .filter(Boolean);
      expect(leftOut.flatMap((file) => [file.path, file.oldPath])).toEqual(
        expect.arrayContaining(outside ? [] : staged),
      );
    },
  );
  await holds(property, 40);
  expect(seen.size).toBe(2);
});

test.each([
  ['a split index', 'git update-index --split-index', '.'],
  ['a sparse index', 'git sparse-checkout set --sparse-index d', 'd'],
  ['a linked worktree', 'git worktree add ../linked', '../linked'],
  ['SHA-256', 'rm -rf .git; git init --object-format=sha256; git add .; git commit -m start', '.'],
])('hunks, files and deletions are committed with %s', async (_, script, folder) => {
  const repo = enterRepo({ 'd/a': numbered(9), 'd/b': 'b\n', 'd/c': 'c\n', 'e/x': 'x\n' });
  repo.git('-c', `alias.run=!unset GIT_DIR; ${script}`, 'run');
  if (folder.startsWith('..')) repo.dir = repo.path(folder);
  process.chdir(folder);
  repo.write('d/a', numbered(9, { 1: 'one', 9: 'nine' }));
  repo.remove('d/b');
  repo.stage('d/c');
  await (await (await openPicker(repo)).toggle('d/b', 'd/c').toggleHunks('d/a', 0)).commit();
  expect([repo.committed(), repo.status()]).toEqual(['M d/a D d/b', [' M d/a', 'M  d/c']]);
});

test('a submodule is committed at the commit that was shown', async () => {
  const repo = enterRepo({ a: 'a\n' });
  const advance = () => repo.git('-C', 'lib', 'commit', '--allow-empty', '-m', 'next');
  repo.git('init', 'lib');
  advance();
  repo.git('submodule', 'add', './lib');
  repo.git('commit', '-m', 'chore: add lib');
  advance();
  const picker = (await openPicker(repo)).toggle('lib');
  advance();
  await expect(picker.commit()).rejects.toThrow('lib has changed.');
  await (await openPicker(repo)).toggle('lib').commit();
  expect([repo.committed(), repo.status()]).toEqual(['M lib', []]);
});
