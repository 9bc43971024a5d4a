import { expect, test } from 'vitest';
import { fix } from '../../../../support/convention.ts';

const rules = {
  'body-max-line-length': [2, 'always', 20],
  'footer-max-line-length': [2, 'always', 20],
};

test('only the long lines of prose change', async () => {
  expect(
    await fix(
      'fix: it\n\nshort  \n\n\none two three four five six\n\nBREAKING-CHANGE: all of it is gone',
      { rules },
    ),
  ).toBe(
    'fix: it\n\nshort  \n\n\none two three four\nfive six\n\nBREAKING-CHANGE: all\nof it is gone',
  );
});

test.each([
  '\tone two three four five six',
  '~~~\none two three four five six\n~~~',
  '| one two | three four five |',
  'one two    three four    five',
  '$ npm run one two three four',
  'const one = two(three, four);',
  '[one two three four five](six.md)',
  '`one two three four five six`',
  'Reviewed-on: one two three four',
])('%j is never wrapped', async (body) => {
  expect(await fix(`fix: it\n\n${body}`, { rules })).toBe(`fix: it\n\n${body}`);
});
