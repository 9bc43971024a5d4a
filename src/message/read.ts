import { splitFirstLine, trimBlankLines } from '../text/lines.ts';
import { escapeRegExp } from '../text/regexp.ts';
import type { Answers } from './answers.ts';
import { BELOW_HEADER, FIELD } from './fields.ts';
import { hasMark } from './header.ts';
import { isFooterLine } from './issues.ts';
import { listFields } from './layout.ts';
import { guessHeader, splitHeader } from './read-header.ts';
import type { Style } from './style.ts';

function notePattern(style: Style): RegExp {
  return new RegExp(`^(?:${style.noteKeywords.map(escapeRegExp).join('|')}):[ \\t]*`);
}

/** The line where the footer starts: a breaking note, or the closing paragraphs of trailers. */
function footerStart(lines: readonly string[], style: Style): number {
  let start = lines.length;
  for (let index = lines.length - 1; index >= 0; index--) {
    const line = lines[index] ?? '';
    if (isFooterLine(line, style)) {
      if ((lines[index - 1] ?? '').trim() === '') start = index;
    } else if (/^\S/.test(line)) break;
  }
  const note = notePattern(style);
  const noteAt = lines.findIndex((line) => note.test(line));
  if (noteAt < 0) return start;
  let first = noteAt;
  while (first > 0 && isFooterLine(lines[first - 1] ?? '', style)) first--;
  return Math.min(start, first);
}

function readFooter(lines: readonly string[], style: Style): Record<string, string> {
  const note = notePattern(style);
  const start = lines.findIndex((line) => note.test(line));
  if (start < 0) return { breaking: '', issues: lines.join('\n') };
  const after = lines.findIndex(
    (line, index) => index > start && (note.test(line) || isFooterLine(line, style)),
  );
  const end = after < 0 ? lines.length : after;
  const breaking = trimBlankLines(lines.slice(start, end).join('\n').replace(note, ''));
  if (breaking === '') return { breaking, issues: lines.join('\n') };
  return { breaking, issues: trimBlankLines(lines.toSpliced(start, end - start).join('\n')) };
}

/**
 * The fields of a message, as far as it can be read. A header that does not split becomes the
 * subject, or one free line where the message is `accepted` as it is.
 */
export function readMessage(message: string, style: Style, accepted = false): Answers {
  const verbatim = trimBlankLines(message);
  if (verbatim === '') return { fields: {} };
  const [header, rest] = splitFirstLine(verbatim);
  const whole =
    accepted || !listFields(style.layout).includes(FIELD.subject) ? FIELD.header : FIELD.subject;
  const head = (accepted ? splitHeader : guessHeader)(header, style) ?? {
    fields: { [whole]: header },
  };
  const lines = rest.split('\n');
  const start = footerStart(lines, style);
  const body = trimBlankLines(lines.slice(0, start).join('\n'));
  const fields = { ...head.fields, body, ...readFooter(lines.slice(start), style) };
  const usual = hasMark({ fields }, style);
  return { fields, mark: head.mark === usual ? undefined : head.mark, verbatim };
}

/** Answers given under another convention: where a field is gone, they are read from their text. */
export function refit(answers: Answers, text: string, style: Style): Answers {
  const extras = style.extras.map(({ name }) => name);
  const known = [...listFields(style.layout), ...extras, FIELD.header, ...BELOW_HEADER];
  const fits = Object.entries(answers.fields).every(
    ([name, value]) => !value || known.includes(name),
  );
  return fits ? answers : readMessage(text, style);
}
