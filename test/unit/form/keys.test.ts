import { expect, test } from 'vitest';
import { field, text } from '../../../src/message/header-shape.ts';
import { decodeKeys } from '../../../src/terminal/decode-keys.ts';
import { after, answered, CONVENTION, startedForm } from '../../support/form.ts';

const [LEFT, DOWN, BACK] = ['\x1b[D', '\x1b[B', '\x1b[Z'];
const fieldsAfter = (input, state) => after(input, state).shown.doc.answers.fields;

test.each([
  ['feat(api)!: drop v1', { type: 'feat', scope: 'api', subject: 'drop v1' }],
  ['fix: a (b): c!', { type: 'fix', subject: 'a (b): c!' }],
  ['fix(api,web): it', { scope: 'api,web' }],
  ['wip(other): it', { type: 'wip', scope: 'other' }],
  ['ref\r', { type: 'ref' }],
  ['rfct\r', { type: 'refactor' }],
  ['fix\rad\r', { scope: 'api-docs' }],
  [`fix\r${DOWN} ${DOWN} \r`, { scope: 'api,web' }],
  [`fix(web): it${BACK}${BACK}do\r\r`, { type: 'docs', scope: 'web', subject: 'it' }],
])('%j fills %j', (input, fields) => {
  expect(fieldsAfter(input)).toMatchObject(fields);
});

test.each([
  ['one two\x17', 'one '],
  [`one two${LEFT}${LEFT}\x0b`, 'one t'],
  [`one two${LEFT}\x15`, 'o'],
  ['one two\x01\x1b[3~\x05!', 'ne two!'],
  ['one two\x1bbx\x1bb\x1bb\x1bfy', 'oney xtwo'],
  ['one two\x17\x1a', 'one two'],
  ['a👩‍👩‍👧e\u0301\x7f\x7f', 'a'],
])('editing with %j leaves %j', (input, subject) => {
  expect(fieldsAfter(`fix: ${input}`).subject).toBe(subject);
});

test('a sequence that is cut in two waits for its end', () => {
  expect(decodeKeys('a\x1b[')).toEqual({ keys: [{ kind: 'text', text: 'a' }], rest: '\x1b[' });
  expect(decodeKeys('\x1b[200~a\r').keys).toEqual([]);
  expect(decodeKeys('\x1b[200~a\r\x13\x1b[201~').keys).toEqual([
    { kind: 'paste', text: 'a\n\x13' },
  ]);
});

test('a suggestion leads a list, unless a key was pressed there first', () => {
  const ranking = { 'type-ranking': () => [{ value: 'docs', reason: 'why' }] };
  expect(fieldsAfter('\r', answered(startedForm(), ranking)).type).toBe('docs');
  expect(fieldsAfter('\r', answered(after(DOWN), ranking)).type).toBe('fix');
});

test("a model's draft replaces a ticket that was filled in, and never typed text", () => {
  const headerShape = [field('ticket'), text(' '), ...CONVENTION.style.headerShape];
  const fieldOptions = {
    ...CONVENTION.fieldOptions,
    ticket: { choices: [], need: 'required', custom: true },
  };
  const style = { ...CONVENTION.style, headerShape };
  const ticket = { kind: 'ticket', field: 'ticket', text: 'AB-1', place: 'whole' };
  const filled = startedForm({
    convention: { ...CONVENTION, fieldOptions, style, mayRequireText: true },
    setup: { withModel: true },
    answers: {
      'required-texts': ({ answers }) =>
        answers.requiredTexts ?? (answers.fields.ticket ? [] : [ticket]),
    },
  });
  const fields = { ticket: 'AB-1', type: 'fix', subject: 'drafted' };
  const drafts = { proposals: () => [{ fields }] };
  expect(filled.shown.doc.answers.fields).toEqual({ ticket: 'AB-1' });
  expect(answered(filled, drafts).shown.doc.answers.fields).toEqual(fields);
  expect(answered(after('\rfix: mine', filled), drafts).shown.doc.answers.fields.subject).toBe(
    'mine',
  );
});
