import { filterErrors } from '../../commitlint/verdict/verdict.ts';
import { FIELD } from '../../message/fields.ts';
import { hasExclamation } from '../../message/header.ts';
import { pluralize } from '../../text/pluralize.ts';
import { getOwn } from '../../system/get-own.ts';
import { listAllChoices } from '../choice-rows.ts';
import { getBuffer, getFieldOptions, isListField } from '../fields.ts';
import { awaitsFirstGuess, findRunnerUp } from '../guess.ts';
import { isKept } from '../kept-keys.ts';
import { findCurrentVerdict } from '../problems.ts';
import { getFocus, readField } from '../state.ts';
import type { Form } from '../state.ts';
import { findCompletion } from '../typing/completion.ts';
import { takesSentence } from '../typing/sentence.ts';
import { findWordOffer } from '../typing/word-offer.ts';

const QUESTIONS: Readonly<Record<string, string>> = {
  subject: 'what does this commit do?',
  header: 'the first line of the message',
  body: 'why, and what a reader should know',
  breaking: 'what breaks, and how to adapt; ! for the mark alone',
  issues: '@name for a co-author, Closes #12, Refs #7',
};

function describeList(form: Form, name: string): string {
  const options = getFieldOptions(form, name);
  if (listAllChoices(form).length > 0)
    return options?.custom ? 'choose, or type your own' : 'type to filter';
  const like = options?.example ? `, like ${options.example}` : '';
  return options?.need === 'required' ? `required${like}` : `optional${like}`;
}

function describeCommitStep(form: Form): string {
  const verdict = findCurrentVerdict(form);
  if (!verdict) return 'waiting for the linter';
  const errors = filterErrors(verdict.problems).length;
  if (errors === 0)
    return (
      getOwn(form.known.convention.formOptions.questions, FIELD.commit) ?? 'press Enter to commit'
    );
  return `${pluralize(errors, 'error')} to fix first`;
}

function findQuestion(form: Form, name: string): string {
  const configured = getOwn(form.known.convention.formOptions.questions, name);
  // A config's usual "Select the type…" would hide that a plain sentence will do.
  if (name === FIELD.type && takesSentence(form) && /^(?:select\b|$)/i.test(configured ?? ''))
    return 'choose one, or say what you did';
  // config-conventional's own question says nothing of co-authors.
  if (name === FIELD.issues && configured?.startsWith('Add issue references'))
    return QUESTIONS.issues ?? '';
  return configured ?? (isListField(name) ? describeList(form, name) : (QUESTIONS[name] ?? ''));
}

/** The text that → would add to a field, as it is shown after the field's own. */
export function findOffer(form: Form, name: string): string {
  const showRest = (whole: string, typed: string): string =>
    whole.startsWith(typed) ? whole.slice(typed.length) : `  ${whole}`;
  const isFocused = getFocus(form) === name;
  const word = isFocused ? findWordOffer(form) : undefined;
  if (word) return showRest(word.whole, word.typed);
  const completion = isListField(name) ? undefined : findCompletion(form, name);
  if (!completion || (!isFocused && readField(form, name) !== '')) return '';
  return `${showRest(completion.line, completion.typed)} (${form.setup.symbols.right} accepts)`;
}

const hasBareExclamation = (form: Form, name: string): boolean =>
  name === FIELD.breaking &&
  readField(form, name) === '' &&
  hasExclamation(form.doc.answers, form.known.convention.style);

/** The dimmed text of a field without the focus, such as the reason that it is skipped. */
export function findIdlePlaceholder(form: Form, name: string): string {
  if (name === FIELD.type && awaitsFirstGuess(form, name))
    return `guessing${form.setup.symbols.ellipsis}`;
  const unsure = findRunnerUp(form);
  if (unsure?.field === name)
    return `   or ${unsure.runnerUp || 'none'}${isKept(form, 'Ctrl-T') ? '' : ' (^T)'}`;
  if (hasBareExclamation(form, name)) return '! with no note';
  const type = readField(form, FIELD.type);
  const takesNone = name === FIELD.scope && getFieldOptions(form, name)?.need === 'forbidden';
  return takesNone && type !== '' && readField(form, name) === '' ? `none for ${type}` : '';
}

/** The dimmed text of the focused field, which is mostly its question. */
export function findFocusedPlaceholder(form: Form): string {
  const { kind, field } = form.doc.panel;
  if (getBuffer(form).text !== '') return '';
  switch (kind) {
    case 'confirm':
    case 'retry':
      return describeCommitStep(form);
    case 'files':
    case 'commits':
      return form.view.size.columns >= 60 ? 'type to filter' : '';
    case 'text':
      return hasBareExclamation(form, field)
        ? '! with no note; Backspace removes it'
        : findQuestion(form, field);
    case 'choices': {
      const waiting = `reading the config${form.setup.symbols.ellipsis}`;
      return (
        readField(form, field) ||
        (getFieldOptions(form, field) ? findQuestion(form, field) : waiting)
      );
    }
  }
}
