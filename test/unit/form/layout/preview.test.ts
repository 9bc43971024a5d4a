import { expect, test } from 'vitest';
import { fitPreview } from '../../../../src/form/layout/preview.ts';

const SYMBOLS = { ellipsis: '…', right: '→', dot: '·' };
/** In a window of 24 columns, a row holds 20. */
const preview = (lines, height) =>
  fitPreview(lines.join('\n'), 24, height, SYMBOLS).map(({ text }) => text);
const HEADER = 'fix: a header that needs two rows';

test('a body line that is wider than the window takes one row, and is cut', () => {
  const body = ['a line that was wrapped at the limit', 'and another that is just as long', 'end'];
  expect(preview(['fix: it', '', ...body], 24)).toEqual([
    'fix: it',
    '',
    'a line that was wra…',
    'and another that is…',
    'end',
  ]);
});

test('the header stays whole, and the middle of a tall body gives way', () => {
  expect(preview([HEADER, '', 'a', 'b', 'c', 'd', 'Refs: #1'], 5)).toEqual([
    'fix: a header that ',
    'needs two rows',
    '',
    '… 4 more lines',
    'Refs: #1',
  ]);
});

test.each([
  [3, ['fix: a header that ', 'needs two rows', '… 2 more lines']],
  [2, ['fix: a header that ', 'needs two rows']],
  [1, ['fix: a header that …']],
  [0, []],
])('in %i rows, the header comes before the body', (height, rows) => {
  expect(preview([HEADER, '', 'why'], height)).toEqual(rows);
});

test('escape codes are shown as text', () => {
  expect(preview(['\x1b[2Ja', '\x1b[2Jb'], 2)).toEqual(['^[[2Ja', '^[[2Jb']);
});
