import { describe, expect, test } from 'vitest';
import { listSelectedFiles } from '../../../src/form/files/list.ts';
import { advance } from '../../../src/form/typeahead.ts';
import { after, answered, startedForm, typeAhead } from '../../support/form.ts';
import { createSnapshot, DIFF } from '../changes/files.ts';

const [COMMIT, UNDO, BACK, RIGHT, DOWN] = ['\x13', '\x1a', '\x1b[Z', '\x1b[C', '\x1b[B'];
const ERROR = { rule: 'trailer-exists', level: 2, field: 'issues', message: 'needs a Change-Id' };
const showing = (files, more) =>
  createSnapshot(files, { isComplete: true, nestedRepositories: [], ...more });
const listMarked = ({ shown }) => listSelectedFiles(shown).map(({ path }) => path);

describe('a good message', () => {
  test('is committed with a staged file', () => {
    expect(after(`fix: it${COMMIT}`).settled.request).toMatchObject({
      kind: 'commit',
      verdict: { text: 'fix: it' },
    });
  });

  test('goes to Files while no file is marked', () => {
    const { request, doc, view } = after(
      `\tfix: it${COMMIT}`,
      startedForm({ snapshot: showing(['a 1 1 2']) }),
    ).settled;
    expect([request, doc.panel.kind, view.notice]).toEqual([
      undefined,
      'files',
      expect.stringContaining('Mark'),
    ]);
  });
});

test('a second Ctrl-S leaves a refused message to a hook only if it is unchanged', () => {
  const state = startedForm({
    setup: { hookMayComplete: true },
    answers: { verdict: () => ({ text: 'text', problems: [ERROR], fixes: [] }) },
  });
  const refused = after(`fix: it${COMMIT}`, state);
  expect(refused.settled.request).toBeUndefined();
  expect(after(COMMIT, refused).settled.request.kind).toBe('commit');
  expect(after(`#1${COMMIT}`, refused).settled.request).toBeUndefined();
});

describe('a repository that has changed', () => {
  test('holds the commit, and a second Ctrl-S that was pressed before the change showed', () => {
    const asked = after(COMMIT + COMMIT, after('fix: it'));
    const held = answered(advance(asked, { kind: 'handled', snapshot: showing(['a.js 1 3 3']) }));
    expect(held.settled.request).toBeUndefined();
    expect(held.shown.view.notice).toBe('a.js has changed. Check the form, then press Ctrl-S.');
    expect(after(COMMIT, held).settled.request.kind).toBe('commit');
  });

  test('does not slip into a commit that has been asked for', () => {
    const pressed = typeAhead(`s${COMMIT}`, advance(after('fix: it'), { kind: 'refresh' }));
    const read = answered(pressed, { snapshot: () => showing(['a.js 1 3 3']), verdict: undefined });
    const { request, known } = answered(read).settled;
    expect([request.kind, known.snapshot.files[0].inIndex]).toEqual(['commit', '100644 2']);
  });

  test('holds a Ctrl-S that was waiting for the list of files', () => {
    const state = after(
      'fix: it',
      startedForm({ snapshot: showing(['a 1 2 2'], { isComplete: false }) }),
    );
    const pressed = typeAhead(`${BACK.repeat(3)}${COMMIT}`, state);
    const held = answered(pressed, { snapshot: () => showing(['a 1 2 2', 'b 1 2 2']) });
    expect(held.settled.request).toBeUndefined();
    expect(held.shown.view.notice).toMatch(/^b is now in the commit\./);
  });
});

describe('Ctrl-Z', () => {
  const open = () =>
    startedForm({
      snapshot: showing(['a 1 1 2', 'b 1 1 2']),
      answers: { diff: () => ({ ...DIFF, lines: [] }) },
    });

  test('restores the marks', () => {
    const marked = after(`${DOWN} ${DOWN} `, open());
    expect(listMarked(marked)).toEqual(['a', 'b']);
    expect(listMarked(after(UNDO, marked))).toEqual(['a']);
  });

  test('brings back no hunks of a file that has changed since', () => {
    const unmarked = after(`${DOWN}${RIGHT}${DOWN}${DOWN}  `, open());
    expect(listMarked(after(UNDO, unmarked))).toEqual(['a']);
    const changed = advance(unmarked, { kind: 'handled', snapshot: showing(['a 1 1 3']) });
    expect(listMarked(after(UNDO, changed))).toEqual([]);
  });
});
