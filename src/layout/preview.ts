import { GUTTER } from '../form/columns.ts';
import { pluralize } from '../text/counted.ts';
import { truncate, wrapLine } from './fit-text.ts';
import type { Row, Symbols } from './rows.ts';

/**
 * Plans the preview of a message in at most `height` rows. The header is wrapped, so that all of
 * it shows. Every other line gets one row and is cut at the window's edge: the body is wrapped
 * already, and a second wrap would show line breaks that are not committed. Of a message that is
 * too tall, the start and the end show.
 */
export function planPreview(
  message: string,
  columns: number,
  height: number,
  { ellipsis }: Symbols,
): Row[] {
  if (message === '' || height <= 0) return [];
  const width = columns - GUTTER - 1;
  const planLine = (line: string, kind: 'preview' | 'omitted' = 'preview'): Row => ({
    kind,
    text: truncate(line, width, ellipsis),
  });
  const planLines = (some: readonly string[]): Row[] => some.map((line) => planLine(line));
  const [header = '', ...lines] = message.split('\n');
  const headerRows = planLines(wrapLine(header, width, height, ellipsis));
  const left = height - headerRows.length;
  if (left === 0 || lines.length <= left)
    return [...headerRows, ...planLines(lines.slice(0, left))];
  const tail = Math.floor(left / 2);
  const head = left - 1 - tail;
  return [
    ...headerRows,
    ...planLines(lines.slice(0, head)),
    planLine(`${ellipsis} ${pluralize(lines.length - head - tail, 'more line')}`, 'omitted'),
    ...planLines(lines.slice(lines.length - tail)),
  ];
}
