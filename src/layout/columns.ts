import { splitGraphemes, measureWidth } from '../text/graphemes.ts';
import { limitsFor } from '../form/counter.ts';
import { toScreenText, splitIntoSpans } from '../form/soft-wrap.ts';
import type { Form } from '../form/state.ts';
import { listVisibleFields } from '../form/steps.ts';

/** A margin, the field's symbol and a space. */
export const GUTTER = 3;
const COUNTER_ROOM = 8;
const LONGEST_LABEL = 14;

/** A field's name as the form shows it. */
export function formatLabel(name: string): string {
  const words = toScreenText(name)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .slice(0, LONGEST_LABEL);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The column where values start. */
export function valueColumn(form: Form): number {
  const label = Math.max(
    8,
    ...listVisibleFields(form).map((name) => measureWidth(formatLabel(name))),
  );
  return GUTTER + label + (form.size.columns < 60 ? 1 : 2);
}

/** The columns that a field's text may take. The last one of the window is the cursor's. */
export function textWidth(form: Form, name: string): number {
  const counter = limitsFor(form, name).length > 0 ? COUNTER_ROOM : 0;
  return Math.max(2, form.size.columns - 1 - valueColumn(form) - counter);
}

/** A text as one printable line of at most `width` columns. */
export function cut(text: string, width: number, ellipsis: string): string {
  const line = toScreenText(text.slice(0, Math.max(0, width) * 12 + 12));
  if (measureWidth(line) <= width) return line;
  let room = width - ellipsis.length;
  if (room <= 0) return '';
  return (
    splitGraphemes(line)
      .filter((grapheme) => (room -= measureWidth(grapheme)) >= 0)
      .join('') + ellipsis
  );
}

/** A text with spaces after it, up to `width` columns. */
export function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - measureWidth(text)));
}

/** One line as at most `most` printable rows; where more would follow, the last is cut. */
export function fold(line: string, width: number, most: number, ellipsis: string): string[] {
  const spans = splitIntoSpans(
    line,
    0,
    Math.min(line.length, (most + 1) * Math.max(width, 1) * 4),
    width,
  );
  return spans
    .slice(0, most)
    .map(({ from, to }, index) =>
      cut(index === most - 1 ? line.slice(from) : line.slice(from, to), width, ellipsis),
    );
}
