import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { AS_STAGED, getHunkState } from '../../../src/changes/selection.ts';
import { writeWithHunks } from '../../../src/git/patches.ts';
import { holds } from '../../support/property.ts';
import { enterRepo, numbered, openPicker, toRows } from './open-repo.ts';

const readBytes = (repo, revision) => {
  repo.git('-c', `alias.save=!git cat-file blob ${revision} > .git/saved`, 'save');
  return fs.readFileSync(repo.path('.git/saved'), 'latin1');
};

test('a diff has runs of changed lines, with their function and a little context', async () => {
  const repo = enterRepo({ a: `function login() {\n${numbered(20).replace(/^(?=.)/gm, '\t')}` });
  repo.write('a', repo.read('a').replace('\t6\n', '\tsix\n').replace('\t8\n', '\x1b[2J\n'));
  const picker = await openPicker(repo);
  const diff = await picker.hunks('a');
  expect(toRows(diff)).toEqual([
    ...['@@ function login() {', '     4', '     5', '-    6', '+    six', '     7'],
    ...['-    8', '+^[[2J', '     9', '     10'],
  ]);
  expect(diff.hunks).toMatchObject([
    { firstLine: 3, lineCount: 2 },
    { firstLine: 6, lineCount: 2 },
  ]);
  expect(await picker.diff('a')).toEqual(toRows(diff));
});

test('what has no lines to show gets one line, and goes only whole', async () => {
  const pointer = (id) => `version https://git-lfs.github.com/spec/v1\noid sha256:${id}\nsize 1\n`;
  const repo = enterRepo({
    ...{ image: '\0old', old: numbered(9), script: 'x\n', file: 'y\n', lfs: pointer(1) },
    ...{ 'a.min': 'old\n', '.gitattributes': '*.min -diff\n' },
  });
  repo.git('init', 'lib');
  repo.git('-C', 'lib', 'commit', '--allow-empty', '-m', 'one');
  repo.git('submodule', 'add', './lib');
  repo.git('mv', 'old', 'moved');
  for (const [path, text] of Object.entries({ image: '\0newer', lfs: pointer(2), empty: '' }))
    repo.write(path, text);
  repo.stage('a.min', 'new\n');
  fs.chmodSync('script', 0o755);
  repo.remove('file');
  for (const link of ['file', 'link']) fs.symlinkSync('script', link);
  const picker = await openPicker(repo);
  const notes = {
    image: 'Binary file changed, 6 B.',
    'a.min': 'Binary file changed, 4 B.',
    moved: 'Renamed from old.',
    script: 'Made executable.',
    file: 'It was a file, and is now a link to script.',
    link: 'Added a link to script.',
    lib: expect.stringMatching(/^Added a submodule at \w{7}\.$/),
    lfs: 'Git LFS file changed.',
    empty: 'Empty file added.',
  };
  for (const [path, text] of Object.entries(notes))
    expect(await picker.hunks(path)).toEqual({ lines: [{ kind: 'note', text }], hunks: [] });
});

test('a long line is cut, a long diff says so, and a large file is not compared', async () => {
  const repo = enterRepo({ line: 'a\n', long: 'a\n', large: 'a\n' });
  repo.write('line', `a${'é'.repeat(500_000)}\n`);
  repo.write('long', numbered(6000));
  repo.write('large', 'text\n'.repeat(4_000_000));
  const picker = await openPicker(repo);
  expect(await picker.diff('line')).toEqual(['-a', `+a${'é'.repeat(199)}...`]);
  const { lines, hunks } = await picker.hunks('long');
  expect([lines.length < 5010, lines.at(-1).text, hunks]).toEqual([
    true,
    'The rest of this diff is too long to show.',
    [],
  ]);
  expect(await picker.diff('large')).toEqual(['Large file changed, 20 MB.']);
  const counts = await picker.changes.countLines(picker.snapshot);
  expect(counts.whole.get('large')).toMatchObject({ isBinary: false, isTooLarge: true });
});

test('changes that would be invisible are spelled out', async () => {
  const repo = enterRepo({ ends: 'a\r\n', last: 'a', merged: 'a\n', latin: 'a\n' });
  repo.write('ends', 'a\n');
  repo.write('last', 'a\n');
  repo.write('merged', '<<<<<<< HEAD\na\n');
  repo.write('latin', Buffer.from('café\n', 'latin1'));
  const picker = await openPicker(repo);
  expect(await Promise.all(['ends', 'last', 'merged', 'latin'].map(picker.diff))).toEqual([
    ['-a^M', '+a'],
    ['-a', '+a', 'The file now ends with a line break.'],
    ['Conflict markers are left in this file.', '+<<<<<<< HEAD', ' a'],
    ['-a', '+café'],
  ]);
});

test('any name is taken literally', async () => {
  const names = ['[a]', 'a', ':!b', '-c', 'x^!', 'a..main', 'é "\n', '*'];
  const repo = enterRepo(Object.fromEntries(names.map((name) => [name, 'old\n'])));
  for (const at of names.keys()) repo.write(names[at], `staged ${at}\n`);
  repo.git('add', '.');
  for (const at of names.keys()) repo.write(names[at], `new ${at}\n`);
  vi.stubEnv('GIT_LITERAL_PATHSPECS', '1');
  const picker = await openPicker(repo);
  for (const [at, name] of names.entries())
    expect(toRows(await picker.hunks(name))).toEqual([
      '-old',
      `+staged ${at}`,
      `-staged ${at}`,
      `+new ${at}`,
    ]);
});

test.each([{ all: true }, { canPick: true }])(
  'a file that was renamed and then edited is shown, with %j',
  async (source) => {
    const repo = enterRepo({ a: numbered(9) });
    repo.git('mv', 'a', 'b');
    repo.write('b', numbered(9, { 9: 'nine' }));
    const picker = (await openPicker(repo, source)).toggle('b');
    expect(await picker.diff('b')).toEqual(['Renamed from a.', '@@ ', ' 7', ' 8', '-9', '+nine']);
  },
);

test('a file that the amended commit deleted, and that is back, is compared with the old one', async () => {
  const repo = enterRepo({ a: 'old\n', b: 'b\n' });
  repo.git('rm', 'a');
  repo.git('commit', '-m', 'fix: drop it');
  repo.write('a', 'new\n');
  const picker = await openPicker(repo, { canPick: true, amend: true });
  expect([await picker.diff('a'), await picker.toggle('a').diff('a')]).toEqual([
    ['-old'],
    ['-old', '+new'],
  ]);
});

test('a file that has gone since the snapshot says so', async () => {
  const repo = enterRepo();
  repo.write('a', 'new\n');
  const picker = await openPicker(repo);
  repo.remove('a');
  expect(await picker.diff('a')).toEqual(['a cannot be read.']);
});

test('the start of a diff has staged, marked and new files, and stores none of them', async () => {
  const repo = enterRepo({ a: 'old\n', b: 'old\n', c: 'old\n' });
  repo.stage('a', 'staged\n');
  for (const path of ['a', 'b', 'c', 'new']) repo.write(path, `edited ${path}\n`);
  const { changes, snapshot, selection } = (await openPicker(repo)).toggle('b', 'new');
  const objects = repo.git('count-objects');
  const diff = await changes.readDiffStart(snapshot, selection, ['a', 'b', 'new']);
  expect(diff.flatMap(({ hunks }) => hunks.match(/^\+\w.*/gm))).toEqual([
    '+staged',
    '+edited b',
    '+edited new',
  ]);
  expect(repo.git('count-objects')).toBe(objects);
});

test('a read that is no longer wanted stops', async () => {
  const repo = enterRepo({ a: 'old\n' });
  repo.write('a', 'new\n');
  const { changes, snapshot, file } = await openPicker(repo);
  const controller = new AbortController();
  const reading = changes.readHunks(snapshot, file('a'), controller.signal);
  controller.abort();
  await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
});

describe('one of two hunks is committed as git add would store it', () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const DIFF_SETTINGS = {
    ...{ 'diff.noprefix': 'true', 'diff.context': '9', 'diff.interHunkContext': '9' },
    ...{ 'color.ui': 'always', 'diff.suppressBlankEmpty': 'true', 'diff.external': 'false' },
  };
  test.each([
    ['CRLF', crlf],
    ['autocrlf', crlf, { 'core.autocrlf': 'true' }],
    ['CRLF that was committed before autocrlf', crlf, {}, { 'core.autocrlf': 'true' }],
    ['no last line end', (text) => text.trimEnd()],
    ['Latin-1', (text) => Buffer.from(text.replaceAll('\n', 'é\n'), 'latin1')],
    ['a clean filter', String, { 'filter.x.clean': 'tr a-z A-Z' }],
    ['textconv', String, { 'diff.x.textconv': 'tac' }],
    ['diff and colour settings', (text) => text.replace('8\n', '\n'), DIFF_SETTINGS],
  ])('with %s', async (_, encode, settings = {}, laterSettings = {}) => {
    const attributes = 'a filter=x diff=x\n';
    const repo = enterRepo({ a: encode(numbered(9)), '.gitattributes': attributes }, settings);
    for (const setting of Object.entries(laterSettings)) repo.git('config', ...setting);
    vi.stubEnv('GIT_DIFF_OPTS', '-u0');
    repo.stage('a', encode(numbered(9, { 9: 'last' })));
    const expected = readBytes(repo, ':a');
    repo.git('reset');
    const onDisk = Buffer.from(encode(numbered(9, { 1: 'first', 9: 'last' })));
    repo.write('a', onDisk);
    await (await (await openPicker(repo)).toggleHunks('a', 1)).commit();
    expect([readBytes(repo, 'HEAD:a'), repo.status()]).toEqual([expected, [' M a']]);
    expect(fs.readFileSync('a')).toEqual(onDisk);
  });
});

test('a staged hunk is left out and unstaged, beside an unstaged one that is taken', async () => {
  const repo = enterRepo({ a: numbered(20) });
  repo.stage('a', numbered(20, { 1: 'one', 10: 'ten' }));
  repo.write('a', numbered(20, { 1: 'one', 10: 'ten', 15: 'fifteen', 20: 'twenty' }));
  const picker = await (await openPicker(repo)).toggleHunks('a', 0, 2);
  expect((await picker.diff('a')).filter((row) => row.startsWith('+'))).toEqual([
    '+ten',
    '+fifteen',
  ]);
  await picker.commit();
  expect([repo.git('show', 'HEAD:a'), repo.git('show', ':a')]).toEqual([
    numbered(20, { 10: 'ten', 15: 'fifteen' }),
    numbered(20, { 10: 'ten', 15: 'fifteen' }),
  ]);
});

test('a rename can be committed without its edits', async () => {
  const repo = enterRepo({ a: numbered(20) });
  repo.git('mv', 'a', 'b');
  repo.stage('b', numbered(20, { 1: 'one' }));
  await (await (await openPicker(repo)).toggleHunks('b', 0)).commit();
  expect([repo.committed(), repo.status()]).toEqual(['R100 a b', [' M b']]);
});

test('for any three versions, the hunks add up to each of them, and no choice joins two lines', async () => {
  const repo = enterRepo({ start: '\n' });
  const line = fc.constantFrom('a\n', 'b\n', 'c\n', 'd\r\n', '\n', '-\n', '\\\n', '@@\n', '\xe9\n');
  const text = fc
    .tuple(fc.array(line, { minLength: 1, maxLength: 7 }), fc.constantFrom('', '', 'z'))
    .map(([lines, last]) => lines.join('') + last);
  const file = fc.record({
    versions: fc.tuple(text, text, text),
    clicks: fc.array(fc.nat(), { maxLength: 4 }),
  });
  const property = fc.asyncProperty(
    fc.noShrink(fc.array(file, { minLength: 20, maxLength: 20 })),
    async (files) => {
      for (const [step, command] of [['add', '.'], ['add', '.'], ['version']].entries()) {
        for (const [at, { versions }] of files.entries())
          repo.write(`${at}`, Buffer.from(versions[step], 'latin1'));
        repo.git(...command);
        if (step === 0) repo.git('commit', '--allow-empty', '-m', 'next');
      }
      const picker = await openPicker(repo);
      for (const changed of picker.snapshot.files) {
        const { versions, clicks } = files[changed.path];
        const { hunks } = await picker.hunks(changed.path);
        const build = (isToggled) =>
          writeWithHunks(
            picker.repository,
            picker.snapshot.head,
            changed,
            hunks.filter(isToggled).map(({ id }) => id),
          );
        expect(await build(({ isStaged }) => isStaged)).toBe(changed.inHead);
        expect(await build(({ isStaged }) => !isStaged)).toBe(changed.onDisk);
        picker.selection = AS_STAGED;
        await picker.toggleHunks(changed.path, ...clicks.map((click) => click % hunks.length));
        const isTaken = (hunk) => getHunkState(changed, hunk, picker.selection) === 'all';
        const built = readBytes(
          repo,
          (await build((hunk) => isTaken(hunk) !== hunk.isStaged)).slice(7),
        );
        const split = (content) => content.split(/(?<=\n)/).filter(Boolean);
        expect(versions.flatMap(split)).toEqual(expect.arrayContaining(split(built)));
        const growth = hunks
          .filter(isTaken)
          .reduce((sum, { added, removed }) => sum + added - removed, 0);
        expect(split(built).length).toBe(split(versions[0]).length + growth);
      }
    },
  );
  await holds(property, 1);
});
