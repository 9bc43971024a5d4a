import { FIELD } from '../../message/fields.ts';
import { UNSPACED } from '../../message/line-breaks.ts';
import { dropEmoji, findIntendedType, isVerb, USUAL_TYPES } from '../../message/type-names.ts';
import { getOwn } from '../../system/get-own.ts';
import { matchesWhole } from '../../text/regexp.ts';
import { listAllChoices, showChoices } from '../choice-rows.ts';
import { getFieldOptions, listHeaderFields } from '../fields.ts';
import { focus, move } from '../focus.ts';
import { isGuessed, withChosen } from '../guess.ts';
import { clearSubject } from '../panels/text.ts';
import { isIn, isStarted, readField, withDoc, withPanel, writeFields } from '../state.ts';
import type { ChoicesPanel, Form } from '../state.ts';
import { insert } from './buffer.ts';
import { findTransition, followTransition, getSeparator } from './punctuation.ts';

/** Where any word may be a type, a longer run of Chinese is still taken for a sentence. */
const MAX_UNSPACED_TYPE_LENGTH = 4;

/**
 * Whether the form has types to guess from, and a subject to hold a sentence. While the config loads
 * that is assumed, since those keys are only shown, and are read again afterwards.
 */
export function canGuessType(form: Form): boolean {
  const hasTypes = !isStarted(form) || (getFieldOptions(form, FIELD.type)?.choices.length ?? 0) > 0;
  return hasTypes && listHeaderFields(form).includes(FIELD.subject);
}

/** Whether Space may start a sentence in Type. It may not where it ends the type, as in `FIX the bug`. */
export function takesSentence(form: Form): boolean {
  const query = isIn(form, 'choices') ? form.doc.panel.query : '';
  const type = { field: FIELD.type, query, separator: getSeparator(form) };
  return canGuessType(form) && !findTransition(form.known.convention.style, type, ' ');
}

/** Takes a whole type, and goes on. `(` then leads into Scope, and any other text into Subject. */
function acceptType(form: Form<ChoicesPanel>, type: string): Form {
  const typed = withChosen(
    writeFields(form, { [FIELD.type]: type }),
    (field) => field === FIELD.type,
  );
  const toScope = findTransition(form.known.convention.style, form.doc.panel, '(');
  return toScope
    ? followTransition(typed, { ...toScope, separator: `(${toScope.separator}` }, ' ')
    : move(typed, 1);
}

/** Has the type and an unanswered scope guessed. Until then they are empty. */
function leaveToGuess(form: Form): Form {
  const isScopeOpen =
    isGuessed(form, FIELD.scope) ||
    (readField(form, FIELD.scope) === '' && !form.progress.visited.includes(FIELD.scope));
  const fields = [FIELD.type, ...(isScopeOpen ? [FIELD.scope] : [])].filter((name) =>
    listHeaderFields(form).includes(name),
  );
  const emptied = writeFields(form, Object.fromEntries(fields.map((name) => [name, ''])));
  return withDoc(emptied, { guesses: Object.fromEntries(fields.map((name) => [name, undefined])) });
}

/** Starts a new subject with some text, in place of any old one. */
export function startSentence(form: Form, sentence: string): Form {
  const { text, cursor } = insert(clearSubject(form), sentence);
  const written = writeFields(leaveToGuess(form), { [FIELD.subject]: text });
  return withPanel(focus(written, FIELD.subject), { cursor });
}

/** Out of habit, some write the type as `[fix]` or `【fix】`. */
const dropBrackets = (query: string): string => query.replace(/^[[【](.+)[\]】]$/, '$1');

/**
 * Chinese, Japanese and Thai have no Space to start a sentence with. So it starts as soon as such
 * text in Type matches no row. The caller then types `text` in the new field.
 */
export function startUnspacedSentence(
  form: Form<ChoicesPanel>,
  character: string,
): { form: Form; text: string } | undefined {
  const { field, query, cursor } = form.doc.panel;
  const isLetter = UNSPACED.test(character) && /(?!\p{sc=Latin})\p{L}/u.test(character);
  if (!isLetter || field !== FIELD.type || cursor !== query.length || !canGuessType(form))
    return undefined;
  const word = dropBrackets(query);
  // In `feat新增`, the type ends where the script changes. In `test环境`, the word may be a noun.
  const endsType = word !== query || (/^[a-z]+$/.test(word) && (word === 'fix' || !isVerb(word)));
  if (endsType && form.known.convention.style.types.includes(word))
    return { form: acceptType(form, word), text: character };
  const { rows } = showChoices(withPanel(form, { query: query + character }));
  const mayBeType = rows.some(({ typed }) => !typed || query.length < MAX_UNSPACED_TYPE_LENGTH);
  return mayBeType ? undefined : { form: startSentence(form, query + character), text: '' };
}

/**
 * Space after a word that cannot be the header's first label, where no sentence would start
 * otherwise: in `✨ Add a cache` a space ends the type, and `net/dial: close it` has no type.
 */
export function startSentenceAfterWord(form: Form<ChoicesPanel>): Form | undefined {
  const { field: name, query, cursor, separator, highlight } = form.doc.panel;
  const { convention } = form.known;
  const isOpen = cursor === query.length && !separator && highlight === undefined;
  if (!isOpen || !/^\p{L}[\p{L}'’-]*$/u.test(query)) return undefined;
  const pattern = getOwn(convention.style.patterns, name);
  const refuses = (text: string): boolean => pattern !== undefined && !matchesWhole(pattern, text);
  if (name === FIELD.scope) {
    const isArea = listHeaderFields(form).join() === [FIELD.scope, FIELD.subject].join();
    if (!isArea || findTransition(convention.style, form.doc.panel, ' ') || !refuses(`${query} a`))
      return undefined;
    return startSentence(writeFields(form, { [name]: '' }), `${query} `);
  }
  if (name !== FIELD.type || !canGuessType(form)) return undefined;
  const { types } = convention.style;
  const mayBeType =
    findIntendedType(query, types) !== undefined ||
    types.some((type) => dropEmoji(type).startsWith(query)) ||
    (getFieldOptions(form, name)?.custom === true && !refuses(query));
  return mayBeType ? undefined : startSentence(form, `${query} `);
}

/** Space in Type. It is undefined where the space is part of a type, or the header's own punctuation. */
export function pressSpaceInType(form: Form<ChoicesPanel>): Form | undefined {
  const { field, query, cursor, highlight } = form.doc.panel;
  if (field !== FIELD.type || cursor !== query.length || !takesSentence(form)) return undefined;
  const types = (isStarted(form) ? listAllChoices(form) : USUAL_TYPES).map(({ value }) => value);
  if (query === '') return form;
  if (types.some((type) => type.startsWith(`${query} `))) return undefined;
  if (highlight !== undefined) return acceptType(form, highlight);
  const word = dropBrackets(query);
  const type =
    types.find((each) => each === word) ?? types.find((each) => dropEmoji(each) === word);
  return type ? acceptType(form, type) : startSentence(form, `${query} `);
}
