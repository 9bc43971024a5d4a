import { expect, test } from 'vitest';
import { applyGuess, readGuessBasis, withChosen } from '../../../src/form/guess.ts';
import { withFields } from '../../../src/message/answers.ts';
import { startedForm } from '../../support/form.ts';

const GUESSED = [
  { field: 'type', value: 'feat', reason: 'starts with "add"' },
  { field: 'scope', value: 'api', reason: 'src/api' },
];

/** A form in which Type and Scope hold earlier guesses. */
function createGuessed(focus) {
  const form = startedForm().settled;
  const answers = withFields(form.answers, { type: 'fix', scope: 'web', subject: 'add it' });
  return { ...form, focus, answers, guess: { fields: ['type', 'scope'], reasons: {} } };
}
const guessAgain = (form) => applyGuess(form, readGuessBasis(form), GUESSED).answers.fields;

test('a new guess replaces an earlier one', () => {
  expect(guessAgain(createGuessed('subject'))).toMatchObject({ type: 'feat', scope: 'api' });
});

test('a guess leaves a field alone that the user has chosen', () => {
  const form = withChosen(createGuessed('subject'), (field) => field === 'type');
  expect(guessAgain(form)).toMatchObject({ type: 'fix', scope: 'api' });
});

test('a guess leaves the field alone that has the focus', () => {
  expect(guessAgain(createGuessed('scope'))).toMatchObject({ type: 'feat', scope: 'web' });
});
