import { withFields } from '../message/answers.ts';
import { followType } from '../message/follow-type.ts';
import { getRequiredText } from '../message/required-text.ts';
import type { Guess } from '../suggest/guess.ts';
import { getOwn } from '../system/get-own.ts';
import { getFocus, readField, withDoc } from './state.ts';
import type { Form, Panel } from './state.ts';

/** Whether a field's value is a guess, and not the user's answer. */
export function isGuessed({ doc }: Form, name: string): boolean {
  return Object.hasOwn(doc.guesses, name) && getRequiredText(doc.answers, name, 'whole') === '';
}

/** Whether a field is to be guessed, and nothing is known of it yet. */
export function awaitsFirstGuess(form: Form, name: string): boolean {
  return isGuessed(form, name) && !getOwn(form.doc.guesses, name);
}

/** The guess in a field, if it is an unsure one. */
export function findUnsureGuess(form: Form, name: string): Guess | undefined {
  const guess = isGuessed(form, name) ? getOwn(form.doc.guesses, name) : undefined;
  return guess?.isSure === false ? guess : undefined;
}

/** The first unsure guess that has a runner-up. */
export function findRunnerUp(form: Form): Guess | undefined {
  return Object.keys(form.doc.guesses)
    .map((name) => findUnsureGuess(form, name))
    .find((guess) => guess?.runnerUp !== undefined && guess.value !== '');
}

/** Puts guessed values into the fields that still hold a guess. An open list and a ticket keep their values. */
export function applyGuesses(form: Form, found: readonly Guess[]): Form {
  const guesses = Object.keys(form.doc.guesses).map((field): Guess => {
    const value = readField(form, field);
    const keepsValue = !isGuessed(form, field) || (field === getFocus(form) && value !== '');
    const guess = keepsValue ? form.doc.guesses[field] : found.find((each) => each.field === field);
    return {
      reason: '',
      isSure: false,
      ...guess,
      field,
      value: keepsValue ? value : (guess?.value ?? value),
    };
  });
  const { answers } = form.doc;
  const values = Object.fromEntries(guesses.map(({ field, value }) => [field, value]));
  return withDoc(form, {
    answers: followType(answers, withFields(answers, values), form.known.convention.style),
    guesses: Object.fromEntries(guesses.map((guess) => [guess.field, guess])),
  });
}

/** The form with some fields no longer counted as guesses. They are never guessed again. */
export function withChosen<P extends Panel>(
  form: Form<P>,
  isChosen: (field: string) => boolean,
): Form<P> {
  const all = Object.entries(form.doc.guesses);
  const left = all.filter(([field]) => !isChosen(field));
  return left.length < all.length ? withDoc(form, { guesses: Object.fromEntries(left) }) : form;
}

/** After something that the user did: a guess whose value they have changed is their answer now. */
export function settleGuesses(before: Form, after: Form): Form {
  if (after.doc.guesses !== before.doc.guesses) return after;
  return withChosen(after, (field) => readField(after, field) !== readField(before, field));
}
