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
import { supportsUnicode, usesScreenReader } from '../runtime/locale.ts';
import type { Device } from '../terminal/device.ts';
import type { RenderedFrame, RenderedLine } from '../terminal/painter.ts';
import { measureWidth, warmUpMeasuring } from '../text/graphemes.ts';

/** A screen reader gets words in place of symbols, such as `focused:` for `❯`. They need more room. */
const SCREEN_READER_COLUMNS = 8;
/** chalk's level for each number of bits of colour. */
const COLOR_LEVELS: Readonly<Record<number, 1 | 2 | 3>> = { 4: 1, 8: 2, 24: 3 };
const MOST_REMEMBERED_ROWS = 1000;

/** Renders a form for the painter. */
export type RenderForm = (form: Form) => RenderedFrame;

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
 * every render, however little has changed, and a key changes only two or three rows. So each row
 * is rendered on its own, and the result is remembered.
 */
export function createView(device: Device): RenderForm {
  chalk.level = usesScreenReader() ? 0 : (COLOR_LEVELS[device.colorDepth] ?? 0);
  const glyphs = supportsUnicode() ? UNICODE : ASCII;
  if (glyphs === UNICODE) warmUpMeasuring();
  const renderElement = createInkRenderer();
  const remembered = new Map<string, RenderedLine[]>();

  const renderRow = (row: Row, { columns, accent }: Frame): RenderedLine[] => {
    const frame = { rows: [row], columns, accent };
    const key = JSON.stringify(frame);
    const lines =
      remembered.get(key) ??
      renderElement(<Screen frame={frame} glyphs={glyphs} />, columns)
        .split('\n')
        .map((text) => ({ text, width: measureWidth(text) }));
    remembered.set(key, lines);
    return lines;
  };

  return (form) => {
    if (remembered.size > MOST_REMEMBERED_ROWS) remembered.clear();
    const frame = planFrame(form, glyphs);
    const rows = frame.rows.map((row) => renderRow(row, frame));
    const x = usesScreenReader() ? findSpokenColumn(frame) : frame.cursor.x;
    return { lines: rows.flat(), cursor: { x, y: rows.slice(0, frame.cursor.y).flat().length } };
  };
}
