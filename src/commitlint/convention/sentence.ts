import { getValue } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { isFreeLine } from '../../message/header.ts';
import { findNamedType } from '../../message/type-names.ts';
import type { Convention } from './convention.ts';

/** Two words, or three characters of a script that has no spaces. `wip` gets no type. */
const SEVERAL_WORDS = /\S\s+\S|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{3}/u;

/** A commit that its author calls unfinished must not be made to look finished. */
const UNFINISHED = /^\W*(?:wip|do not (?:merge|commit)|don't merge)\b/i;

/** A guess for one field. An empty value leaves the field empty. */
export interface GuessedValue {
  readonly field: string;
  readonly value: string;
  readonly reason: string;
}

/** Whether a type stands in the text already, as in `[skip ci] fix: x`. A guess would add a second. */
function holdsType(text: string, types: readonly string[]): boolean {
  return [...text.matchAll(/([\wａ-ｚＡ-Ｚ]+)(?: ?[([（][^)\]）]*[)\]）])?[!！]?(?:: |：)/g)].some(
    ([, word = '']) => findNamedType(word, types) !== undefined,
  );
}

/** Whether a message is a sentence of several words that lacks the type which the rules require. */
export function isPlainSentence(answers: Answers, { style, fieldOptions }: Convention): boolean {
  const subject = getValue(answers, FIELD.subject);
  return (
    fieldOptions.type?.need === 'required' &&
    !isFreeLine(answers, style) &&
    getValue(answers, FIELD.type) === '' &&
    SEVERAL_WORDS.test(subject) &&
    !UNFINISHED.test(subject) &&
    !holdsType(subject, style.types)
  );
}
