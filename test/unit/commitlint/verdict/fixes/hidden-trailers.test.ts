import { expect, test } from 'vitest';
import { fix } from '../../../../support/convention.ts';

test('trailers below a reference get their own paragraph', async () => {
  const rules = { 'trailer-exists': [2, 'always', 'Change-Id:'] };
  expect(await fix('fix: it\n\nCloses #1\nChange-Id: I1', { rules })).toBe(
    'fix: it\n\nCloses #1\n\nChange-Id: I1',
  );
});
