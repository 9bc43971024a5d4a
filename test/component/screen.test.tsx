import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { ASCII } from '../../components/theme.ts';
import { getBuffer, listVisibleFields } from '../../src/form/fields.ts';
import { advance } from '../../src/form/typeahead.ts';
import { decodeKeys } from '../../src/terminal/decode-keys.ts';
import { after, answered, judged, SCOPES, startedForm } from '../support/form.ts';
import { holds, line, lines } from '../support/property.ts';
import { draw, drawFrame } from './support/draw.tsx';

const problem = { rule: 'subject-case', level: 2, field: 'subject', message: 'no capital' };

test('a problem and its fix stand under their field', () => {
  const state = judged(
    after('feat(api): Add it'),
    [problem],
    [{ field: 'subject', label: 'add it', answers: { fields: {} } }],
  );
  expect(draw(state)).toEqual([
    ' main',
    '',
    ' ✔ Files     a.js',
    ' ✔ Type      feat',
    ' ✔ Scope     api',
    ` ❯ Subject   Add it${'8/72'.padStart(59)}`,
    '             ^R → add it',
    '             ✖ no capital (subject-case)',
    '   Body',
    '   Breaking',
    '   Issues',
    '   Commit',
    '',
    ' │ the text',
    '',
    ' ↵ next   ^S commit   ^R fix   ⇧⇥ back   ^O editor   ^L actions',
  ]);
});

test('a list shows what matches, described, with the reason for a suggestion', () => {
  const suggested = answered(startedForm(), {
    'type-ranking': () => [{ value: 'fix', reason: '3 staged files' }],
  });
  expect(draw(after('f', suggested)).slice(3, 6)).toEqual([
    ' ❯ Type      f',
    '           › fix       about fix · 3 staged files',
    '             feat      about feat',
  ]);
});

test('in a short window, the preview and the idle fields give way', () => {
  const state = judged(after('fix: It', startedForm({ size: { columns: 40, rows: 5 } })), [
    problem,
  ]);
  expect(draw(state, ASCII).map((row) => row.slice(0, 12))).toEqual([
    '   Scope',
    ' > Subject  ',
    '     x no ca',
    ' enter next ',
  ]);
});

test('the counter moves right for a text that fills its row', () => {
  const subject = 'x'.repeat(76);
  const state = after(`fix: ${subject}`, startedForm({ size: { columns: 100, rows: 24 } }));
  expect(draw(state)[5]).toBe(` ❯ Subject   ${subject}  81/72`);
});

test('any keys, pastes and resizes leave a valid form inside its window', () => {
  const control = [
    '\r',
    '\t',
    '\x1b[Z',
    '\x7f',
    '\x1b\r',
    '\x1bOP',
    '\x1b[5~',
    '\x1b[6~',
    '\x1b[3~',
    '\x1bb',
    '\x1bf',
    ...[...'ABCD'].map((end) => `\x1b[${end}`),
    ...'\x01\x05\x0b\x15\x17\x18\x1a\x12\x13',
  ];
  const keys = (input) => decodeKeys(input, true).keys;
  const step = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...control).map(keys) },
    { weight: 2, arbitrary: line.map(keys) },
    lines.map((text) => [{ kind: 'paste', text: `${text}\t\x1b[31m` }]),
    fc
      .record({ columns: fc.integer({ min: 1, max: 100 }), rows: fc.integer({ min: 1, max: 40 }) })
      .map((size) => [{ kind: 'resize', size }]),
  );
  const verdict = () => ({ text: 'the text', problems: [problem], fixes: [] });
  holds(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      let state = startedForm();
      for (const actions of steps) {
        state = answered(actions.reduce(advance, state), { verdict, guess: () => [] });
        const { text, cursor } = getBuffer(state.shown);
        expect(listVisibleFields(state.shown)).toContain(state.shown.doc.panel.field);
        expect(cursor).toBeLessThanOrEqual(text.length);
      }
      const { size } = state.shown.view;
      const { lines: rows, cursor } = drawFrame(state);
      expect(rows.join('')).not.toMatch(/[\0-\x1f\x7f-\x9f]/);
      expect(rows.filter((row) => stringWidth(row) > size.columns)).toEqual([]);
      expect([rows.length < Math.max(size.rows, 2), cursor.x < size.columns]).toEqual([true, true]);
    }),
    100,
  );
}, 60_000);

const inWindow = (state, rows, columns = 80) =>
  advance(state, { kind: 'resize', size: { columns, rows } });
/** Names each row by its first word, and a blank one by a dash. */
const outline = (state, rows) =>
  draw(inWindow(state, rows))
    .map((row) => /\p{L}+/u.exec(row)?.[0] ?? '-')
    .join(' ');
const error = (field, message = 'no') => ({ rule: 'a-rule', level: 2, field, message });

describe('a short window', () => {
  test.each([
    [15, 'main - Files Type Scope Subject Body Breaking Issues Commit - fix - next'],
    [14, 'main Files Type Scope Subject Body Breaking Issues Commit - fix - next'],
    [12, 'main Files Type Scope Subject Body Breaking Issues Commit fix next'],
    [11, 'Files Type Scope Subject Body Breaking Issues Commit fix next'],
    [5, 'Scope Subject Body next'],
    [3, 'Subject next'],
    [1, 'Subject'],
  ])('of %i rows shows: %s', (rows, expected) => {
    expect(outline(after('fix: it'), rows)).toBe(expected);
  });

  test('keeps a field with a problem before a nearer one', () => {
    const state = judged(after('fix: it\r\r'), [error('type')]);
    expect(outline(state, 5)).toBe('Type no Breaking next');
  });

  test('keeps all of a long header before the status line', () => {
    const screen = draw(inWindow(after(`fix: ${'word '.repeat(7)}end`), 14, 40)).join('\n');
    expect(screen).toContain(' │ fix: word word word word word word\n │ word end');
    expect(screen).not.toContain('main');
  });
});

test('a long list scrolls with its highlight, and says where that is', () => {
  const choices = Array.from({ length: 40 }, (_, at) => ({ value: `s${at + 1}` }));
  const opened = after('fix\r', startedForm({ scopes: { ...SCOPES, choices, need: 'required' } }));
  const rows = draw(inWindow(after('\x1b[B'.repeat(19), opened), 40)).slice(5, 17);
  expect(rows.map((row) => row.trim()).join()).toBe(
    's15,s16,s17,s18,s19,› s20,s21,s22,s23,s24,s25,scope 20 of 40',
  );
});

describe('the cursor', () => {
  test('counts a wide character as two columns', () => {
    expect(drawFrame(after('fix: 日本x\x1b[D')).cursor).toEqual({ x: 13 + 4, y: 5 });
  });

  test('stays in sight in a body that is taller than its room', () => {
    const body = Array.from({ length: 30 }, (_, at) => `row ${at}`).join('\r');
    const { lines, cursor } = drawFrame(
      inWindow(after(`fix: it\r${body}${'\x1b[A'.repeat(15)}`), 10),
    );
    expect([lines[cursor.y].trim(), cursor.x]).toEqual(['row 14', 13 + 6]);
  });
});

test('a field without the focus shows its first line, and counts the rest', () => {
  const state = judged(after('fix: it\rwhy\rhow\rwhen\t'), []);
  expect(draw(state)).toContain(' ✔ Body      why +2 lines');
});

test('a problem that the window has too few rows for ends in an ellipsis', () => {
  const opened = startedForm({ size: { columns: 40, rows: 5 } });
  const state = judged(after('fix: it', opened), [error('subject', 'word '.repeat(30))]);
  expect(draw(state).at(-2)).toMatch(/word ?…$/);
});

test("a very long problem is cut, and keeps its rule's name", () => {
  const rows = draw(judged(after('fix: it'), [error('subject', 'word '.repeat(1000))]));
  expect(rows.join('').replace(/ +/g, ' ')).toMatch(/✖ (word ){30}.{1,60}… \(a-rule\)/);
});

test('a window that is too narrow asks to be widened', () => {
  expect(draw(inWindow(startedForm(), 24, 29))).toEqual([' Widen the window']);
});

describe('guidance', () => {
  const plain = advance(after('fix: it'), { kind: 'banner', name: 'config', text: 'A warning.' });
  const guidance = ['Say why.', '', 'Name the \x1b[2Jticket.', 'x'.repeat(100)].join('\n');
  const guided = {
    ...plain,
    settled: { ...plain.settled, setup: { ...plain.settled.setup, guidance } },
  };

  test('stands line by line between the preview and the notices', () => {
    expect(draw(inWindow(guided, 24)).slice(-8, -1)).toEqual([
      ' │ fix: it',
      '',
      ' Say why.',
      '',
      ' Name the ^[[2Jticket.',
      ` ${'x'.repeat(77)}…`,
      ' A warning.',
    ]);
  });

  test('is the first to give way', () => {
    expect(draw(inWindow(guided, 18)).slice(-4, -2)).toEqual([' Say why.', ' … 3 more lines']);
    for (const rows of [17, 16, 10])
      expect(draw(inWindow(guided, rows))).toEqual(draw(inWindow(plain, rows)));
  });
});
