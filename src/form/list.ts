import fuzzysort from 'fuzzysort';
import type { Choice } from '../config/prompt.ts';
import type { FieldOptions, Suggested } from '../convention/convention.ts';
import { getValue } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { getRequiredText } from '../message/required-text.ts';
import { memoizeLast } from '../text/memoize.ts';
import { getOwn } from '../text/get-own.ts';
import type { Form } from './state.ts';
import { getFieldOptions, listName } from './steps.ts';

/** One row of an open list. The value `''` leaves the field empty. */
export interface ListRow extends Choice {
  readonly reason?: string;
  /** The row is the typed text itself, and no choice. */
  readonly typed?: boolean;
}

/** Scoring is slow, and nobody scrolls this far: more letters narrow the list. */
const MOST_SCORED = 200;
const LONGEST_QUERY = 100;
const NONE: readonly Suggested[] = [];

/** Suggested rows first, then the rest as the config has them. Rows that bring a warning go last. */
const ranked = memoizeLast(
  (
    options: FieldOptions,
    suggested: readonly Suggested[],
    empty: 'first' | 'last' | 'none',
  ): ListRow[] => {
    const none = { value: '' };
    const choices = [
      ...(empty === 'first' ? [none] : []),
      ...options.choices,
      ...(empty === 'last' ? [none] : []),
    ];
    const rest = new Map<string, ListRow>(choices.map((choice) => [choice.value, choice]));
    const best = suggested.flatMap(({ value, reason, isAccepted }) => {
      const row =
        rest.get(value) ?? (isAccepted && options.custom && value !== '' ? { value } : undefined);
      rest.delete(value);
      return row ? [{ ...row, reason }] : [];
    });
    const warns = ({ value }: ListRow): number => Number(options.discouraged?.includes(value) ?? 0);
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
const filtered = memoizeLast(
  (
    rows: readonly ListRow[],
    query: string,
    options: FieldOptions,
    inDescriptions: boolean,
  ): ListRow[] => {
    const wanted = query.toLowerCase();
    const [exact, prefixed, others, described]: [ListRow[], ListRow[], ListRow[], ListRow[]] = [
      [],
      [],
      [],
      [],
    ];
    for (const row of rows) {
      if (row.value === query) exact.push(row);
      else if (row.value.toLowerCase().startsWith(wanted)) prefixed.push(row);
      else if (others.length < MOST_SCORED && holdsInOrder(row.value.toLowerCase(), wanted))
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

/** Every row of the focused list, before filtering. */
export function allRows(form: Form): readonly ListRow[] {
  const options = getFieldOptions(form, form.focus);
  if (!options) return [];
  const { emptyScopes, emptyScopeFirst } = form.convention.formOptions;
  const scope = form.focus === FIELD.scope;
  const none = options.need === 'required' || (scope && emptyScopes === false);
  const last = form.focus === FIELD.type || (scope && emptyScopeFirst === false);
  const rows = ranked(
    options,
    getOwn(form.suggested, listName(form, form.focus)) ?? NONE,
    none ? 'none' : last ? 'last' : 'first',
  );
  const filled = getRequiredText(form.answers, form.focus, 'whole');
  const isListed = filled === '' || rows.some(({ value }) => value === filled);
  return isListed ? rows : [{ value: filled, reason: 'branch name' }, ...rows];
}

/** The index that an arrow or a page key leads to. An arrow goes round at the ends, and a page stops there. */
export function stepIndex(index: number, by: number, length: number): number {
  return Math.abs(by) === 1
    ? (index + by + length) % length
    : Math.max(0, Math.min(length - 1, index + by));
}

/** Ranked types in the config's order. Their list is up before the ranking, and must not reshuffle. */
const restoreOrder = memoizeLast(
  (rows: readonly ListRow[], { choices }: FieldOptions): ListRow[] => {
    const places = new Map(choices.map(({ value }, index) => [value, index]));
    const findPlace = ({ value }: ListRow): number =>
      places.get(value) ?? choices.length + Number(value === '');
    return rows.toSorted((a, b) => findPlace(a) - findPlace(b));
  },
);

/** The rows that the focused list shows. */
export function listShownRows(form: Form): readonly ListRow[] {
  const { focus, list, convention } = form;
  const options = getFieldOptions(form, focus);
  const rows = allRows(form);
  if (options && list.query !== '') {
    const inDescriptions =
      getOwn(convention.formOptions.searchDescriptions, focus) ?? focus === 'emoji';
    return filtered(rows, list.query, options, inDescriptions);
  }
  const value = list.highlight ?? '';
  const listed = value === '' || rows.length === 0 || rows.some((row) => row.value === value);
  const known = getFieldOptions(form, focus);
  const ordered = known && focus === FIELD.type ? restoreOrder(rows, known) : rows;
  return listed ? ordered : [{ value, typed: true }, ...ordered];
}

/** The index of the highlighted row. */
export function findHighlight(form: Form, rows: readonly ListRow[]): number {
  const { list, focus, convention } = form;
  const configured = getOwn(convention.formOptions.defaults, focus);
  const warns = getFieldOptions(form, focus)?.discouraged?.includes(configured ?? '');
  const preferred = (warns ? undefined : configured) ?? allRows(form)[0]?.value;
  const wanted = list.highlight ?? (list.query === '' ? preferred : undefined);
  return Math.max(
    0,
    rows.findIndex(({ value }) => value === wanted),
  );
}

/** The places of the letters in a value that the query matches. */
export function matchedLetters(query: string, value: string): readonly number[] {
  return (
    (query !== '' && query.length <= LONGEST_QUERY && fuzzysort.single(query, value)?.indexes) || []
  );
}

/** The scopes that a field's value joins, where each is a choice. */
export function listSelectedScopes(form: Form, name: string): string[] {
  const options = getFieldOptions(form, name);
  const value =
    getValue(form.answers, name) || (getOwn(form.convention.formOptions.defaults, name) ?? '');
  if (!options?.separator || !value.includes(options.separator)) return [];
  const known = new Set(options.choices.map((choice) => choice.value));
  const parts = value.split(options.separator);
  return !known.has(value) && parts.every((part) => known.has(part)) ? parts : [];
}
