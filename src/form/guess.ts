import type { ChangedFile } from '../changes/changed-file.ts';
import { getValue, sameAnswers, withFields } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { followType } from '../message/follow-type.ts';
import { getRequiredText } from '../message/required-text.ts';
import { listSelectedFiles } from './files.ts';
import type { Form } from './state.ts';
import { isPlainSentence } from '../convention/sentence.ts';
import type { GuessedValue } from '../convention/sentence.ts';

/** All that a guess is made from. When any of it changes, the guess is made again. */
export interface GuessBasis {
  readonly subject: string;
  /** The type, once the user has chosen it. */
  readonly type: string;
  readonly files: readonly ChangedFile[];
}

/** Which fields hold a guess, why, and what it was last made from. */
export interface Guess {
  readonly fields: readonly string[];
  readonly reasons: Readonly<Record<string, string>>;
  readonly basis?: GuessBasis;
}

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

/** Whether a plain sentence was given, and no fix that guesses its type has been looked for yet. */
export function awaitsGuessedFix({ answers, guessedFix, convention, files }: Form): boolean {
  return (
    files !== undefined &&
    isPlainSentence(answers, convention) &&
    !(guessedFix && sameAnswers(guessedFix.answers, answers))
  );
}

/** Puts guessed values into the fields that still hold a guess. An open list and a ticket keep their values. */
export function applyGuess(form: Form, basis: GuessBasis, guessed: readonly GuessedValue[]): Form {
  const { guess, answers } = form;
  if (!guess) return form;
  const keepsValue = (field: string): boolean =>
    (field === form.focus && getValue(answers, field) !== '') ||
    getRequiredText(answers, field, 'whole') !== '';
  const taken = guessed.filter(({ field }) => guess.fields.includes(field) && !keepsValue(field));
  const toRecord = (key: 'value' | 'reason'): Record<string, string> =>
    Object.fromEntries(taken.map((each) => [each.field, each[key]]));
  return {
    ...form,
    answers: followType(answers, withFields(answers, toRecord('value')), form.convention.style),
    guess: { fields: guess.fields, reasons: { ...guess.reasons, ...toRecord('reason') }, basis },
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
