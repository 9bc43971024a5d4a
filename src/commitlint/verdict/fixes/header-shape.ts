import { getValue, NO_ANSWERS, withFields } from '../../../message/answers.ts';
import type { Answers } from '../../../message/answers.ts';
import { compose } from '../../../message/compose.ts';
import { FIELD } from '../../../message/fields.ts';
import { followType } from '../../../message/follow-type.ts';
import { isFreeLine, updateHeader, writeHeader } from '../../../message/header.ts';
import { listFields } from '../../../message/header-shape.ts';
import { readNearMiss } from '../../../message/near-miss.ts';
import { fitToPattern } from '../../../message/pattern/examples.ts';
import { sliceFields } from '../../../message/read-header.ts';
import { readMessage } from '../../../message/read.ts';
import type { Style } from '../../../message/style.ts';
import { findIntendedType } from '../../../message/type-names.ts';
import { getOwn } from '../../../system/get-own.ts';
import { splitFirstLine } from '../../../text/lines.ts';

/** The header as the user wrote it. In the form, that may all have been typed into one field. */
function readTypedHeader(answers: Answers, style: Style): string {
  const values = listFields(style.headerShape)
    .map((name) => getValue(answers, name))
    .filter(Boolean);
  return values.length === 1 && !answers.original
    ? (values[0] ?? '')
    : updateHeader(answers, style);
}

/** The fields that a header of the wrong shape was meant to have. */
function readIntendedFields(
  header: string,
  style: Style,
): Pick<Answers, 'fields' | 'isBreaking'> | undefined {
  const reading = readNearMiss(header, style);
  if (!reading) return undefined;
  const { isBreaking } = reading;
  const fields = sliceFields(header, reading);
  for (const [name, value] of Object.entries(fields)) {
    const pattern = getOwn(style.patterns, name);
    if (pattern && name !== FIELD.subject && name !== FIELD.type)
      fields[name] = fitToPattern(value, pattern) ?? value;
  }
  if (!listFields(style.headerShape).includes(FIELD.type)) return { fields, isBreaking };
  const written = fields[FIELD.type];
  // The type that a sentence's verb suggests is a guess, and no safe fix.
  if (written === undefined) return undefined;
  // Where the pattern itself lists the types, a synonym would keep the header from matching it.
  const type = findIntendedType(written, style.types) ?? written;
  return { fields: { ...fields, [FIELD.type]: type }, isBreaking };
}

/**
 * Writes a header that misses the pattern in the convention's own shape. It answers no one rule:
 * commitlint reports such a header as an empty type and subject.
 */
export function fixHeaderShape(answers: Answers, style: Style): Answers | undefined {
  if (isFreeLine(answers, style)) return undefined;
  const intended = readIntendedFields(readTypedHeader(answers, style).trimEnd(), style);
  if (!intended?.fields[FIELD.subject]) return undefined;
  const emptied = Object.fromEntries(listFields(style.headerShape).map((name) => [name, '']));
  const fixed = followType(
    NO_ANSWERS,
    withFields(answers, { ...emptied, ...intended.fields }),
    style,
  );
  const isBreaking = intended.isBreaking || answers.isBreaking;
  if (!answers.original) return { ...fixed, isBreaking };
  const message = compose(answers, style);
  const header = writeHeader({ ...fixed, isBreaking }, style);
  return readMessage(header + message.slice(splitFirstLine(message)[0].length), style);
}
