import { getValue, sameAnswers, withFields } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { followType } from '../message/follow-type.ts';
import { getRequiredText } from '../message/required-text.ts';
import { getOwn } from '../text/get-own.ts';
import { listSelectedFiles } from './files/list.ts';
import type { Form, GuessBasis } from './state.ts';
import { isPlainSentence } from '../convention/sentence.ts';
import type { Guess } from '../suggest/guess.ts';

/** Whether a field's value is a guess, and not the user's answer. */
export function isGuessed({ guess, answers }: Form, name: string): boolean {
  return guess?.fields.includes(name) === true && getRequiredText(answers, name, 'whole') === '';
}

/** What a guess would be made from now. */
export function readGuessBasis(form: Form): GuessBasis {
  const type = isGuessed(form, FIELD.type) ? '' : getValue(form.answers, FIELD.type);
  return {
    subject: getValue(form.answers, FIELD.subject).trim(),
    type,
    files: listSelectedFiles(form),
  };
}

function isSameBasis(a: GuessBasis, b: GuessBasis): boolean {
  return a.subject === b.subject && a.type === b.type && a.files === b.files;
}

/** Whether some field waits for a guess, or holds one that is out of date. */
export function awaitsGuess(form: Form): boolean {
  const { guess } = form;
  return (
    guess !== undefined &&
    guess.fields.length > 0 &&
    !(guess.basis && isSameBasis(guess.basis, readGuessBasis(form)))
  );
}

/** Whether a field is to be guessed, and nothing is known of it yet. */
export function awaitsFirstGuess(form: Form, name: string): boolean {
  return isGuessed(form, name) && form.guess?.basis === undefined;
}

/** The guess in a field, if it is an unsure one. */
export function findUnsureGuess(form: Form, name: string): Guess | undefined {
  const guess = isGuessed(form, name) ? getOwn(form.guess?.byField, name) : undefined;
  return guess?.isSure === false ? guess : undefined;
}

/** The first unsure guess that has a runner-up. */
export function findRunnerUp(form: Form): Guess | undefined {
  return form.guess?.fields
    .map((name) => findUnsureGuess(form, name))
    .find((guess) => guess?.runnerUp !== undefined && guess.value !== '');
}

/** Whether a plain sentence was given, and no fix that guesses its type has been looked for yet. */
export function awaitsGuessedFix({ answers, guessedFix, convention, snapshot }: Form): boolean {
  return (
    snapshot !== undefined &&
    isPlainSentence(answers, convention) &&
    !(guessedFix && sameAnswers(guessedFix.answers, answers))
  );
}

/** Puts guessed values into the fields that still hold a guess. An open list and a ticket keep their values. */
export function applyGuess(form: Form, basis: GuessBasis, guessed: readonly Guess[]): Form {
  const { guess, answers } = form;
  if (!guess) return form;
  const keepsValue = (field: string): boolean =>
    (field === form.focus && getValue(answers, field) !== '') ||
    getRequiredText(answers, field, 'whole') !== '';
  const taken = guessed.filter(({ field }) => guess.fields.includes(field) && !keepsValue(field));
  const values = Object.fromEntries(taken.map(({ field, value }) => [field, value]));
  const byField = Object.fromEntries(taken.map((each) => [each.field, each]));
  return {
    ...form,
    answers: followType(answers, withFields(answers, values), form.convention.style),
    guess: { fields: guess.fields, byField: { ...guess.byField, ...byField }, basis },
  };
}

/** The form with some fields no longer counted as guesses. They are never guessed again. */
export function withChosen(form: Form, isChosen: (field: string) => boolean): Form {
  const { guess } = form;
  return guess?.fields.some(isChosen)
    ? { ...form, guess: { ...guess, fields: guess.fields.filter((field) => !isChosen(field)) } }
    : form;
}

/** After something that the user did: a guess whose value they have changed is their answer now. */
export function settleGuesses(before: Form, after: Form): Form {
  if (after.guess !== before.guess) return after;
  return withChosen(
    after,
    (field) => getValue(after.answers, field) !== getValue(before.answers, field),
  );
}
