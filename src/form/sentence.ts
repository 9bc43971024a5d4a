import { getValue, withFields } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { getRequiredText } from '../message/required-text.ts';
import { focus, move } from './focus.ts';
import { isGuessed, withChosen } from './guess.ts';
import { allRows } from './list.ts';
import { findTransition, followTransition } from './punctuation.ts';
import type { Form } from './state.ts';
import { getFieldOptions, listHeaderFields } from './steps.ts';

/** Whether a plain sentence may be typed into Type. It may not where a space ends the type, as in `FIX the bug`. */
export function takesSentence(form: Form): boolean {
  const hasTypes = (getFieldOptions(form, FIELD.type)?.choices.length ?? 0) > 0;
  return (
    hasTypes &&
    listHeaderFields(form).includes(FIELD.subject) &&
    findTransition({ ...form, focus: FIELD.type }, ' ') === undefined
  );
}

/** Takes a whole type, and goes on. `(` then leads into Scope, and any other text into Subject. */
function acceptType(form: Form, type: string): Form {
  const typed = withChosen(
    { ...form, answers: withFields(form.answers, { [FIELD.type]: type }) },
    (field) => field === FIELD.type,
  );
  const toScope = findTransition(typed, '(');
  return toScope
    ? followTransition(typed, { ...toScope, separator: `(${toScope.separator}` }, ' ')
    : move(typed, 1);
}

/** Makes the typed word the start of the subject, and has the type and an unanswered scope guessed. */
function startSentence(form: Form, word: string): Form {
  const { answers, visited } = form;
  const isScopeOpen =
    isGuessed(form, FIELD.scope) ||
    (getValue(answers, FIELD.scope) === '' && !visited.includes(FIELD.scope));
  const fields = [
    FIELD.type,
    ...(isScopeOpen && listHeaderFields(form).includes(FIELD.scope) ? [FIELD.scope] : []),
  ];
  const lead = getRequiredText(answers, FIELD.subject, 'start');
  const subject = `${lead}${word} ${getValue(answers, FIELD.subject).slice(lead.length)}`;
  // Until the guess comes, the list's own first choice keeps the preview whole.
  const type = allRows(form)[0]?.value ?? '';
  const moved = focus(
    { ...form, answers: withFields(answers, { [FIELD.type]: type, [FIELD.subject]: subject }) },
    FIELD.subject,
  );
  return { ...moved, cursor: lead.length + word.length + 1, guess: { fields, reasons: {} } };
}

/** Space in Type. It is undefined where the space is part of a type, or the header's own punctuation. */
export function pressSpaceInType(form: Form): Form | undefined {
  const { query, highlight } = form.list;
  if (form.focus !== FIELD.type || form.cursor !== query.length || !takesSentence(form))
    return undefined;
  const types = allRows(form).map(({ value }) => value);
  if (query === '') return form;
  if (types.some((type) => type.startsWith(`${query} `))) return undefined;
  if (highlight !== undefined) return acceptType(form, highlight);
  // Out of habit, some write the type as `[fix]`.
  const word = query.replace(/^\[(.+)\]$/, '$1');
  return types.includes(word) ? acceptType(form, word) : startSentence(form, query);
}
