import { stripVTControlCharacters } from 'node:util';
import chalk from 'chalk';
import fc from 'fast-check';
import { render } from 'ink-testing-library';
import stringWidth from 'string-width';
import { expect, onTestFinished, test } from 'vitest';
import { Screen } from '../../components/Screen.tsx';
import { ASCII, UNICODE } from '../../components/theme.ts';
import { listVisibleFields } from '../../src/form/steps.ts';
import { advance } from '../../src/form/typeahead.ts';
import { planFrame } from '../../src/layout/plan.ts';
import { decodeKeys } from '../../src/terminal/decode-keys.ts';
import { after, judged, startedForm } from '../support/form.ts';
import { holds, line, lines } from '../support/property.ts';

function draw({ shown }, glyphs = UNICODE) {
  const { lastFrame, unmount } = render(
    <Screen frame={planFrame(shown, glyphs)} glyphs={glyphs} />,
  );
  const rows = stripVTControlCharacters(lastFrame()).split('\n');
  unmount();
  return rows.map((row) => row.trimEnd());
}

const problem = { rule: 'subject-case', level: 2, field: 'subject', message: 'no capital' };

test('a problem and its fix stand under their field', () => {
  const state = judged(
    after('feat(api): Add it'),
    [problem],
    [{ field: 'subject', label: 'add it', answers: { fields: {} } }],
  );
  expect(draw(state)).toEqual([
    ' main · 3 files',
    '',
    ' ✔ Type      feat',
    ' ✔ Scope     api',
    ` ❯ Subject   Add it${'8/72'.padStart(59)}`,
    '             ✖ no capital (subject-case)',
    '               ^R → add it',
    '   Body',
    '   Breaking',
    '   Issues',
    '   Commit',
    '',
    ' │ the text',
    '',
    ' ↵ next   ^S commit   ^R fix   ⇧⇥ back   ^O editor   F1 help',
  ]);
});

test('a list shows what matches, described, with the reason for a suggestion', () => {
  const suggested = advance(startedForm(), {
    kind: 'suggested',
    list: 'type',
    items: [{ value: 'fix', reason: '3 staged files' }],
  });
  expect(draw(after('f', suggested)).slice(2, 5)).toEqual([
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

test('guidance is dimmed, and its blank lines are kept', () => {
  const { level } = chalk;
  chalk.level = 1;
  onTestFinished(() => void (chalk.level = level));
  const { shown } = advance(startedForm(), {
    kind: 'banner',
    name: 'guidance',
    text: 'Why?\n\nHow?',
  });
  const { lastFrame, unmount } = render(
    <Screen frame={planFrame(shown, UNICODE)} glyphs={UNICODE} />,
  );
  expect(lastFrame()).toContain(` ${chalk.dim('Why?')}\n\n ${chalk.dim('How?')}\n`);
  unmount();
});

test('the counter moves right for a text that fills its row', () => {
  const subject = 'x'.repeat(76);
  const state = after(`fix: ${subject}`, startedForm({ size: { columns: 100, rows: 24 } }));
  expect(draw(state)).toContain(` ❯ Subject   ${subject} 81/72`);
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
  holds(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      let state = startedForm();
      for (const actions of steps) {
        state = judged(actions.reduce(advance, state), [problem]);
        const { rows, cursor } = planFrame(state.shown, UNICODE);
        const { size, focus, answers, list } = state.shown;
        expect(listVisibleFields(state.shown)).toContain(focus);
        expect(JSON.stringify(rows)).not.toMatch(/(?<!\\)(\\\\)*\\(u00[01]|[tnr])|[\x7f-\x9f]/);
        expect(state.shown.cursor).toBeLessThanOrEqual(
          Math.max(list.query.length, answers.fields[focus]?.length ?? 0),
        );
        expect([
          rows.length < Math.max(size.rows, 2),
          cursor.y < rows.length,
          cursor.x < size.columns,
        ]).toEqual([true, true, true]);
      }
      const drawn = draw(state);
      expect(drawn).toHaveLength(planFrame(state.shown, UNICODE).rows.length);
      expect(drawn.filter((row) => stringWidth(row) > state.shown.size.columns)).toEqual([]);
    }),
    50,
  );
}, 60_000);
