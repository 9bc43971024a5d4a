import { describe, expect, test } from 'vitest';
import { findOfferedFix, listVisibleProblems } from '../../../src/form/problems.ts';
import { reduce } from '../../../src/form/reduce.ts';
import { listVisibleFields } from '../../../src/form/fields.ts';
import { getFocus } from '../../../src/form/state.ts';
import { after, CONVENTION, judged, SCOPES, startedForm, typeAhead } from '../../support/form.ts';

const press = (form, ...names) =>
  names.reduce((state, name) => reduce(state, { kind: 'key', name }), form);
const typed = (input, state) => after(input, state).shown;
const error = (field, rule = 'a-rule') => ({ rule, level: 2, field, message: 'no' });
const withOptions = (options) =>
  startedForm({
    convention: { ...CONVENTION, formOptions: { ...CONVENTION.formOptions, ...options } },
  });

describe('starting', () => {
  const start = (fields, more) => startedForm({ start: { answers: { fields }, ...more } }).shown;

  test.each([
    [{}, 'type'],
    [{ subject: 'it' }, 'type'],
    [{ type: 'fix' }, 'scope'],
    [{ type: 'fix', subject: 'it' }, 'subject'],
  ])('with %j puts the focus on %s', (fields, focus) => {
    expect(getFocus(start(fields))).toBe(focus);
  });

  test('keeps earlier answers one undo away, and a notice until the next key', () => {
    const form = start({ type: 'fix' }, { earlier: { fields: { type: 'docs' } }, notice: 'Back.' });
    expect(form.view.notice).toBe('Back.');
    expect(press(form, 'undo')).toMatchObject({
      doc: { answers: { fields: { type: 'docs' } } },
      view: { notice: undefined },
    });
  });
});

describe('moving', () => {
  test('Tab visits every field in order, and both ends stop', () => {
    const order = ['type', 'scope', 'subject', 'body', 'breaking', 'issues', 'commit', 'commit'];
    const visited = order.map((_, count) => typed('\t'.repeat(count)).doc.panel.field);
    expect(visited).toEqual(order);
    expect(getFocus(press(typed(''), 'previous', 'previous'))).toBe('#files');
  });

  test('a field that the config skips is left out, unless it holds text', () => {
    const form = withOptions({ skip: ['body', 'issues'] }).shown;
    expect(listVisibleFields(form)).toEqual([
      '#files',
      'type',
      'scope',
      'subject',
      'breaking',
      'commit',
    ]);
    const filled = reduce(form, { kind: 'handled', answers: { fields: { body: 'why' } } });
    expect(listVisibleFields(filled)).toContain('body');
  });

  test('Enter passes over the scope of a type that takes none', () => {
    const scopes = { ...SCOPES, choices: [], need: 'forbidden' };
    expect(typed('fix\r', startedForm({ scopes })).doc.panel.field).toBe('subject');
  });

  test('Enter leaves an empty body, and starts a new line in one with text', () => {
    expect(typed('fix: it\r\r').doc.panel.field).toBe('breaking');
    expect(typed('fix: it\rwhy\rhow').doc).toMatchObject({
      panel: { field: 'body' },
      answers: { fields: { body: 'why\nhow' } },
    });
  });
});

describe('committing', () => {
  test('needs a verdict on the text as it stands', () => {
    expect(press(typeAhead('t', after('fix: i')).shown, 'commit').request).toBeUndefined();
    const passed = judged(after('fix: it'));
    expect(press(passed.shown, 'commit').request?.kind).toBe('commit');
    expect(press(typeAhead('s', passed).shown, 'commit').request).toBeUndefined();
  });

  test('a warning does not stop it', () => {
    const warned = judged(after('fix: it'), [{ ...error('subject'), level: 1 }]);
    expect(press(warned.shown, 'commit').request?.kind).toBe('commit');
  });

  test('an error stops it, and the focus goes to the first field at fault', () => {
    const refused = judged(after('fix: it'), [error('body'), error('scope')]);
    const form = press(refused.shown, 'commit');
    expect([form.request, getFocus(form)]).toEqual([undefined, 'scope']);
  });
});

describe('problems', () => {
  test('of a field that has not been reached show only after a try to commit', () => {
    const { shown } = judged(after('fix: it'), [error('body')]);
    expect(listVisibleProblems(shown)).toEqual([]);
    expect(listVisibleProblems(press(shown, 'commit'))).toMatchObject([error('body')]);
  });

  test('a fix is applied by its key, and can be undone', () => {
    const answers = { fields: { type: 'fix', subject: 'it' } };
    const fix = { field: 'subject', label: 'it', answers };
    const { shown } = judged(after('fix: It'), [error('subject')], [fix]);
    expect(findOfferedFix(shown)).toBe(fix);
    expect(press(shown, 'fix').doc.answers.fields.subject).toBe('it');
    expect(press(shown, 'fix', 'undo').doc.answers.fields.subject).toBe('It');
  });
});

describe('no text is lost', () => {
  test('undo takes back a word at a time', () => {
    const form = typed('t', after('two ', after('one ', after('fix: '))));
    expect(press(form, 'undo').doc.answers.fields.subject).toBe('one two ');
    expect(press(form, 'undo', 'undo').doc.answers.fields.subject).toBe('one ');
  });

  test('clearing the form can be undone', () => {
    const form = typed('fix(api): it');
    expect(press(form, 'clear').doc.answers.fields).toEqual({});
    expect(press(form, 'clear', 'undo').doc.answers).toEqual(form.doc.answers);
  });

  test('the later lines of a paste into the subject go to the body', () => {
    const form = reduce(typed('fix: '), { kind: 'paste', text: 'it\n\nwhy\nhow' });
    expect(form.doc.answers.fields).toMatchObject({ subject: 'it', body: 'why\nhow' });
    expect(form.request).toBeUndefined();
  });

  test("the editor's text replaces the answers, and undo brings them back", () => {
    const editing = press(typed('fix: it'), 'editor');
    expect(editing.request?.kind).toBe('editor');
    const answers = { fields: { type: 'docs', subject: 'edited' } };
    const edited = reduce(editing, { kind: 'handled', answers });
    expect([edited.request, edited.doc.answers]).toEqual([undefined, answers]);
    expect(press(edited, 'undo').doc.answers).toEqual(editing.doc.answers);
  });
});

test('a banner outlasts keys, until it is taken back by its name', () => {
  const form = press(reduce(typed(''), { kind: 'banner', name: 'a', text: 'Working' }), 'down');
  expect(form.view.banners.a).toBe('Working');
  expect(reduce(form, { kind: 'banner', name: 'a' }).view.banners.a).toBeUndefined();
});
