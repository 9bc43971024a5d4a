import { getValue, withFields } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { getRequiredText } from '../../message/required-text.ts';
import { findFixedPrefix } from '../../message/loosen.ts';
import { dropEmoji } from '../../message/type-names.ts';
import { edit, insert } from './buffer.ts';
import type { TextBuffer } from './buffer.ts';
import { move } from '../focus.ts';
import { LIST_STEPS } from '../key.ts';
import type { KeyName } from '../key.ts';
import { allRows, findHighlight, listShownRows, stepIndex } from '../list.ts';
import { findTransition, followTransition, isOwnBracket } from './punctuation.ts';
import type { Form, ListState } from '../state.ts';
import { getFieldOptions } from '../steps.ts';

const getQuery = (form: Form): TextBuffer => ({ text: form.list.query, cursor: form.cursor });

function highlighted(form: Form): string {
  const rows = listShownRows(form);
  return rows[findHighlight(form, rows)]?.value ?? form.list.query;
}

/** Sets the field to the marked scopes and one more. */
function choose(form: Form, value: string): Form {
  const chosen = [...new Set([...form.list.selectedScopes, value.trim()])].filter(Boolean);
  const joined = chosen.join(getFieldOptions(form, form.focus)?.separator);
  return { ...form, answers: withFields(form.answers, { [form.focus]: joined }) };
}

/** The value that Enter would take. Once scopes are marked, the highlight alone adds none. */
function taken(form: Form): string {
  return form.list.selectedScopes.length > 0 && form.list.query === '' ? '' : highlighted(form);
}

function withList(form: Form, changes: Partial<ListState>): Form {
  return { ...form, list: { ...form.list, ...changes, touched: true } };
}

/** Changes the query. The field follows the best match, so that the preview shows it. */
export function withQuery(form: Form, { text, cursor }: TextBuffer): Form {
  if (text === form.list.query) return withList({ ...form, cursor }, {});
  const next = withList({ ...form, cursor }, { query: text, highlight: undefined });
  return choose(next, text === '' ? '' : highlighted(next));
}

function step(form: Form, by: number): Form {
  const rows = listShownRows(form);
  if (rows.length === 0) return move(form, by > 0 ? 1 : -1);
  const index = stepIndex(findHighlight(form, rows), by, rows.length);
  const next = withList(form, { highlight: rows[index]?.value });
  return choose(next, taken(next));
}

/** Whether Space marks the highlighted scope, and is not part of one being typed. */
export function selectsOnSpace(form: Form): boolean {
  const options = getFieldOptions(form, form.focus);
  if (!options?.separator || allRows(form).length === 0) return false;
  const { query, highlight } = form.list;
  const spelling =
    query !== '' &&
    (query.includes(options.separator) ||
      allRows(form).some(({ value }) => value.startsWith(`${query} `)));
  const sure =
    !options.custom ||
    form.convention.formOptions.multipleScopes === true ||
    query === '' ||
    highlight !== undefined;
  return sure && !spelling;
}

function toggle(form: Form): Form {
  const value = highlighted(form);
  const selected = form.list.selectedScopes;
  const next = selected.includes(value)
    ? selected.filter((each) => each !== value)
    : [...selected, value];
  const list = { query: '', highlight: value, selectedScopes: value === '' ? [] : next };
  return choose(withList({ ...form, cursor: 0 }, list), '');
}

/** What punctuation takes: the text as typed, unless that only starts a choice of a closed list. */
function spelled(form: Form): string {
  const { query, highlight, touched } = form.list;
  const isUnanswered = form.separator !== undefined && !touched;
  if (query === '')
    return isUnanswered ? getRequiredText(form.answers, form.focus, 'whole') : taken(form);
  const best = highlighted(form);
  const starts = [...best.split(' '), dropEmoji(best)].some((word) => word.startsWith(query));
  return highlight !== undefined || (starts && getFieldOptions(form, form.focus)?.custom === false)
    ? best
    : query;
}

/** One character typed in a list field. */
export function typeInList(form: Form, character: string): Form {
  const { query } = form.list;
  if (character === ' ' && selectsOnSpace(form)) return toggle(form);
  if (query === '' && isOwnBracket(form, character))
    return { ...form, separator: findFixedPrefix(form.convention.style.headerShape, form.focus) };
  const transition = form.cursor === query.length ? findTransition(form, character) : undefined;
  const emojiCode = character === ':' && /^(:[\w+-]*)?$/.test(query) && form.focus === 'emoji';
  if (
    transition &&
    !emojiCode &&
    !allRows(form).some(({ value }) => value.startsWith(query + character))
  ) {
    return followTransition(choose(form, spelled(form)), transition, character);
  }
  return withQuery(form, insert(getQuery(form), character));
}

/** Enter in a list field. */
export function acceptList(form: Form): Form {
  if (getFieldOptions(form, form.focus)?.narrowed && listShownRows(form).length === 0) {
    return { ...form, notice: `The config allows only the ${form.focus}s on its list.` };
  }
  return move(choose(form, taken(form)), 1);
}

/** Any other key in a list field. */
export function pressInList(form: Form, key: KeyName): Form {
  const by = LIST_STEPS[key];
  if (by) return step(form, by);
  const value = getValue(form.answers, form.focus);
  // A chosen value is opened for editing by the first key that would change or enter it.
  const opens = form.list.query === '' && value !== '';
  const edited = edit(opens ? { text: value, cursor: value.length } : getQuery(form), key);
  if (!edited) return form;
  return withQuery(opens ? withList(form, { query: value, selectedScopes: [] }) : form, edited);
}

/**
 * The form as Ctrl-S would commit it: in a Scope that has no value yet, the highlighted row counts as
 * chosen. That does not hold while the user may still be on the way past it, as after `feat` and Space.
 */
export function takeHighlightedScope(form: Form): Form {
  const isOpen =
    form.focus === FIELD.scope && getValue(form.answers, FIELD.scope) === '' && !form.separator;
  const value = isOpen ? taken(form) : '';
  return value === '' ? form : choose(form, value);
}
