import { Writable } from 'node:stream';
import chalk from 'chalk';
import { render } from 'ink';
import type { Instance } from 'ink';
import type { ReactElement } from 'react';
import { Screen } from '../../components/Screen.tsx';
import { ASCII, UNICODE } from '../../components/theme.ts';
import { GUTTER } from '../form/columns.ts';
import type { Form, Size } from '../form/state.ts';
import { planFrame } from '../layout/plan.ts';
import type { Frame, Row } from '../layout/rows.ts';
import { supportsUnicode, usesScreenReader } from '../system/locale.ts';
import type { Device } from '../terminal/device.ts';
import type { RenderedFrame, RenderedLine } from '../terminal/painter.ts';
import { measureWidth, warmUpMeasuring } from '../text/graphemes.ts';
import { memoizeLast } from '../text/memoize.ts';

/** A screen reader gets words in place of symbols, such as `focused:` for `❯`. They need more room. */
const SCREEN_READER_COLUMNS = 8;
/** chalk's level for each number of bits of colour. */
const COLOR_LEVELS: Readonly<Record<number, 1 | 2 | 3>> = { 4: 1, 8: 2, 24: 3 };
const MOST_REMEMBERED_ROWS = 1000;

/** The lines that Ink made of each row, with the row's JSON as the key. */
export type RenderedRows = readonly (readonly [key: string, lines: readonly RenderedLine[]])[];

/** Renders a form for the painter, or only the row that holds its cursor. */
export type RenderForm = (
  form: Form,
  only?: 'cursor row',
) => RenderedFrame & { readonly rows: RenderedRows };

/** Measures the part of the window that the form may be laid out in. */
export function measureRoom(device: Device): Size {
  const { columns, rows } = device.size();
  return { columns: columns - (usesScreenReader() ? SCREEN_READER_COLUMNS : 0), rows };
}

/** Gives a function that renders an element to text, always through the same instance of Ink. */
function createInkRenderer(): (element: ReactElement, columns: number) => string {
  let output = '';
  const write = (text: string, _encoding: unknown, done: () => void): void => {
    output = text;
    done();
  };
  const stream = new Writable({ write, decodeStrings: false });
  const stdout = Object.assign(stream, { columns: 0, rows: 1 });
  // In its debug mode, Ink writes each frame whole and at once, and does not move the cursor.
  const options = { debug: true, patchConsole: false, isScreenReaderEnabled: usesScreenReader() };
  let ink: Instance | undefined;
  return (element, columns) => {
    stdout.columns = columns;
    if (ink) ink.rerender(element);
    else ink = render(element, { stdout, ...options });
    return output;
  };
}

/** For a screen reader, Ink drops the columns and joins a row's parts with single spaces. */
function findSpokenColumn({ rows, cursor }: Frame): number {
  const row = rows[cursor.y];
  if (row?.kind !== 'field') return cursor.x;
  const label = row.state === 'focused' ? `focused: ${row.label} ` : '';
  return measureWidth(label) + cursor.x - GUTTER - row.labelWidth;
}

/**
 * Gives the function that renders a form. Ink takes all that it draws apart into styled cells on
 * every render, however little has changed, and a key changes only two or three rows. So only
 * the rows that are new are rendered, and each is remembered. `known` has the rows of the cached frame.
 */
export function createView(device: Device, known: RenderedRows = []): RenderForm {
  chalk.level = usesScreenReader() ? 0 : (COLOR_LEVELS[device.colorDepth] ?? 0);
  const glyphs = supportsUnicode() ? UNICODE : ASCII;
  if (glyphs === UNICODE) warmUpMeasuring();
  const renderElement = createInkRenderer();
  const remembered = new Map(known);

  const renderLines = (rows: readonly Row[], { columns, accent }: Frame): RenderedLine[] =>
    renderElement(<Screen frame={{ rows, columns, accent }} glyphs={glyphs} />, columns)
      .split('\n')
      .map((text) => ({ text, width: measureWidth(text) }));

  const renderRows = (frame: Frame): RenderedRows => {
    const keyed = frame.rows.map(
      (row) => [JSON.stringify([row, frame.columns, frame.accent]), row] as const,
    );
    const missing = [...new Map(keyed.filter(([key]) => !remembered.has(key)))];
    // One pass for all new rows is quicker than one for each. It serves where each row makes one line.
    const together =
      missing.length > 1 && !usesScreenReader()
        ? renderLines(
            missing.map(([, row]) => row),
            frame,
          )
        : [];
    for (const [at, [key, row]] of missing.entries()) {
      const isOneLineEach = together.length === missing.length;
      remembered.set(key, isOneLineEach ? together.slice(at, at + 1) : renderLines([row], frame));
    }
    return keyed.map(([key]) => [key, remembered.get(key) ?? []]);
  };

  const plan = memoizeLast(planFrame);
  return (form, only) => {
    if (remembered.size > MOST_REMEMBERED_ROWS) remembered.clear();
    const frame = plan(form, glyphs);
    const { y } = frame.cursor;
    const x = usesScreenReader() ? findSpokenColumn(frame) : frame.cursor.x;
    const rows = renderRows(only ? { ...frame, rows: frame.rows.slice(y, y + 1) } : frame);
    const lines = rows.map(([, each]) => each);
    return {
      rows,
      lines: lines.flat(),
      cursor: { x, y: only ? y : lines.slice(0, y).flat().length },
    };
  };
}
