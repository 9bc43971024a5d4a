import { expect, test } from 'vitest';
import { showActions } from '../../../src/form/actions.ts';
import { KEY_TABLE } from '../../../src/form/key-table.ts';
import { after, answered, typeAhead } from '../../support/form.ts';

test.each(['?', '\x1bOP', 'fix: ?', 'fix: it\r?', 'fix: it\x1bOP'])('%j opens the list', (keys) => {
  expect(after(keys).shown.view.actions).toEqual({ query: '', cursor: 0 });
});

test.each(['why?', '?? is an operator', '?. stops at null'])('%j stays text', (subject) => {
  const { view, doc } = after(`fix: ${subject}`).shown;
  expect([view.actions, doc.answers.fields.subject]).toEqual([undefined, subject]);
});

test.each([
  ['editor', 'editor'],
  ['diff', 'diff'],
  ['cancel', 'cancel'],
])('typing %s and Enter runs it', (typed, name) => {
  expect(after(`?${typed}\r`).settled).toMatchObject({
    view: { actions: undefined },
    request: { kind: name },
  });
});

test('an action waits for the verdict, as its key does', () => {
  const waiting = typeAhead('fix: it\r?commit\r');
  expect(waiting.settled.request).toBeUndefined();
  expect(answered(waiting).settled.request?.kind).toBe('commit');
});

test('the co-author action starts a line with @ in Issues', () => {
  const { panel, answers } = after('fix: it\r?co-a\r').shown.doc;
  expect([panel.field, answers.fields.issues]).toEqual(['issues', '@']);
});

test('another key closes the list and does nothing else, but Ctrl-C still cancels', () => {
  expect(after('fix: it\x1bOP\t').shown).toMatchObject({
    view: { actions: undefined },
    doc: { panel: { field: 'subject' } },
  });
  expect(after('fix: it\x1bOP\x03').shown.request).toEqual({ kind: 'cancel' });
});

test('a filter that matches nothing runs nothing', () => {
  const { shown } = after('?zzz');
  expect(showActions(shown, shown.view.actions).rows).toEqual([]);
  expect(after('?zzz\r').shown).toMatchObject({
    view: { actions: undefined },
    doc: { panel: { field: 'type' } },
  });
});

test('no two keys share an input', () => {
  const inputs = KEY_TABLE.flatMap(({ inputs = [] }) => inputs);
  expect(inputs).toEqual([...new Set(inputs)]);
});
