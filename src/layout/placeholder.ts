import { findCompletion } from '../form/completion.ts';
import { allRows } from '../form/list.ts';
import { isJudged } from '../form/problems.ts';
import type { Form } from '../form/state.ts';
import { getFieldOptions, isListField } from '../form/steps.ts';
import { getValue } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { hasMark } from '../message/header.ts';
import { pluralize } from '../text/counted.ts';
import { own } from '../text/own.ts';
import type { Signs } from './rows.ts';

const QUESTIONS: Readonly<Record<string, string>> = {
  subject: 'what does this commit do?',
  header: 'the first line of the message',
  body: 'why, and what a reader should know',
  breaking: 'what breaks, and how to adapt; ! for the mark alone',
  issues: 'Closes #12, Refs #7, @name for a co-author',
};

function listQuestion(form: Form, name: string): string {
  const offer = getFieldOptions(form, name);
  if (allRows(form).length > 0)
    return offer?.custom ? 'choose, or type your own' : 'type to filter';
  const like = offer?.example ? `, like ${offer.example}` : '';
  return offer?.need === 'required' ? `required${like}` : `optional${like}`;
}

function describeCommitStep(form: Form): string {
  const errors = form.verdict?.problems.filter(({ level }) => level === 2).length ?? 0;
  if (!isJudged(form)) return 'waiting for the linter';
  if (errors === 0)
    return own(form.convention.formOptions.questions, FIELD.commit) ?? 'press Enter to commit';
  return `${pluralize(errors, 'error')} to fix first`;
}

/** The dimmed text in a field: what it asks, what is on offer, or why it is passed over. */
export function findPlaceholder(form: Form, name: string, signs: Signs): string {
  const { answers, convention, focus } = form;
  const value = getValue(answers, name);
  if (name === FIELD.commit) return focus === name ? describeCommitStep(form) : '';
  const completion = isListField(name) ? undefined : findCompletion(form, name);
  if (completion && (focus === name || value === '')) {
    const { line, typed } = completion;
    return `${line.startsWith(typed) ? line.slice(typed.length) : `  ${line}`} (${signs.right} accepts)`;
  }
  if (name === FIELD.breaking && value === '' && hasMark(answers, convention.style)) {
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
    return `reading the config${signs.ellipsis}`;
  return (
    own(convention.formOptions.questions, name) ??
    (isListField(name) ? listQuestion(form, name) : (QUESTIONS[name] ?? ''))
  );
}
