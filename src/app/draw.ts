import type { Painter, RenderedFrame } from '../terminal/painter.ts';
import type { Store } from './store.ts';
import type { RenderForm } from './view.tsx';

/**
 * Keeps the screen in step with the store. Changes often come in bursts, so they are drawn together
 * at the end of the event loop's turn. The function that this gives draws at once, to echo a key.
 */
export function drawLive(store: Store, painter: Painter, renderForm: RenderForm): () => void {
  const hasCachedFrame = painter.hasFrame();
  let due: NodeJS.Immediate | undefined;
  let last: { frame: RenderedFrame; focus: string; query: string } | undefined;
  const drawNow = (): void => {
    clearImmediate(due);
    due = undefined;
    const { shown, settled, waiting } = store.state();
    // With a request, the form is ending or another program has the terminal.
    if (store.isClosed() || settled.request) return;
    // A form that has not started has no list yet, so the cached frame is closer to what will come.
    if (hasCachedFrame && !settled.started && waiting.length === 0 && painter.hasFrame()) return;
    if (shown.focus === last?.focus && shown.list.query !== last.query && painter.hasFrame()) {
      // A filter changes every row of its list. The typed letter need not wait for them.
      const { lines, cursor } = renderForm(shown, 'cursor row');
      if (lines[0] && cursor.y === last.frame.cursor.y)
        painter.paint({ lines: last.frame.lines.with(cursor.y, lines[0]), cursor });
    }
    last = { frame: renderForm(shown), focus: shown.focus, query: shown.list.query };
    painter.paint(last.frame);
  };
  store.watch(() => (due ??= setImmediate(drawNow)));
  return drawNow;
}
