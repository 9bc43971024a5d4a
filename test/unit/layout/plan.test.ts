import { describe, expect, test } from 'vitest';
import { advance } from '../../../src/form/typeahead.ts';
import { planFrame } from '../../../src/layout/plan.ts';
import { after, judged, SCOPES, startedForm } from '../../support/form.ts';

const SYMBOLS = { ellipsis: '…', right: '→', dot: '·' };
const plan = ({ shown }, rows = 24, columns = 80) =>
  planFrame({ ...shown, size: { columns, rows } }, SYMBOLS);
/** Names each row: a field by its label, and any other by its kind. */
const outline = (...args) =>
  plan(...args)
    .rows.map((row) => row.label || row.kind)
    .join(' ');
const listTexts = ({ rows }, wanted) =>
  rows.filter(({ kind }) => kind === wanted).map((row) => row.text ?? row.value);
const error = (field, message = 'no') => ({ rule: 'a-rule', level: 2, field, message });
const withBanner = (state, name, text) => advance(state, { kind: 'banner', name, text });

describe('a short window', () => {
  test.each([
    [14, 'status blank Type Scope Subject Body Breaking Issues Commit blank preview blank keys'],
    [13, 'status Type Scope Subject Body Breaking Issues Commit blank preview blank keys'],
    [11, 'status Type Scope Subject Body Breaking Issues Commit preview keys'],
    [10, 'Type Scope Subject Body Breaking Issues Commit preview keys'],
    [5, 'Scope Subject Body keys'],
    [3, 'Subject keys'],
    [1, 'Subject'],
  ])('of %i rows shows: %s', (rows, expected) => {
    expect(outline(after('fix: it'), rows)).toBe(expected);
  });

  test('keeps a field with a problem before a nearer one', () => {
    const state = judged(after('fix: it\r\r'), [error('type')]);
    expect(outline(state, 5)).toBe('Type problem Breaking keys');
  });

  test('keeps all of a long header before the status line', () => {
    const frame = plan(after(`fix: ${'word '.repeat(7)}end`), 13, 40);
    expect(listTexts(frame, 'preview').join('')).toBe(`fix: ${'word '.repeat(7)}end`);
    expect(listTexts(frame, 'status')).toEqual([]);
  });
});

test('a long list scrolls with its highlight, and says where that is', () => {
  const choices = Array.from({ length: 40 }, (_, at) => ({ value: `s${at + 1}` }));
  const opened = after('fix\r', startedForm({ scopes: { ...SCOPES, choices, need: 'required' } }));
  const frame = plan(after('\x1b[B'.repeat(19), opened), 40);
  const values = listTexts(frame, 'choice');
  expect([values.length, values[0], values.at(-1)]).toEqual([11, 's15', 's25']);
  expect(frame.rows.filter((row) => row.highlighted)).toMatchObject([{ value: 's20' }]);
  expect(listTexts(frame, 'position')).toEqual(['20 of 40']);
});

describe('the cursor', () => {
  test('counts a wide character as two columns', () => {
    expect(plan(after('fix: 日本x\x1b[D')).cursor).toEqual({ x: 13 + 4, y: 4 });
  });

  test('stays in sight in a body that is taller than its room', () => {
    const body = Array.from({ length: 30 }, (_, at) => `row ${at}`).join('\r');
    const { rows, cursor } = plan(after(`fix: it\r${body}${'\x1b[A'.repeat(15)}`), 10);
    expect([rows[cursor.y].text, cursor.x]).toEqual(['row 14', 13 + 6]);
  });
});

test('a field without the focus shows its first line, and counts the rest', () => {
  const { rows } = plan(after('fix: it\rwhy\rhow\rwhen\t'));
  expect(rows.find(({ label }) => label === 'Body')).toMatchObject({
    state: 'done',
    text: 'why',
    placeholder: ' +2 lines',
  });
});

test("a very long problem is cut, and keeps its rule's name", () => {
  const frame = plan(judged(after('fix: it'), [error('subject', 'word '.repeat(1000))]));
  expect(listTexts(frame, 'problem').join('')).toMatch(/^(word ){30}.{1,60}… \(a-rule\)$/);
});

test('a window that is too narrow asks to be widened', () => {
  expect(plan(startedForm(), 24, 29).rows).toEqual([{ kind: 'notice', text: 'Widen the window' }]);
});

test('a narrow window wraps the help, and scrolling reaches every word of it', () => {
  const press = (state, name) => advance(state, { kind: 'key', name });
  const size = { columns: 40, rows: 12 };
  let state = press(advance(startedForm(), { kind: 'resize', size }), 'help');
  const whole = listTexts(plan(state, 50, 120), 'help').join(' ');
  const read = () => listTexts(plan(state, size.rows, size.columns), 'help');
  const seen = read();
  for (let next; (next = press(state, 'down')).shown.help !== state.shown.help;) {
    state = next;
    seen.push(read().at(-1));
  }
  expect(seen.join(' ')).toBe(whole);
  expect(Math.max(...seen.map((text) => text.length))).toBeLessThanOrEqual(26);
  expect(listTexts(plan(state, 50, 120), 'help').join(' ')).toBe(whole);
});

describe('guidance', () => {
  const LINES = ['Say why.', '', 'Name the \x1b[2Jticket.', 'x'.repeat(100)];
  const plain = withBanner(after('fix: it'), 'config', 'A warning.');
  const guided = withBanner(plain, 'guidance', LINES.join('\n'));

  test('stands line by line between the preview and the other banners', () => {
    expect(outline(guided)).toMatch(/ preview blank (guidance ){4}notice keys$/);
    expect(listTexts(plan(guided), 'guidance')).toEqual([
      'Say why.',
      '',
      'Name the ^[[2Jticket.',
      `${'x'.repeat(77)}…`,
    ]);
  });

  test('is the first to give way', () => {
    expect(listTexts(plan(guided, 17), 'guidance')).toEqual(['Say why.', '… 3 more lines']);
    for (const rows of [16, 15, 10]) expect(plan(guided, rows)).toEqual(plan(plain, rows));
  });
});
