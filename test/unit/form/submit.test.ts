import { describe, expect, test } from 'vitest';
import { listSelectedFiles } from '../../../src/form/files/list.ts';
import { submit } from '../../../src/form/submit.ts';
import { undo } from '../../../src/form/undo.ts';
import { FIELD } from '../../../src/message/fields.ts';
import { after, judged } from '../../support/form.ts';
import { createSnapshot } from '../changes/files.ts';

const ERROR = { rule: 'trailer-exists', level: 2, field: 'issues', message: 'needs a Change-Id' };
const typeAndJudge = (input, problems) => judged(after(input), problems).settled;

describe('a good message', () => {
  const withFile = (file) => ({
    ...typeAndJudge('fix: it'),
    mayBeEmpty: false,
    snapshot: createSnapshot([file]),
  });

  test('is committed with a staged file', () => {
    expect(submit(withFile('a 1 2 2')).request).toEqual({ name: 'commit' });
  });

  test('goes to Files while no file is marked', () => {
    const { request, focus, notice } = submit(withFile('a 1 1 2'));
    expect([request, focus, notice]).toEqual([
      undefined,
      FIELD.files,
      expect.stringContaining('Mark'),
    ]);
  });
});

test('a second Ctrl-S leaves a refused message to a hook only if it is unchanged', () => {
  const cleanupOptions = { hookMayComplete: true };
  const refused = submit({ ...typeAndJudge('fix: it', [ERROR]), cleanupOptions });
  expect([refused.request, submit(refused).request]).toEqual([undefined, { name: 'commit' }]);
  const { refusedAnswers } = refused;
  const changed = { ...typeAndJudge('fix: that', [ERROR]), cleanupOptions, refusedAnswers };
  expect(submit(changed).request).toBeUndefined();
});

test('Ctrl-Z brings back no hunks of a file that has changed since', () => {
  const form = after('fix: it').settled;
  const hunks = { toggled: ['unstaged 0'], stamp: 'older', lines: { added: 1, removed: 0 } };
  const step = { selection: new Map([['a', { take: 'hunks', hunks }]]) };
  const undone = undo({ ...form, snapshot: createSnapshot(['a 1 1 2']), undo: [step] });
  expect(listSelectedFiles(undone)).toEqual([]);
});
