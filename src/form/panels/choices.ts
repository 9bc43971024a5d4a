import { FIELD } from '../../message/fields.ts';
import { getRequiredText } from '../../message/required-text.ts';
import { dropEmoji } from '../../message/type-names.ts';
import { findRanking, listAllChoices, showChoices } from '../choice-rows.ts';
import { getFieldOptions } from '../fields.ts';
import { move } from '../focus.ts';
import { withChosen } from '../guess.ts';
import type { KeyName } from '../key.ts';
import { getHighlighted, pressInList, ROW_STEPS } from '../list.ts';
import type { ListState } from '../list.ts';
import { getFocus, isIn, readField, withPanel, withView, writeFields } from '../state.ts';
import type { ChoicesPanel, Form } from '../state.ts';

type ChoicesForm = Form<ChoicesPanel>;

function getHighlightedValue(form: ChoicesForm): string {
  return getHighlighted(showChoices(form))?.value ?? form.doc.panel.query;
}

/** Sets the field to the marked scopes and one more. */
function choose(form: ChoicesForm, value: string): ChoicesForm {
  const { field, marked } = form.doc.panel;
  const chosen = [...new Set([...marked, value.trim()])].filter(Boolean);
  return writeFields(form, { [field]: chosen.join(getFieldOptions(form, field)?.separator) });
}

/** The value that Enter would take. Once scopes are marked, the highlight alone adds none. */
function getValueForEnter(form: ChoicesForm): string {
  const { marked, query } = form.doc.panel;
  return marked.length > 0 && query === '' ? '' : getHighlightedValue(form);
}

/** Changes the list by a key, after which it keeps its order. */
function withList(form: ChoicesForm, changes: Partial<ChoicesPanel>): ChoicesForm {
  return withPanel(form, { ...changes, fixedRanking: findRanking(form, getFocus(form)) });
}

/** Changes the filter. The field follows the best match, so that the preview shows it. */
export function withQuery(form: ChoicesForm, list: ListState): ChoicesForm {
  const next = withList(form, list);
  if (list.query === form.doc.panel.query) return next;
  return choose(next, list.query === '' ? '' : getHighlightedValue(next));
}

/** Whether Space marks the highlighted scope, and is not part of one being typed. */
export function marksOnSpace(form: ChoicesForm): boolean {
  const { field, query, highlight } = form.doc.panel;
  const options = getFieldOptions(form, field);
  const choices = listAllChoices(form);
  if (!options?.separator || choices.length === 0) return false;
  const isSpelling =
    query !== '' &&
    (query.includes(options.separator) ||
      choices.some(({ value }) => value.startsWith(`${query} `)));
  const meansChoice =
    !options.custom ||
    form.known.convention.formOptions.multipleScopes === true ||
    query === '' ||
    highlight !== undefined;
  return meansChoice && !isSpelling;
}

/** Marks the highlighted scope, or takes its mark away. */
export function toggleScope(form: ChoicesForm): Form {
  const value = getHighlightedValue(form);
  const { marked } = form.doc.panel;
  const next = marked.includes(value)
    ? marked.filter((each) => each !== value)
    : [...marked, value];
  return choose(
    withList(form, { query: '', cursor: 0, highlight: value, marked: value === '' ? [] : next }),
    '',
  );
}

/** Punctuation ends a list. It takes the text as typed, unless that only starts a choice of a closed list. */
export function endChoice(form: ChoicesForm): Form {
  const { field, query, highlight, typedHeader, fixedRanking } = form.doc.panel;
  // Empty brackets, as in `feat()`, take no row.
  if (typedHeader && !fixedRanking)
    return choose(form, getRequiredText(form.doc.answers, field, 'whole'));
  const best = getValueForEnter(form);
  const starts = [...best.split(' '), dropEmoji(best)].some((word) => word.startsWith(query));
  const isClosed = getFieldOptions(form, field)?.custom === false;
  const takesBest = query === '' || highlight !== undefined || (starts && isClosed);
  return choose(form, takesBest ? best : query);
}

/** Enter in a list field. A guess that is taken so is the user's answer. */
export function acceptChoice(form: ChoicesForm): Form {
  const field = getFocus(form);
  if (getFieldOptions(form, field)?.narrowed && showChoices(form).rows.length === 0)
    return withView(form, { notice: `The config allows only the ${field}s on its list.` });
  const chosen = withChosen(choose(form, getValueForEnter(form)), (name) => name === field);
  return move(chosen, 1);
}

/** Any other key in a list field. */
export function pressInChoices(form: ChoicesForm, key: KeyName): Form {
  const { panel } = form.doc;
  const shown = showChoices(form);
  const step = ROW_STEPS[key];
  if (step) {
    const leaves = shown.rows.length === 0 || (key === 'up' && shown.at === 0);
    if (leaves) return move(form, step > 0 ? 1 : -1);
    const stepped = withList(form, { ...pressInList(panel, shown, key) });
    return choose(stepped, getValueForEnter(stepped));
  }
  // A chosen value is opened for editing by the first key that would change or enter it.
  const value = readField(form, panel.field);
  const opens = panel.query === '' && value !== '';
  const opened = opens ? withList(form, { query: value, cursor: value.length, marked: [] }) : form;
  const list = pressInList(opened.doc.panel, shown, key);
  return list ? withQuery(opened, list) : form;
}

/**
 * The form as Ctrl-S would commit it: in a Scope that has no value yet, the highlighted row counts as
 * chosen. That does not hold while the user may still be on the way past it, as after `feat` and Space.
 */
export function takeHighlightedScope(form: Form): Form {
  if (!isIn(form, 'choices') || getFocus(form) !== FIELD.scope) return form;
  if (readField(form, FIELD.scope) !== '' || form.doc.panel.typedHeader?.isInSeparator) return form;
  const value = getValueForEnter(form).trim();
  return value === '' ? form : choose(form, value);
}
