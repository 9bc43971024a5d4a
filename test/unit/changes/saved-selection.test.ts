import { expect, test } from 'vitest';
import {
  DAMAGED_SELECTION,
  fromFormat2,
  isSavedSelection,
  restoreSelection,
  saveSelection,
} from '../../../src/changes/saved-selection.ts';
import { AS_STAGED, toggleHunk } from '../../../src/changes/selection.ts';
import { createSnapshot, DIFF, toggleFile } from './files.ts';

const FILES = ['staged 1 2 2', 'part 1 2 3', '__proto__ - - 1'];
const snapshot = createSnapshot(FILES);
const [staged, part, untracked] = snapshot.files;
const marks = toggleFile(snapshot, toggleFile(snapshot, AS_STAGED, staged), untracked);
const selection = toggleHunk(snapshot, marks, part, DIFF, DIFF.hunks[2]);
const saved = JSON.parse(JSON.stringify(saveSelection(snapshot, selection)));

test('a selection comes back from JSON, without taking in a file that is new', () => {
  expect(isSavedSelection(saved)).toBe(true);
  expect(restoreSelection(createSnapshot([...FILES, '.env - - 1']), saved)).toEqual({ selection });
  expect(saveSelection(snapshot, AS_STAGED)).toBeUndefined();
});

test.each([
  ['another file is staged', createSnapshot([...FILES, 'a - 1 1'])],
  ['a file is staged anew', createSnapshot(FILES.with(0, 'staged 1 3 3'))],
  ['HEAD has moved', { ...snapshot, head: 'other' }],
  ['a merge has begun', { ...snapshot, canPick: false }],
])('it does not come back where %s', (_, now) => {
  expect(restoreSelection(now, saved)).toEqual({
    selection: AS_STAGED,
    notice: expect.stringContaining('dropped'),
  });
});

test('the hunks of a file that has been edited since are dropped', () => {
  expect(restoreSelection(createSnapshot(FILES.with(1, 'part 1 2 4')), saved)).toEqual({
    selection: marks,
    notice: expect.stringContaining('part has changed'),
  });
});

test('a marked file that no longer has a change is named', () => {
  const { notice } = restoreSelection(createSnapshot(FILES.slice(0, 2)), saved);
  expect(notice).toBe('The marked changes of __proto__ are gone.');
});

test('marks that could not be read are not passed over in silence', () => {
  expect(restoreSelection(snapshot, DAMAGED_SELECTION).notice).toContain('damaged');
});

test('the marks of format 2 come back', () => {
  const old = fromFormat2(JSON.parse('{ "staged": false, "__proto__": true, "gone": true }'));
  expect(restoreSelection(snapshot, old).selection).toEqual(marks);
});

test.each([null, { a: true }, { ...saved, whole: [1] }, { ...saved, hunks: [{ path: 'a' }] }])(
  '%j is no saved selection',
  (value) => expect(isSavedSelection(value)).toBe(false),
);
