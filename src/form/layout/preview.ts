import { GUTTER } from './columns.ts';
import { pluralize } from '../../text/pluralize.ts';
import { truncate, wrapLine } from './fit-text.ts';
import type { Symbols } from './fit-text.ts';

/** One row of the preview. */
interface PreviewLine {
  readonly text: string;
  /** True for the row that counts the lines which are left out. */
  readonly isRemark?: boolean;
}

/**
 * Fits a message into at most `height` rows. The header is wrapped, so that all of
 * it shows. Every other line gets one row and is cut at the window's edge: the body is wrapped
 * already, and a second wrap would show line breaks that are not committed. Of a message that is
 * too tall, the start and the end show.
 */
export function fitPreview(
  message: string,
  columns: number,
  height: number,
  { ellipsis }: Symbols,
): PreviewLine[] {
  if (message === '' || height <= 0) return [];
  const width = columns - GUTTER - 1;
  const fitLines = (some: readonly string[]): PreviewLine[] =>
    some.map((line) => ({ text: truncate(line, width, ellipsis) }));
  const [header = '', ...lines] = message.split('\n');
  const headerRows = fitLines(wrapLine(header, width, height, ellipsis));
  const left = height - headerRows.length;
  if (left === 0 || lines.length <= left) return [...headerRows, ...fitLines(lines.slice(0, left))];
  const tail = Math.floor(left / 2);
  const head = left - 1 - tail;
  return [
    ...headerRows,
    ...fitLines(lines.slice(0, head)),
    { text: `${ellipsis} ${pluralize(lines.length - head - tail, 'more line')}`, isRemark: true },
    ...fitLines(lines.slice(lines.length - tail)),
  ];
}
