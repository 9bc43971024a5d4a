import { expect, test } from 'vitest';
import { movePathspecs, parsePathspecFile, splitPathspecs } from '../../../src/git/pathspecs.ts';

test.each([
  [['a.ts', '../b', ':(icase)c'], 'src', '', ['src/a.ts', 'b', ':(icase)src/c']],
  [['src/a.ts', 'b'], '', 'src', ['../src/a.ts', '../b']],
  [[':/a', ':(top)b', '/r/c'], 'src', '', [':/a', ':(top)b', '/r/c']],
  [[':!a'], 'src', '', ['src', ':!src/a']],
])('%j moves from "%s" to "%s"', (pathspecs, from, to, moved) => {
  expect(movePathspecs(pathspecs, from, to)).toEqual(moved);
});

test('on Windows, an absolute path stays, and backslashes divide folders', () => {
  const absolute = ['C:\\r\\a.ts', 'c:/r/a.ts', '\\\\host\\r\\a.ts', ':!C:\\r\\b.ts'];
  expect(movePathspecs([...absolute, '..\\b.ts'], 'src', '', 'win32')).toEqual([
    ...absolute,
    'b.ts',
  ]);
  expect(movePathspecs(['C:\\a'], 'src', '', 'linux')).toEqual(['src/C:\\a']);
});

test('a file of pathspecs is read as git reads it', () => {
  expect(parsePathspecFile('a\r\n"caf\\303\\251\\t"\n', false)).toEqual(['a', 'café\t']);
  expect(parsePathspecFile('a\nb\0"c"\0', true)).toEqual(['a\nb', '"c"']);
});

test('a long list is split for a Windows command line, and each part has the exclusions', () => {
  const paths = Array.from({ length: 2000 }, (_, at) => `a/folder/with/some/files/${at}.ts`);
  const lists = splitPathspecs([':!b', ...paths]);
  expect(lists.flatMap((list) => list.slice(0, -1))).toEqual(paths);
  for (const list of lists)
    expect([list.join(' ').length < 30_000, list.at(-1)]).toEqual([true, ':!b']);
});
