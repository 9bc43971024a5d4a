import { expect, test } from 'vitest';
import { createProject } from './real-tools.ts';

test('a misspelled note that says "none" is not repaired into a major release', async () => {
  const { messages } = await createProject({ '.releaserc': {} }).analyze(
    'fix: x\n\nBREAKING-CHANGE: none',
  );
  expect(messages[0].level).toBe('patch');
  expect(messages[0].warnings.map(({ rule }) => rule)).not.toContain('release-note-spelling');
});
