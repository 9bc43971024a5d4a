import { findCompletion } from '../typing/completion.ts';
import { awaitsFirstGuess, findRunnerUp } from '../guess.ts';
import { allRows } from '../list.ts';
import { isJudged } from '../problems.ts';
import { takesSentence } from '../typing/sentence.ts';
import type { Form } from '../state.ts';
import { getFieldOptions, isListField } from '../steps.ts';
import { findWordOffer } from '../typing/word-offer.ts';
import { getValue } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { hasExclamation } from '../../message/header.ts';
import { pluralize } from '../../text/counted.ts';
import { getOwn } from '../../text/get-own.ts';
import type { Symbols } from './fit-text.ts';

const QUESTIONS: Readonly<Record<string, string>> = {
  subject: 'what does this commit do?',
  header: 'the first line of the message',
  body: 'why, and what a reader should know',
  breaking: 'what breaks, and how to adapt; ! for the mark alone',
  issues: '@name for a co-author, Closes #12, Refs #7',
};

function describeList(form: Form, name: string): string {
  const options = getFieldOptions(form, name);
  if (allRows(form).length > 0)
    return options?.custom ? 'choose, or type your own' : 'type to filter';
  const like = options?.example ? `, like ${options.example}` : '';
  return options?.need === 'required' ? `required${like}` : `optional${like}`;
}

function describeCommitStep(form: Form): string {
  const errors = form.verdict?.problems.filter(({ level }) => level === 2).length ?? 0;
  if (!isJudged(form)) return 'waiting for the linter';
  if (errors === 0)
    return getOwn(form.convention.formOptions.questions, FIELD.commit) ?? 'press Enter to commit';
  return `${pluralize(errors, 'error')} to fix first`;
}

function findQuestion(form: Form, name: string): string {
  const configured = getOwn(form.convention.formOptions.questions, name);
  // A config's usual "Select the type…" would hide that a plain sentence will do.
  if (name === FIELD.type && takesSentence(form) && /^(?:select\b|$)/i.test(configured ?? ''))
    return 'choose one, or say what you did';
  // config-conventional's own question says nothing of co-authors.
  if (name === FIELD.issues && configured?.startsWith('Add issue references'))
    return QUESTIONS.issues ?? '';
  return configured ?? (isListField(name) ? describeList(form, name) : (QUESTIONS[name] ?? ''));
}

/** The text that → would add to a field, as it is shown after the field's own. */
export function findOffer(form: Form, name: string, { right }: Symbols): string {
  const showRest = (whole: string, typed: string): string =>
    whole.startsWith(typed) ? whole.slice(typed.length) : `  ${whole}`;
  const word = form.focus === name ? findWordOffer(form) : undefined;
  if (word) return showRest(word.whole, word.typed);
  const completion = isListField(name) ? undefined : findCompletion(form, name);
  const isShown = completion && (form.focus === name || getValue(form.answers, name) === '');
  return isShown ? `${showRest(completion.line, completion.typed)} (${right} accepts)` : '';
}

/** Finds a field's dimmed text: its question, or the reason that it is skipped. */
export function findPlaceholder(form: Form, name: string, symbols: Symbols): string {
  const { answers, convention, focus } = form;
  const value = getValue(answers, name);
  if (name === FIELD.commit) return focus === name ? describeCommitStep(form) : '';
  if (name === FIELD.files || name === FIELD.fixup)
    return focus === name && form.list.query === '' && form.size.columns >= 60
      ? 'type to filter'
      : '';
  if (focus !== name && name === FIELD.type && awaitsFirstGuess(form, name))
    return `guessing${symbols.ellipsis}`;
  const unsure = findRunnerUp(form);
  if (unsure?.field === name && focus !== name) return `   or ${unsure.runnerUp || 'none'} (^T)`;
  if (name === FIELD.breaking && value === '' && hasExclamation(answers, convention.style)) {
    return focus === name ? '! with no note; Backspace removes it' : '! with no note';
  }
  if (focus !== name) {
    const none =
      name === FIELD.scope && value === '' && getFieldOptions(form, name)?.need === 'forbidden';
    return none && getValue(answers, FIELD.type) ? `none for ${getValue(answers, FIELD.type)}` : '';
  }
  if (isListField(name) && form.list.query !== '') return '';
  if (value !== '') return isListField(name) ? value : '';
  if (isListField(name) && !getFieldOptions(form, name))
    return `reading the config${symbols.ellipsis}`;
  return findQuestion(form, name);
}
