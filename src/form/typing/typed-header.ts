// Each key of a header is read as it comes, and later keys may prove that reading wrong. So the form
// also keeps the header just as it was typed, and this file corrects the fields from that text.
import { getValue, withFields, withoutRequiredTexts } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { listFields } from '../../message/header-shape.ts';
import { writeHeader } from '../../message/header.ts';
import { parseHeader, sliceFields, splitHeader } from '../../message/read-header.ts';
import { isVerb } from '../../message/type-names.ts';
import { ARTICLES } from '../../text/english.ts';
import { getOwn } from '../../system/get-own.ts';
import { getBuffer, getFieldOptions, isListField, listHeaderFields } from '../fields.ts';
import { focus } from '../focus.ts';
import { getFocus, readField, withDoc, withPanel, withProgress } from '../state.ts';
import type { Form } from '../state.ts';
import { startSentence, takesSentence } from './sentence.ts';

/** The header as it has been typed so far. It is undefined once the user has moved about in it. */
export function readTypedHeader(form: Form): string | undefined {
  const { panel, answers } = form.doc;
  if ('typedHeader' in panel && panel.typedHeader !== undefined) return panel.typedHeader;
  if (panel.kind !== 'choices' || panel.cursor !== panel.query.length) return undefined;
  const fields = listHeaderFields(form);
  const given = withoutRequiredTexts(answers);
  const isStart = fields.every(
    (each) =>
      each === panel.field ||
      each === FIELD.subject ||
      getOwn(form.known.convention.style.valuesByType, each) ||
      (getValue(given, each) === '' && !form.progress.visited.includes(each)),
  );
  return isStart && fields.includes(panel.field) ? panel.query : undefined;
}

/** The form with the header as one free line of this text, in place of its fields. */
export function startFreeLine(form: Form, header: string): Form {
  const { answers } = form.doc;
  const inHeader = listFields(form.known.convention.style.headerShape);
  const below = Object.entries(answers.fields).filter(([name]) => !inHeader.includes(name));
  const fields = { ...Object.fromEntries(below), [FIELD.header]: header };
  const requiredTexts = answers.requiredTexts?.filter(({ field }) => !inHeader.includes(field));
  return focus(
    withDoc(form, { guesses: {}, answers: { ...answers, fields, requiredTexts } }),
    FIELD.header,
  );
}

/** In `style the button` and `fix #12`, the word that was taken for the type is the sentence's verb. */
function restoreVerb(form: Form, typed: string): Form | undefined {
  const [, verb = '', next = ''] = /^(\S+) +(?:#\d|[A-Z][A-Z\d]+-\d|(\S+) )/.exec(typed) ?? [];
  const wasTaken =
    getFocus(form) === FIELD.subject &&
    isVerb(verb) &&
    !readField(form, FIELD.subject).includes(typed) &&
    takesSentence(form);
  const isSentence = next === '' || ARTICLES.has(next.toLowerCase());
  return wasTaken && isSentence
    ? startSentence(
        withProgress(form, {
          visited: form.progress.visited.filter((name) => name !== FIELD.scope),
        }),
        typed,
      )
    : undefined;
}

/** Whether the parser splits a header into fields that the lists allow, and some text. */
function looksValid(form: Form, header: string): boolean {
  const { style } = form.known.convention;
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
  const { style, formatted } = form.known.convention;
  const isInWords = getFocus(form) === FIELD.subject || /\S \S/.test(getBuffer(form).text);
  // A doubled space is a slip, which the form does well to drop.
  if (!isInWords || formatted || Object.keys(form.doc.guesses).length > 0 || typed.includes('  '))
    return undefined;
  // What the form adds by itself, such as an emoji or a ticket, is no difference.
  const bareStyle = { ...style, emojiByType: {}, fallbacks: {} };
  const given = withoutRequiredTexts(form.doc.answers);
  const following = Object.keys(style.valuesByType).map((name) => [name, ''] as const);
  const readings = [form.doc.answers, given, withFields(given, Object.fromEntries(following))];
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
  return fits ? focus(withDoc(form, { answers }), FIELD.subject) : startFreeLine(form, typed);
}

/** The form after a key, corrected by the whole header as it has been typed. */
export function correctByTypedHeader(form: Form, typedHeader: string): Form {
  if (getFocus(form) === FIELD.header) return form;
  const corrected = restoreVerb(form, typedHeader) ?? restoreHeader(form, typedHeader) ?? form;
  return getFocus(corrected) === FIELD.header ? corrected : withPanel(corrected, { typedHeader });
}
