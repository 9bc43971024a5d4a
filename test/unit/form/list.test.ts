import { describe, expect, test } from 'vitest';
import { findMatchedLetters, showChoices } from '../../../src/form/choice-rows.ts';
import { getHighlighted } from '../../../src/form/list.ts';
import { after, answered, CONVENTION, SCOPES, startedForm, TYPES } from '../../support/form.ts';

const [UP, DOWN, PAGE_DOWN, BACK] = ['\x1b[A', '\x1b[B', '\x1b[6~', '\x1b[Z'];
const listValues = ({ shown }) => showChoices(shown).rows.map(({ value }) => value);
const readHighlight = ({ shown }) => getHighlighted(showChoices(shown)).value;
const withOptions = (options) =>
  startedForm({
    convention: { ...CONVENTION, formOptions: { ...CONVENTION.formOptions, ...options } },
  });
const suggest = (state, list, ...items) => answered(state, { [`${list}-ranking`]: () => items });

describe('the rows', () => {
  test("are in the config's order, with an empty row only where the field is optional", () => {
    expect(listValues(startedForm())).toEqual(TYPES);
    expect(listValues(after('fix\r'))).toEqual(['', 'api', 'web', 'api-docs']);
  });

  test.each([
    [{ emptyScopeFirst: false }, ['api', 'web', 'api-docs', '']],
    [{ emptyScopes: false }, ['api', 'web', 'api-docs']],
  ])('follow the option %j', (options, values) => {
    expect(listValues(after('fix\r', withOptions(options)))).toEqual(values);
  });

  test('of types keep their order, and a suggestion only moves the highlight', () => {
    const items = [
      { value: 'wip', reason: 'no', isAccepted: true },
      { value: 'docs', reason: 'why' },
    ];
    const state = suggest(startedForm(), 'type', ...items);
    expect(listValues(state)).toEqual(['feat', 'fix', 'docs', 'refactor', 'ref']);
    expect(getHighlighted(showChoices(state.shown))).toMatchObject({
      value: 'docs',
      reason: 'why',
    });
  });

  test('of an open list gain a suggestion only if the linter accepts it', () => {
    const open = after('fix\r', startedForm({ scopes: { ...SCOPES, custom: true } }));
    const items = [
      { value: 'untried', reason: '' },
      { value: 'db', reason: '', isAccepted: true },
    ];
    expect(listValues(suggest(open, 'scope', ...items))).toEqual([
      'db',
      '',
      'api',
      'web',
      'api-docs',
    ]);
  });
});

describe('filtering', () => {
  test.each([
    ['ref', ['ref', 'refactor']],
    ['f', ['feat', 'fix', 'ref', 'refactor']],
    ['DO', ['docs']],
    ['rfct', ['refactor']],
    ['zz', []],
  ])('by %j puts an exact match first, then prefixes, then loose matches', (query, values) => {
    expect(listValues(after(query))).toEqual(values);
  });

  test('an open list ends with the text as typed', () => {
    const state = after('fix\rap', startedForm({ scopes: { ...SCOPES, custom: true } }));
    expect(listValues(state)).toEqual(['api', 'api-docs', 'ap']);
    expect(showChoices(state.shown).rows.at(-1).typed).toBe(true);
  });

  test('searches the descriptions only where the config asks for it', () => {
    expect(listValues(after('about'))).toEqual([]);
    const searching = withOptions({ searchDescriptions: { type: true } });
    expect(listValues(after('about', searching))).toEqual(TYPES);
  });

  test('tells which letters matched', () => {
    expect(findMatchedLetters('ad', 'api-docs')).toEqual([0, 4]);
  });
});

describe('the highlight', () => {
  test.each([
    ['starts on the first row', '', 'feat'],
    ['follows Down', DOWN + DOWN, 'docs'],
    ['follows Up', DOWN + DOWN + UP, 'fix'],
    ['stops at the end on Page Down', PAGE_DOWN, 'ref'],
    ['goes back to the best match on a letter', `${DOWN}f`, 'feat'],
    ['is on the answer when the list is opened again', `docs\r${BACK}`, 'docs'],
  ])('%s', (_, input, value) => {
    expect(readHighlight(after(input))).toBe(value);
  });

  test("starts on the config's default", () => {
    expect(readHighlight(withOptions({ defaults: { type: 'docs' } }))).toBe('docs');
  });
});

test('Space marks a scope, and a second Space takes the mark away', () => {
  const marked = after(`fix\r${DOWN} ${DOWN} `);
  expect(marked.shown.doc.panel.marked).toEqual(['api', 'web']);
  expect(after(' ', marked).shown.doc.answers.fields.scope).toBe('api');
});
