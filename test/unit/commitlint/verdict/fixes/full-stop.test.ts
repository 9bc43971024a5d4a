import { expect, test } from 'vitest';
import { fix } from '../../../../support/convention.ts';

test.each([
  ['close it.', 'close it'],
  ['close it..', 'close it'],
  ['run git add .', 'run git add .'],
  ['allow cd ..', 'allow cd ..'],
])('%j becomes %j', async (subject, fixed) => {
  expect(await fix(`fix: ${subject}`)).toBe(`fix: ${fixed}`);
});

test.each([
  ['Why', 'Why.'],
  ['Why?', 'Why?'],
  ['See https://example.com/a', 'See https://example.com/a'],
])('where a body needs one, %j becomes %j', async (body, fixed) => {
  const rules = { 'body-full-stop': [2, 'always', '.'] };
  expect(await fix(`fix: it\n\n${body}`, { rules })).toBe(`fix: it\n\n${fixed}`);
});
