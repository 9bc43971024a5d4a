// The rows of a field that is chosen from a list, such as Type or Scope.
import fuzzysort from 'fuzzysort';
import type { Choice } from '../prompt-config/prompt.ts';
import type { FieldOptions } from '../commitlint/convention/convention.ts';
import type { Suggestion } from '../suggest/ranking.ts';
import { FIELD } from '../message/fields.ts';
import { getRequiredText } from '../message/required-text.ts';
import { getOwn } from '../system/get-own.ts';
import { memoizeLast } from '../system/memoize.ts';
import { getFieldOptions } from './fields.ts';
import { showList } from './list.ts';
import type { ShownList } from './list.ts';
import { findReply } from './questions/question.ts';
import { getFocus, isIn, readField } from './state.ts';
import type { ChoicesPanel, Form } from './state.ts';

/** One row of an open list. The value `''` leaves the field empty. */
export interface ChoiceRow extends Choice {
  readonly reason?: string;
  /** The row is the typed text itself, and no choice. */
  readonly typed?: boolean;
}

/** Scoring is slow, and nobody scrolls this far: more letters narrow the list. */
const MAX_SCORED = 200;
const MAX_QUERY_LENGTH = 100;
const NONE: readonly Suggestion[] = [];

/** Suggested rows first, then the rest as the config has them. Rows that bring a warning go last. */
const rankChoices = memoizeLast(
  (
    options: FieldOptions,
    suggested: readonly Suggestion[],
    empty: 'first' | 'last' | 'none',
  ): ChoiceRow[] => {
    const none = { value: '' };
    const choices = [
      ...(empty === 'first' ? [none] : []),
      ...options.choices,
      ...(empty === 'last' ? [none] : []),
    ];
    const rest = new Map<string, ChoiceRow>(choices.map((choice) => [choice.value, choice]));
    const best = suggested.flatMap(({ value, reason, isAccepted }) => {
      const row =
        rest.get(value) ?? (isAccepted && options.custom && value !== '' ? { value } : undefined);
      rest.delete(value);
      return row ? [{ ...row, reason }] : [];
    });
    const warns = ({ value }: ChoiceRow): number =>
      Number(options.discouraged?.includes(value) ?? 0);
    const rows = [...best, ...rest.values()];
    if (options.discouraged) rows.sort((a, b) => warns(a) - warns(b));
    return rows.every(({ value }) => value === '') ? [] : rows;
  },
);

/** Whether a value holds some letters in their order, with any others between them. */
export function holdsInOrder(value: string, letters: string): boolean {
  let at = 0;
  for (const letter of letters) {
    at = value.indexOf(letter, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

/** An exact match, then prefixes, then what fuzzysort finds. */
const filterChoices = memoizeLast(
  (
    rows: readonly ChoiceRow[],
    query: string,
    options: FieldOptions,
    inDescriptions: boolean,
  ): ChoiceRow[] => {
    const wanted = query.toLowerCase();
    const [exact, prefixed, others, described]: [
      ChoiceRow[],
      ChoiceRow[],
      ChoiceRow[],
      ChoiceRow[],
    ] = [[], [], [], []];
    for (const row of rows) {
      if (row.value === query) exact.push(row);
      else if (row.value.toLowerCase().startsWith(wanted)) prefixed.push(row);
      else if (others.length < MAX_SCORED && holdsInOrder(row.value.toLowerCase(), wanted))
        others.push(row);
      else if (inDescriptions && row.description?.toLowerCase().includes(wanted))
        described.push(row);
    }
    const scored =
      others.length === 0
        ? []
        : fuzzysort
            .go(query, others, { key: 'value', limit: 0, threshold: 0 })
            .map(({ obj }) => obj);
    const typed =
      exact.length === 0 && options.custom && rows.length > 0
        ? [{ value: query, typed: true }]
        : [];
    // Where only history fills the list, a new word is likelier than a loose match.
    const loose =
      options.choices.length === 0 ? [...typed, ...scored] : [...scored, ...described, ...typed];
    return [...exact, ...prefixed, ...loose];
  },
);

/** What the history, the files and the branch suggest for a field, best first. */
export function findRanking(form: Form, field: string): readonly Suggestion[] {
  const fixed = isIn(form, 'choices') && getFocus(form) === field && form.doc.panel.fixedRanking;
  if (fixed) return fixed;
  if (field === FIELD.type) return findReply(form, 'type-ranking')?.value ?? NONE;
  if (field !== FIELD.scope) return findReply(form, 'tickets', field)?.value ?? NONE;
  return findReply(form, 'scope-ranking', readField(form, FIELD.type))?.value ?? NONE;
}

/** Every row of a field's list, before filtering. */
export function listAllChoices(form: Form, field = getFocus(form)): readonly ChoiceRow[] {
  const options = getFieldOptions(form, field);
  if (!options) return [];
  const { emptyScopes, emptyScopeFirst } = form.known.convention.formOptions;
  const isScope = field === FIELD.scope;
  const none = options.need === 'required' || (isScope && emptyScopes === false);
  const last = field === FIELD.type || (isScope && emptyScopeFirst === false);
  const rows = rankChoices(
    options,
    findRanking(form, field),
    none ? 'none' : last ? 'last' : 'first',
  );
  const filled = getRequiredText(form.doc.answers, field, 'whole');
  const isListed = filled === '' || rows.some(({ value }) => value === filled);
  return isListed ? rows : [{ value: filled, reason: 'branch name' }, ...rows];
}

/** Ranked types in the config's order. Their list is up before the ranking, and must not reshuffle. */
const restoreOrder = memoizeLast(
  (rows: readonly ChoiceRow[], { choices }: FieldOptions): ChoiceRow[] => {
    const places = new Map(choices.map(({ value }, index) => [value, index]));
    const findPlace = ({ value }: ChoiceRow): number =>
      places.get(value) ?? choices.length + Number(value === '');
    return rows.toSorted((a, b) => findPlace(a) - findPlace(b));
  },
);

/** The rows that the focused list shows, and which of them is highlighted. */
export function showChoices(form: Form<ChoicesPanel>): ShownList<ChoiceRow> {
  const { field, query, highlight } = form.doc.panel;
  const { searchDescriptions, defaults } = form.known.convention.formOptions;
  const options = getFieldOptions(form, field);
  const all = listAllChoices(form);
  const identify = ({ value }: ChoiceRow): string => value;
  if (options && query !== '') {
    const inDescriptions = getOwn(searchDescriptions, field) ?? field === 'emoji';
    return showList(filterChoices(all, query, options, inDescriptions), identify, highlight);
  }
  const ordered = options && field === FIELD.type ? restoreOrder(all, options) : all;
  const isListed = !highlight || all.length === 0 || all.some(({ value }) => value === highlight);
  const rows = isListed ? ordered : [{ value: highlight, typed: true }, ...ordered];
  const configured = getOwn(defaults, field);
  const preferred = options?.discouraged?.includes(configured ?? '') ? undefined : configured;
  return showList(rows, identify, highlight ?? preferred ?? all[0]?.value);
}

/** The places of the letters in a value that the query matches. */
export function findMatchedLetters(query: string, value: string): readonly number[] {
  return (
    (query !== '' && query.length <= MAX_QUERY_LENGTH && fuzzysort.single(query, value)?.indexes) ||
    []
  );
}

/** The scopes that a field's value joins, where each is a choice. */
export function listMarkedScopes(form: Form, name: string): string[] {
  const options = getFieldOptions(form, name);
  const value =
    readField(form, name) || (getOwn(form.known.convention.formOptions.defaults, name) ?? '');
  if (!options?.separator || !value.includes(options.separator)) return [];
  const known = new Set(options.choices.map((choice) => choice.value));
  const parts = value.split(options.separator);
  return !known.has(value) && parts.every((part) => known.has(part)) ? parts : [];
}
