import type { Form } from '../form/state.ts';
import { pluralize } from '../text/counted.ts';
import { truncate, wrapLine } from './fit-text.ts';
import type { Row, Symbols } from './rows.ts';

/** The name of the banner that holds the comments of a commit template. */
const GUIDANCE = 'guidance';
const MOST_ROWS_PER_NOTICE = 3;

/** Plans the rows of the form's notice, and of every banner but the guidance. */
export function planNotices({ banners, notice, size }: Form, { ellipsis }: Symbols): Row[] {
  const texts = Object.entries(banners).flatMap(([name, text]) => (name === GUIDANCE ? [] : text));
  return [...texts, notice ?? '']
    .filter(Boolean)
    .flatMap((text) => wrapLine(text, size.columns - 2, MOST_ROWS_PER_NOTICE, ellipsis))
    .map((text) => ({ kind: 'notice', text }));
}

/**
 * Plans the guidance in at most `height` rows, one for each line. Where lines are left out, the
 * last row counts them.
 */
export function planGuidance({ banners, size }: Form, height: number, symbols: Symbols): Row[] {
  const lines = banners[GUIDANCE] ? banners[GUIDANCE].split('\n') : [];
  const planLine = (line: string): Row => ({
    kind: 'guidance',
    text: truncate(line, size.columns - 2, symbols.ellipsis),
  });
  if (lines.length <= height) return lines.map(planLine);
  if (height < 2) return [];
  const omitted = `${symbols.ellipsis} ${pluralize(lines.length - height + 1, 'more line')}`;
  return [...lines.slice(0, height - 1), omitted].map(planLine);
}
