import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withFields } from '../../../src/message/answers.ts';
import { compose } from '../../../src/message/compose.ts';
import { CONVENTIONAL, field, text } from '../../../src/message/header-shape.ts';
import { readMessage } from '../../../src/message/read.ts';
import { createContext } from '../../support/convention.ts';
import { joinParts, messageParts } from '../../support/messages.ts';
import { holds, lines } from '../../support/property.ts';

const { style } = await createContext();
const edit = (message, changes, using = style) =>
  compose(withFields(readMessage(message, using), changes), using);
const readTrailers = (input) =>
  execFileSync('git', ['interpret-trailers', '--parse'], { input, encoding: 'utf8' });

test('editing one field gives the same message with that part replaced', () =>
  holds(
    fc.property(
      messageParts,
      fc.constantFrom('type', 'scope', 'subject', 'body', 'breaking'),
      (parts, field) => {
        fc.pre(field === 'scope' || parts[field] !== '');
        expect(edit(joinParts(parts), { [field]: 'new' })).toBe(
          joinParts({ ...parts, [field]: 'new' }),
        );
      },
    ),
    500,
  ));

test('in any text, all bytes outside the edited field stay', () =>
  holds(
    fc.property(lines, fc.nat(), (text, index) => {
      const { original } = readMessage(text, style);
      const located = Object.entries(original?.ranges ?? {}).filter(
        ([, ranges]) => ranges.length === 1,
      );
      fc.pre(located.length > 0);
      const [field, [[from, to]]] = located[index % located.length];
      expect(edit(text, { [field]: 'new' })).toBe(
        `${original.text.slice(0, from)}new${original.text.slice(to)}`,
      );
    }),
    500,
  ));

test('a new line of Issues only adds bytes', () =>
  holds(
    fc.property(messageParts, fc.constantFrom('Closes #99', 'Acked-by: Z'), (parts, line) => {
      const message = joinParts(parts);
      const issues = [readMessage(message, style).fields.issues, line].filter(Boolean).join('\n');
      const edited = edit(message, { issues });
      const without = [`\n${line}`, `\n\n${line}`, `${line}\n\n`].map((added) =>
        edited.replace(added, ''),
      );
      expect(without).toContain(message);
    }),
    500,
  ));

test.each([
  ['fix: it\n\nWhy.\n\n\nRefs: 12', { body: '' }, 'fix: it\n\n\nRefs: 12'],
  ['fix: it\nRefs: 12', { body: 'Why.' }, 'fix: it\n\nWhy.\n\nRefs: 12'],
  [
    'fix: it\n\nWhy.\n\nBREAKING CHANGE: a\nCloses #1',
    { breaking: '' },
    'fix: it\n\nWhy.\n\nCloses #1',
  ],
  [
    'fix: it\n\nAcked-by: A',
    { breaking: 'gone' },
    'fix!: it\n\nBREAKING CHANGE: gone\n\nAcked-by: A',
  ],
  [
    'fix: it\n\nAcked-by: A',
    { issues: 'Acked-by: A\nCloses #1' },
    'fix: it\n\nCloses #1\n\nAcked-by: A',
  ],
  [
    'fix: it\n\nCloses #1\n\nBREAKING CHANGE: a\n\nRefs: 2',
    { issues: 'Closes #3\nRefs: 2' },
    'fix: it\n\nCloses #3\n\nBREAKING CHANGE: a\n\nRefs: 2',
  ],
  [
    'fix: it\n\nCloses #1\n\nBREAKING CHANGE: a\n\nRefs: 2',
    { issues: 'Refs: 2' },
    'fix: it\n\nBREAKING CHANGE: a\n\nRefs: 2',
  ],
  ['fix(a): it', { scope: '' }, 'fix: it'],
  ['[fix]  it', { subject: 'that' }, '[fix]  that'],
  ['added stuff\n\nWhy.', { type: 'feat' }, 'feat: added stuff\n\nWhy.'],
])('%j with %j is %j', (message, changes, edited) => {
  expect(edit(message, changes)).toBe(edited);
});

test('old lines of an edited body are neither wrapped nor split', () => {
  const narrow = { ...style, bodyWidth: 10, lineBreak: '|' };
  expect(
    edit('fix: it\n\none | two three', { body: 'one | two three\nfour five six|seven' }, narrow),
  ).toBe('fix: it\n\none | two three\nfour five\nsix\nseven');
});

test('git finds every trailer that is typed, in whatever order', () =>
  holds(
    fc.property(
      fc.shuffledSubarray(
        ['Closes #1', '7', 'Co-authored-by: B <b@example.com>', 'Change-Id: I1', 'Fixes #2'],
        { minLength: 1 },
      ),
      fc.constantFrom('', 'gone'),
      (typed, breaking) => {
        const message = compose(
          { fields: { type: 'fix', subject: 'it', breaking, issues: typed.join('\n') } },
          style,
        );
        const written = typed.map((line) => (line === '7' ? 'Refs: #7' : line));
        const trailers = written.filter((line) => line.includes(':'));
        expect(readTrailers(`${message}\n`)).toBe(trailers.map((line) => `${line}\n`).join(''));
        const read = readMessage(message, style).fields;
        expect([read.breaking, read.issues.split('\n').filter(Boolean).sort()]).toEqual([
          breaking,
          written.sort(),
        ]);
      },
    ),
    40,
  ));

test('white space at the end of the header is never written', () => {
  expect(compose({ fields: { type: 'fix', subject: 'it \t' } }, style)).toBe('fix: it');
  expect(edit('fix: it \n\nWhy. ', {})).toBe('fix: it\n\nWhy. ');
});

test('a missing ticket takes its brackets with it, and leaves the other fields', () => {
  const headerShape = [text('['), field('ticket'), text('] '), ...CONVENTIONAL];
  const fields = { type: 'feat', subject: 'add login' };
  expect(compose({ fields }, { ...style, headerShape })).toBe('feat: add login');
});
