import { GUTTER } from '../form/columns.ts';
import { cut, fold } from './fit-text.ts';
import type { Row, Signs } from './rows.ts';

/** The message in at most `room` rows. Of a longer one, the start and the end show. */
export function previewRows(text: string, columns: number, room: number, signs: Signs): Row[] {
  if (text === '' || room <= 0) return [];
  const width = columns - GUTTER - 1;
  const lines = text.split('\n');
  const foldLine = (line: string, most: number): Row[] =>
    fold(line, width, most, signs.ellipsis).map((row) => ({ kind: 'preview', text: row }));
  if (lines.length <= room) {
    const whole = lines.flatMap((line) => foldLine(line, room));
    if (whole.length <= room) return whole;
    return lines.flatMap((line) => foldLine(line, 1));
  }
  const cutRows = (some: readonly string[]): Row[] => some.flatMap((line) => foldLine(line, 1));
  if (room < 2) return cutRows(lines.slice(0, 1));
  const tail = Math.floor((room - 1) / 2);
  const head = room - 1 - tail;
  const omitted = cut(
    `${signs.ellipsis} ${lines.length - head - tail} more lines`,
    width,
    signs.ellipsis,
  );
  return [
    ...cutRows(lines.slice(0, head)),
    { kind: 'omitted', text: omitted },
    ...cutRows(lines.slice(lines.length - tail)),
  ];
}
