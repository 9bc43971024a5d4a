import { splitFirstLine, trimBlankLines } from '../text/lines.ts';
import { getOriginalValue, NO_ANSWERS } from './answers.ts';
import type { Answers, HeaderReading } from './answers.ts';
import { trimHeader } from './cleanup.ts';
import { BELOW_HEADER, FIELD } from './fields.ts';
import { hasExclamation } from './header.ts';
import { isFooterLine } from './issues.ts';
import { listFields } from './header-shape.ts';
import { readBelowHeader } from './read-footer.ts';
import { splitHeaderLoosely, sliceFields, splitHeader } from './read-header.ts';
import type { Style } from './style.ts';
import { findNamedType } from './type-names.ts';

/** What the linter says of a message's header. It decides how a header of another shape is read. */
export interface ReadOptions {
  /** The header passes as it is, as `Merge branch 'side'` does. It is then never taken apart. */
  readonly accepted?: boolean;
  /** The text is a commit template, which may leave the header for the user to write. */
  readonly template?: boolean;
}

/** Starts a header that `git rebase --autosquash` reads. Its `!` means no breaking change. */
export const AUTOSQUASH = /^(?:fixup|squash|amend)!(?!:)/;

function readHeader(header: string, style: Style, { accepted }: ReadOptions): HeaderReading {
  const readWholeAs = (name: string): HeaderReading => ({
    ranges: header === '' ? {} : { [name]: [0, header.length] },
    isBreaking: false,
  });
  if (header === '' || AUTOSQUASH.test(header)) return readWholeAs(FIELD.header);
  if (accepted) return splitHeader(header, style) ?? readWholeAs(FIELD.header);
  const hasSubject = listFields(style.headerShape).includes(FIELD.subject);
  const name = hasSubject ? FIELD.subject : FIELD.header;
  return splitHeaderLoosely(header, style) ?? readWholeAs(name);
}

/** Whether a template leaves its header out: it starts with a blank line or a trailer. */
function lacksHeader(template: string, style: Style): boolean {
  const [first] = splitFirstLine(trimBlankLines(template));
  const reading = splitHeaderLoosely(first, style);
  const type = (reading && sliceFields(first, reading)[FIELD.type]) ?? '';
  if (findNamedType(type, style.types) !== undefined) return false;
  return (
    /^[ \t]*\n/.test(template) ||
    (isFooterLine(first, style) && (style.types.length > 0 || /^\w+-/.test(first)))
  );
}

/**
 * Reads a message into fields, and keeps the place of each in the text. A header that does not
 * split becomes the subject, or one free line where the linter accepts it.
 */
export function readMessage(message: string, style: Style, options: ReadOptions = {}): Answers {
  const trimmed = trimBlankLines(message);
  if (trimmed === '') return NO_ANSWERS;
  const text =
    options.template && lacksHeader(message, style) ? `\n\n${trimmed}` : trimHeader(trimmed);
  const { ranges: inHeader, isBreaking } = readHeader(splitFirstLine(text)[0], style, options);
  const ranges = {
    ...Object.fromEntries(Object.entries(inHeader).map(([name, range]) => [name, [range]])),
    ...readBelowHeader(text, style),
  };
  const original = { text, ranges, isBreaking };
  const names = Object.hasOwn(ranges, FIELD.header)
    ? Object.keys(ranges)
    : [...listFields(style.headerShape), ...BELOW_HEADER];
  const fields = Object.fromEntries(names.map((name) => [name, getOriginalValue(original, name)]));
  return {
    fields,
    isBreaking: isBreaking === hasExclamation({ fields, original }, style) ? undefined : isBreaking,
    original,
  };
}

/** Fits answers to a convention. Where it lacks one of their fields, they are read from their text. */
export function refit(answers: Answers, text: string, style: Style): Answers {
  const extras = style.extras.map(({ name }) => name);
  const known = [...listFields(style.headerShape), ...extras, FIELD.header, ...BELOW_HEADER];
  const fits = Object.entries(answers.fields).every(
    ([name, value]) => !value || known.includes(name),
  );
  return fits ? answers : readMessage(text, style);
}
