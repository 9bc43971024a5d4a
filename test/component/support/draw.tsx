import { stripVTControlCharacters } from 'node:util';
import { render } from 'ink';
import { Screen } from '../../../components/Screen.tsx';
import { COLORS, ThemeContext, UNICODE } from '../../../components/theme.ts';
import { createFrameStream } from '../../../src/terminal/frame-stream.ts';

/** The frame that the painter gets for a form's state, without its styles. */
export function drawFrame({ shown }, glyphs = UNICODE) {
  let frame = { lines: [], cursor: { x: 0, y: 0 } };
  const painter = { paint: (painted) => (frame = painted) };
  const stdout = createFrameStream({ size: () => shown.view.size, isGrabbed: () => true, painter });
  const { unmount } = render(
    <ThemeContext value={{ glyphs, accent: COLORS.accent, hasStyles: true }}>
      <Screen form={{ ...shown, setup: { ...shown.setup, symbols: glyphs } }} />
    </ThemeContext>,
    { stdout, debug: true, interactive: false, patchConsole: false },
  );
  const { lines, cursor } = frame;
  unmount();
  return { lines: lines.map((line) => stripVTControlCharacters(line).trimEnd()), cursor };
}

/** The rows of that frame. */
export const draw = (...args) => drawFrame(...args).lines;
