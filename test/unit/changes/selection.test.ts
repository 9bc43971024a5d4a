import { describe, expect, test } from 'vitest';
import {
  AS_STAGED,
  carrySelection,
  getFileState,
  getFilesState,
  getHunkState,
  listSelected,
  resetFile,
  toggleFiles,
  toggleHunk,
} from '../../../src/changes/selection.ts';
import { createFile, createSnapshot, DIFF, toggleFile } from './files.ts';

const snapshot = createSnapshot(['staged 1 2 2', 'part 1 2 3', 'unstaged 1 1 2', 'new - - 1']);
const [staged, part, unstaged] = snapshot.files;
const listStates = (selection, { files } = snapshot) =>
  files.map((file) => getFileState(file, selection)).join(' ');
const listHunkStates = (selection) =>
  DIFF.hunks.map((hunk) => getHunkState(part, hunk, selection)).join(' ');
const toggleHunks = (...indexes) =>
  indexes.reduce(
    (selection, at) => toggleHunk(snapshot, selection, part, DIFF, DIFF.hunks[at]),
    AS_STAGED,
  );

/** The selections after each of three toggles. */
function toggleThrice(toggle, selection = AS_STAGED) {
  return [1, 2, 3].map(() => (selection = toggle(selection)));
}

test('a staged file is left out by one toggle, and two leave no trace', () => {
  const [once, twice] = toggleThrice((selection) => toggleFile(snapshot, selection, staged));
  expect([listSelected(snapshot, AS_STAGED), listSelected(snapshot, once)]).toEqual([
    [staged, part],
    [part],
  ]);
  expect(twice).toBe(AS_STAGED);
});

test('a partly staged file goes to whole, to none, and back', () => {
  const selections = toggleThrice((selection) => toggleFile(snapshot, selection, part));
  expect(selections.map((each) => getFileState(part, each))).toEqual(['all', 'none', 'some']);
});

test('a file with chosen hunks goes back to those hunks', () => {
  const selections = toggleThrice(
    (selection) => toggleFile(snapshot, selection, part),
    toggleHunks(2),
  );
  expect(selections.map(listHunkStates)).toEqual(['all all all', 'none none none', 'all none all']);
});

test('many files are first all selected, then taken whole, then left out', () => {
  const selections = toggleThrice((selection) => toggleFiles(snapshot, selection, snapshot.files));
  expect(selections.map((each) => listStates(each))).toEqual([
    'all some all all',
    'all all all all',
    'none none none none',
  ]);
  expect(selections.map((each) => getFilesState(snapshot.files, each))).toEqual([
    'some',
    'all',
    'none',
  ]);
});

test('nothing is toggled where files cannot be picked', () => {
  expect(toggleFile({ ...snapshot, canPick: false }, AS_STAGED, staged)).toBe(AS_STAGED);
});

test('an edit of staged lines comes and goes with those lines', () => {
  expect(listHunkStates(toggleHunks(1, 0))).toBe('none none none');
  expect(listHunkStates(toggleHunks(0, 1))).toBe('all all none');
});

test('all hunks are the whole file, and the staged ones are the index', () => {
  expect(toggleHunks(1, 2).get('part')).toEqual({ take: 'whole' });
  expect([toggleHunks(2, 2), resetFile(toggleHunks(2), 'part')]).toEqual([AS_STAGED, AS_STAGED]);
});

test.each([
  ['a file that became a folder', ['a 1 1 -', 'a/x - - 1', 'ab - - 1'], [1], 'all all none'],
  ['and its deletion taken back', ['a 1 1 -', 'a/x - - 1'], [1, 0], 'none none'],
  ['a folder that became a file', ['d/x 1 - -', 'd/y 1 - -', 'd - 1 1'], [0], 'none all none'],
  [
    'an old name that is used again',
    [createFile('b 1 1 1', { oldPath: 'a' }), 'a - - 2'],
    [1, 0],
    'none none',
  ],
])('files that share a name follow each other: %s', (_, files, toggled, states) => {
  const shared = createSnapshot(files);
  const selection = toggled.reduce(
    (each, at) => toggleFile(shared, each, shared.files[at]),
    AS_STAGED,
  );
  expect(listStates(selection, shared)).toBe(states);
});

describe('a selection that is carried to a new snapshot', () => {
  const selection = toggleFile(snapshot, toggleHunks(2), unstaged);

  test('stays the same object where its files do', () => {
    const now = createSnapshot([...snapshot.files, 'other - - 1']);
    expect(carrySelection(now, selection).selection).toBe(selection);
  });

  test('loses the hunks of a changed file, and says so', () => {
    expect(carrySelection(createSnapshot(['part 1 2 4', 'unstaged 1 1 3']), selection)).toEqual({
      selection: new Map([['unstaged', { take: 'whole' }]]),
      notice: 'part has changed, so its marked hunks were dropped.',
    });
  });

  test('forgets files that are gone, and all where a merge has begun', () => {
    expect(carrySelection(createSnapshot([]), selection).selection).toBe(AS_STAGED);
    expect(carrySelection({ ...snapshot, canPick: false }, selection)).toEqual({
      selection: AS_STAGED,
      notice: expect.stringContaining('dropped'),
    });
  });
});

test('the selected files stay the same array while another selection is listed too', () => {
  const first = listSelected(snapshot, AS_STAGED);
  listSelected(snapshot, toggleFile(snapshot, AS_STAGED, staged));
  expect(listSelected(snapshot, AS_STAGED)).toBe(first);
});
