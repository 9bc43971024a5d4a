import { Writable } from 'node:stream';
import { measureWidth } from '../text/graphemes.ts';
import type { Device } from './device.ts';
import type { RenderedFrame } from './painter.ts';

// Ink reports no cursor with a whole frame, but it keeps a character's style wherever the layout
// puts that character. So the one under the cursor gets a style that nothing else uses.
const [CURSOR_START, CURSOR_END] = ['\x1b[8m', '\x1b[28m'];

/** Has the terminal's cursor stand on this character. */
export function markCursor(character: string): string {
  return `${CURSOR_START}${character}${CURSOR_END}`;
}

/** Splits Ink's output into lines, and finds the cursor in it. */
function readFrame(output: string): RenderedFrame {
  const lines = output.split('\n');
  const y = lines.findIndex((line) => line.includes(CURSOR_START));
  const [before = '', after = ''] = lines[y]?.split(CURSOR_START) ?? [];
  if (y >= 0) lines[y] = (before + after.replace(CURSOR_END, '')).trimEnd();
  return {
    lines,
    measureLines: () => lines.map(measureWidth),
    cursor: { x: measureWidth(before), y: Math.max(0, y) },
  };
}

/** Makes the stream that Ink renders into. Each write is a whole frame, which goes to the painter. */
export function createFrameStream(device: Device): Writable {
  const write = (output: string, _encoding: unknown, done: () => void): void => {
    if (output !== '' && device.isGrabbed()) device.painter.paint(readFrame(output));
    done();
  };
  return Object.defineProperties(new Writable({ write, decodeStrings: false }), {
    columns: { get: () => device.size().columns },
    rows: { get: () => device.size().rows },
  });
}
