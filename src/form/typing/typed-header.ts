import { getValue, withFields, withoutRequiredTexts } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { listFields } from '../../message/header-shape.ts';
import { writeHeader } from '../../message/header.ts';
import { parseHeader, sliceFields, splitHeader } from '../../message/read-header.ts';
import { isVerb } from '../../message/type-names.ts';
import { ARTICLES } from '../../text/english.ts';
import { getOwn } from '../../text/get-own.ts';
import { focus } from '../focus.ts';
import { startSentence, takesSentence } from './sentence.ts';
import type { Form } from '../state.ts';
import { getFieldOptions, isListField, listHeaderFields } from '../steps.ts';

/**
 * The form decides what each key means as it comes, and what follows may prove it wrong. So it also
 * keeps the header just as it was typed, and this file corrects the fields from that text.
 */

/** The header as it has been typed so far. It is undefined once the user has moved about in it. */
export function readTypedHeader(form: Form): string | undefined {
  const { typedHeader, focus: name, cursor, list, answers } = form;
  if (typedHeader?.focus === name && typedHeader.cursor === cursor) return typedHeader.text;
  const fields = listHeaderFields(form);
  const given = withoutRequiredTexts(answers);
  const isStart =
    fields.includes(name) &&
    isListField(name) &&
    cursor === list.query.length &&
    fields.every(
      (each) =>
        each === name ||
        each === FIELD.subject ||
        getOwn(form.convention.style.valuesByType, each) ||
        (getValue(given, each) === '' && !form.visited.includes(each)),
    );
  return isStart ? list.query : undefined;
}

/** The form with a record of the header as it has been typed up to the cursor. */
function withTypedHeader(form: Form, text: string | undefined): Form {
  const { focus: name, cursor } = form;
  return { ...form, typedHeader: text === undefined ? undefined : { text, focus: name, cursor } };
}

/** The form with the header as one free line of this text, in place of its fields. */
export function startFreeLine(form: Form, header: string): Form {
  const inHeader = listFields(form.convention.style.headerShape);
  const below = Object.entries(form.answers.fields).filter(([name]) => !inHeader.includes(name));
  const fields = { ...Object.fromEntries(below), [FIELD.header]: header };
  const requiredTexts = form.answers.requiredTexts?.filter(
    ({ field }) => !inHeader.includes(field),
  );
  const answers = { ...form.answers, fields, requiredTexts };
  return focus({ ...form, guess: undefined, answers }, FIELD.header);
}

/** In `style the button` and `fix #12`, the word that was taken for the type is the sentence's verb. */
function restoreVerb(form: Form, typed: string): Form | undefined {
  const [, verb = '', next = ''] = /^(\S+) +(?:#\d|[A-Z][A-Z\d]+-\d|(\S+) )/.exec(typed) ?? [];
  const wasTaken =
    form.focus === FIELD.subject &&
    isVerb(verb) &&
    !getValue(form.answers, FIELD.subject).includes(typed) &&
    takesSentence(form);
  const isSentence = next === '' || ARTICLES.has(next.toLowerCase());
  return wasTaken && isSentence
    ? startSentence(
        { ...form, visited: form.visited.filter((name) => name !== FIELD.scope) },
        typed,
      )
    : undefined;
}

/** Whether the parser splits a header into fields that the lists allow, and some text. */
function looksValid(form: Form, header: string): boolean {
  const { style } = form.convention;
  const parsed = parseHeader(header, style.parser);
  const fields = listFields(style.headerShape).filter((name) => style.parser.names.includes(name));
  return (
    Boolean(
      getOwn(
        parsed,
        fields.includes(FIELD.subject) ? FIELD.subject : (fields.at(-1) ?? ''),
      )?.trim(),
    ) &&
    fields.filter(isListField).every((name) => {
      const [value = '', options] = [getOwn(parsed, name), getFieldOptions(form, name)];
      if (value === '' || !options) return options?.need !== 'required';
      return options.custom || options.choices.some((choice) => value.includes(choice.value));
    })
  );
}

/** Where a valid header has come out otherwise than it was typed, the typed one takes its place. */
function restoreHeader(form: Form, typed: string): Form | undefined {
  const { style, formatted } = form.convention;
  const isInWords = form.focus === FIELD.subject || /\S \S/.test(form.list.query);
  // A doubled space is a slip, which the form does well to drop.
  if (!isInWords || formatted || form.guess?.fields.length || typed.includes('  '))
    return undefined;
  // What the form adds by itself, such as an emoji or a ticket, is no difference.
  const bareStyle = { ...style, emojiByType: {}, fallbacks: {} };
  const given = withoutRequiredTexts(form.answers);
  const following = Object.keys(style.valuesByType).map((name) => [name, ''] as const);
  const readings = [form.answers, given, withFields(given, Object.fromEntries(following))];
  const isAsTyped = readings.some((answers) =>
    [undefined, false].some(
      (isBreaking) =>
        writeHeader(
          { ...answers, isBreaking: answers.isBreaking ?? isBreaking },
          bareStyle,
        ).trimEnd() === typed.trimEnd(),
    ),
  );
  if (isAsTyped || !looksValid(form, typed)) return undefined;
  const reading = splitHeader(typed, style);
  const emptied = listFields(style.headerShape).map((name) => [name, ''] as const);
  const fields = { ...Object.fromEntries(emptied), ...(reading && sliceFields(typed, reading)) };
  const answers = { ...withFields(given, fields), isBreaking: reading?.isBreaking || undefined };
  const fits =
    reading?.ranges[FIELD.subject]?.[1] === typed.length &&
    writeHeader(answers, bareStyle) === typed.trimEnd();
  return fits ? focus({ ...form, answers }, FIELD.subject) : startFreeLine(form, typed);
}

/** The form after a key, corrected by the whole header as it has been typed. */
export function correctByTypedHeader(form: Form, typed: string | undefined): Form {
  if (typed === undefined || form.focus === FIELD.header) return withTypedHeader(form, undefined);
  return withTypedHeader(restoreVerb(form, typed) ?? restoreHeader(form, typed) ?? form, typed);
}
