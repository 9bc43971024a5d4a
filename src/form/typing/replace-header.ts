// A form that opens with a header, from a draft or an amend, has its cursor after the old subject.
// A whole header that is typed there as the first keys is meant in place of the old one.
import { withoutRequiredTexts } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { listFields } from '../../message/header-shape.ts';
import { isFreeLine, writeHeader } from '../../message/header.ts';
import { sliceFields, splitHeader, splitHeaderLoosely } from '../../message/read-header.ts';
import type { Style } from '../../message/style.ts';
import { findIntendedType } from '../../message/type-names.ts';
import { listHeaderFields } from '../fields.ts';
import { openPanel } from '../focus.ts';
import type { Key } from '../key.ts';
import { getFocus, isIn, readField, withDoc, withProgress } from '../state.ts';
import type { Form } from '../state.ts';
import { edit } from './buffer.ts';

/** The answers with the fields of a typed header, if the text is one that has got as far as its subject. */
function readNewHeader(old: Answers, typed: string, style: Style): Answers | undefined {
  // What stands before the type, such as a ticket, need not be typed again.
  const oldHeader = writeHeader(old, style);
  const prefix = oldHeader.slice(0, splitHeader(oldHeader, style)?.ranges[FIELD.type]?.[0] ?? 0);
  const split = /[:：]/.test(typed) ? splitHeaderLoosely : splitHeader;
  for (const header of [typed, prefix + typed]) {
    const reading = split(header, style);
    const { type, subject = '', ...others } = reading ? sliceFields(header, reading) : {};
    const hasLabel = type
      ? style.types.length === 0 || findIntendedType(type, style.types) !== undefined
      : Object.values(others).some(Boolean);
    if (
      !reading ||
      !hasLabel ||
      subject.trim() === '' ||
      !header.trimEnd().endsWith(subject.trimEnd())
    )
      continue;
    const { fields, original, ...rest } = withoutRequiredTexts(old);
    const inHeader = [FIELD.header, ...listFields(style.headerShape)];
    const below = Object.entries(fields).filter(([name]) => !inHeader.includes(name));
    return {
      ...rest,
      fields: { ...Object.fromEntries(below), ...sliceFields(header, reading) },
      isBreaking: reading.isBreaking || undefined,
      // The places of the new fields are not known in a header that was one free line.
      original: isFreeLine(old, style) ? undefined : original,
    };
  }
  return undefined;
}

/** Follows the first keys in the header. `pressed` is the form after this key, as any other would act. */
export function replaceOldHeader(form: Form, pressed: Form, key: Key): Form {
  const { firstKeys } = form.progress;
  const name = key.kind === 'key' ? key.name : undefined;
  if (!firstKeys || isIn(form, 'files') || name === 'show-errors') return pressed;
  const { doc, undo } = firstKeys.before ?? form;
  const isInHeader = listHeaderFields(form).includes(getFocus(form));
  // In an empty Type, a header is read key by key.
  const isNew =
    !firstKeys.before && getFocus(form) === FIELD.type && readField(form, FIELD.type) === '';
  const erased =
    name === 'backspace' && edit({ text: firstKeys.text, cursor: firstKeys.text.length }, name);
  const text = key.kind === 'key' ? erased && erased.text : firstKeys.text + key.text;
  // Keys that start with a space go on with the old subject.
  if (!text || !isInHeader || isNew || /^ |\n/.test(text))
    return withProgress(pressed, { firstKeys: undefined });
  const answers = readNewHeader(doc.answers, text, form.known.convention.style);
  if (!answers) return withProgress(pressed, { firstKeys: { text, before: { doc, undo } } });
  const replaced = withDoc({ ...pressed, undo: [...undo, doc] }, { answers, guesses: {} });
  return withProgress(openPanel(replaced, FIELD.subject), { firstKeys: undefined, isInWord: true });
}
