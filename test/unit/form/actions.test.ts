import { expect, test } from 'vitest';
import { listActions } from '../../../src/form/actions.ts';
import { KEY_TABLE } from '../../../src/form/key-table.ts';
import { after, judged } from '../../support/form.ts';

test.each(['?', '\x1bOP', 'fix: ?', 'fix: it\r?', 'fix: it\x1bOP'])('%j opens the list', (keys) => {
  expect(after(keys).shown.actions).toEqual({ query: '', highlight: 0 });
});

test.each(['why?', '?? is an operator', '?. stops at null'])('%j stays text', (subject) => {
  const { actions, answers } = after(`fix: ${subject}`).shown;
  expect([actions, answers.fields.subject]).toEqual([undefined, subject]);
});

test.each([
  ['editor', 'editor'],
  ['diff', 'diff'],
  ['cancel', 'cancel'],
])('typing %s and Enter runs it', (typed, name) => {
  expect(after(`?${typed}\r`).settled).toMatchObject({ actions: undefined, request: { name } });
});

test('an action waits for the verdict, as its key does', () => {
  const waiting = after('fix: it\r?commit\r');
  expect(waiting.settled.request).toBeUndefined();
  expect(judged(waiting).settled.request).toEqual({ name: 'commit' });
});

test('the co-author action starts a line with @ in Issues', () => {
  const { focus, answers } = after('fix: it\r?co-a\r').shown;
  expect([focus, answers.fields.issues]).toEqual(['issues', '@']);
});

test('another key closes the list and does nothing else, but Ctrl-C still cancels', () => {
  expect(after('fix: it\x1bOP\t').shown).toMatchObject({ actions: undefined, focus: 'subject' });
  expect(after('fix: it\x1bOP\x03').shown.request).toEqual({ name: 'cancel' });
});

test('a filter that matches nothing runs nothing', () => {
  expect(listActions(after('?zzz').shown)).toEqual([]);
  expect(after('?zzz\r').shown).toMatchObject({ actions: undefined, focus: 'type' });
});

test('no two keys share an input', () => {
  const inputs = KEY_TABLE.flatMap(({ inputs = [] }) => inputs);
  expect(inputs).toEqual([...new Set(inputs)]);
});
