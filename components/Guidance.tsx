import { use } from 'react';
import type { ReactNode } from 'react';
import { pluralize } from '../src/text/pluralize.ts';
import { Line } from './Line.tsx';
import { ThemeContext } from './theme.ts';

interface Props {
  readonly text?: string;
  readonly columns: number;
  readonly rows: number;
}

/** The comments of a commit template, dimmed. Where lines are left out, the last row counts them. */
export function Guidance({ text, columns, rows }: Props): ReactNode {
  const { ellipsis } = use(ThemeContext).glyphs;
  const lines = text ? text.split('\n') : [];
  if (lines.length > rows && rows < 2) return undefined;
  const omitted = `${ellipsis} ${pluralize(lines.length - rows + 1, 'more line')}`;
  const shown = lines.length <= rows ? lines : [...lines.slice(0, rows - 1), omitted];
  return shown.map((line, index) => <Line key={index} text={line} columns={columns} dim />);
}
