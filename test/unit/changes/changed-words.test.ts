import { expect, test } from 'vitest';
import { findChangedWords } from '../../../src/changes/changed-words.ts';
import { createFileDiff } from '../../../src/changes/file-diff.ts';
import { EMPTY_PATCH, parsePatch, placeEdits } from '../../../src/changes/patch.ts';

/** The rows of a patch, with the changed words in brackets. */
function highlight(rows) {
  const bytes = Buffer.from(`@@ -1 +1 @@\n${rows.join('\n')}\n`).toString('latin1');
  const diff = createFileDiff([], placeEdits(EMPTY_PATCH, parsePatch(bytes)));
  return diff.lines.map(({ text }, at) =>
    findChangedWords(diff, at).reduceRight(
      (rest, [start, end]) =>
        `${rest.slice(0, start)}[${rest.slice(start, end)}]${rest.slice(end)}`,
      text,
    ),
  );
}

test.each([
  [
    ['-const TTL = 60;', '+const TTL = 300;'],
    ['const TTL = [60];', 'const TTL = [300];'],
  ],
  [
    ['-say one two to all', '+say three four to all'],
    ['say [one two] to all', 'say [three four] to all'],
  ],
  [
    ['-f(a)', '+f(a, b)', '+more'],
    ['f(a)', 'f(a[, b])', 'more'],
  ],
  [
    ['-je prends le café 👩‍👧', '+je prends le thé 👩‍👦'],
    ['je prends le [café 👩‍👧]', 'je prends le [thé 👩‍👦]'],
  ],
  [
    ['-return check(user);', '+const key = await read(name);'],
    ['return check(user);', 'const key = await read(name);'],
  ],
])('the changed words of %j', (rows, highlighted) => {
  expect(highlight(rows)).toEqual(highlighted);
});

test.each(['word ', 'né ', '日本 '])(
  'a change far into a line of "%s" is in the part that is kept',
  (word) => {
    const start = word.repeat(50_001);
    const [removed, added] = highlight([`-${start}old end`, `+${start}new end`]);
    expect(removed).toMatch(new RegExp(`^\\.{3}[${word}]{30,100}\\[old\\] end$`));
    expect(added).toBe(removed.replace('[old]', '[new]'));
  },
);
