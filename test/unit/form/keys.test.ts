import { expect, test } from 'vitest';
import { advance } from '../../../src/form/typeahead.ts';
import { field, text } from '../../../src/message/header-shape.ts';
import { decodeKeys } from '../../../src/terminal/decode-keys.ts';
import { after, CONVENTION, judged, SCOPES, startedForm } from '../../support/form.ts';

const [LEFT, DOWN, BACK] = ['\x1b[D', '\x1b[B', '\x1b[Z'];
const fieldsAfter = (input, state) => after(input, state).shown.answers.fields;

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

test('Ctrl-S waits for the verdict on this very text', () => {
  const earlier = after('fix: i');
  const pressed = after('t\x13', earlier);
  const stale = advance(pressed, {
    kind: 'verdict',
    answers: earlier.settled.answers,
    verdict: { text: '', problems: [], fixes: [] },
  });
  expect([stale.settled.request, judged(stale).settled.request]).toEqual([
    undefined,
    { name: 'commit' },
  ]);
});

test('keys that outrun the scope list end as they would have with it', () => {
  const early = after('fix\rwe\rit', startedForm({ scopes: null }));
  expect(early.shown.answers.fields.subject).toBe('it');
  expect(
    advance(early, { kind: 'scopes', type: 'fix', options: SCOPES }).settled.answers.fields.scope,
  ).toBe('web');
});

test('a suggestion leads a list, unless a key was pressed there first', () => {
  const suggestion = { kind: 'suggested', list: 'type', items: [{ value: 'docs', reason: 'why' }] };
  expect(fieldsAfter('\r', advance(startedForm(), suggestion)).type).toBe('docs');
  expect(fieldsAfter('\r', advance(after(DOWN), suggestion)).type).toBe('fix');
});

test("a model's draft replaces a ticket that was filled in, and never typed text", () => {
  const headerShape = [field('ticket'), text(' '), ...CONVENTION.style.headerShape];
  const fieldOptions = {
    ...CONVENTION.fieldOptions,
    ticket: { choices: [], need: 'required', custom: true },
  };
  const style = { ...CONVENTION.style, headerShape };
  const start = startedForm({
    convention: { ...CONVENTION, fieldOptions, style, mayRequireText: true },
  });
  const requiredTexts = [{ kind: 'ticket', field: 'ticket', text: 'AB-1', place: 'whole' }];
  const filled = advance(start, {
    kind: 'required-texts',
    answers: start.settled.answers,
    requiredTexts,
  });
  const fields = { ticket: 'AB-1', type: 'fix', subject: 'drafted' };
  const drafts = { kind: 'proposals', proposals: [{ fields }], replaces: { fields: {} } };
  expect(filled.shown.answers.fields).toEqual({ ticket: 'AB-1' });
  expect(advance(filled, drafts).shown.answers.fields).toEqual(fields);
  expect(advance(after('\rfix: mine', filled), drafts).shown.answers.fields.subject).toBe('mine');
});

test('Ctrl-S on a cached convention does not commit the text of another', () => {
  const style = { ...CONVENTION.style, bodyWidth: 5 };
  const changed = advance(after('fix: it\rone two three\x13'), {
    kind: 'convention',
    convention: { ...CONVENTION, style },
  });
  expect(judged(changed).settled).toSatisfy(
    ({ request, notice }) => !request && notice.includes('config has changed'),
  );
});
