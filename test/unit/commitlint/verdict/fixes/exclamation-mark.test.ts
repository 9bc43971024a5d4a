import { expect, test } from 'vitest';
import { fix } from '../../../../support/convention.ts';

test.each([
  ['always', 'feat: it\n\nBREAKING CHANGE: gone', 'feat!: it\n\nBREAKING CHANGE: gone'],
  ['always', 'feat: it', 'feat: it'],
  ['never', 'feat!: it\n\nBREAKING CHANGE: gone', 'feat: it\n\nBREAKING CHANGE: gone'],
  ['never', 'feat!: it', 'feat!: it'],
])('under "%s", %j becomes %j', async (when, message, fixed) => {
  expect(await fix(message, { rules: { 'subject-exclamation-mark': [2, when] } })).toBe(fixed);
});
