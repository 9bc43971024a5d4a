import { Writable } from 'node:stream';
import chalk from 'chalk';
import { render } from 'ink';
import type { Instance } from 'ink';
import { Screen } from '../../components/Screen.tsx';
import { ASCII, UNICODE } from '../../components/theme.ts';
import type { Form, Size } from '../form/state.ts';
import { planFrame } from '../layout/plan.ts';
import { supportsUnicode } from '../runtime/locale.ts';
import type { Device } from '../terminal/device.ts';
import type { Painter } from '../terminal/painter.ts';

/** A screen reader gets words in place of symbols: `focused:` takes this much more room than `❯`. */
const SPOKEN_SHIFT = 7;
/** By bits of colour. */
const COLOR_LEVELS: Readonly<Record<number, 1 | 2 | 3>> = { 4: 1, 8: 2, 24: 3 };
const spoken = process.env.INK_SCREEN_READER === 'true';

/** The room that the form may plan for. */
export function roomOn(device: Device): Size {
  const { columns, rows } = device.size();
  return { columns: columns - (spoken ? SPOKEN_SHIFT + 1 : 0), rows };
}

/** Gives a function that draws a form. */
export function createView(device: Device, painter: Painter): (form: Form) => void {
  chalk.level = spoken ? 0 : (COLOR_LEVELS[device.colorDepth] ?? 0);
  const glyphs = supportsUnicode() ? UNICODE : ASCII;
  let output = '';
  const write = (text: string, _encoding: unknown, done: () => void): void => {
    output = text;
    done();
  };
  // The rows are cut to fit already, so Ink is told of a window in which it need wrap none.
  const stdout = Object.assign(new Writable({ write, decodeStrings: false }), {
    columns: 0,
    rows: 1,
  });
  let ink: Instance | undefined;
  let rendered = '';

  return (form) => {
    const frame = planFrame(form, glyphs);
    const planned = JSON.stringify(frame);
    const screen = <Screen frame={frame} glyphs={glyphs} />;
    stdout.columns = frame.columns + 2 * SPOKEN_SHIFT;
    if (ink && planned !== rendered) ink.rerender(screen);
    else if (!ink) {
      // In its debug mode, Ink hands over each frame whole and at once, and steers no cursor.
      ink = render(screen, {
        stdout,
        debug: true,
        patchConsole: false,
        isScreenReaderEnabled: spoken,
      });
    }
    rendered = planned;
    const { x, y } = frame.cursor;
    painter.paint(output.split('\n'), { x: spoken && x > 0 ? x + SPOKEN_SHIFT : x, y });
  };
}
