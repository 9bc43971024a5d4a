import { Box, Text } from 'ink';
import { memo, use } from 'react';
import type { ReactElement } from 'react';
import { truncate } from '../src/form/layout/fit-text.ts';
import { ThemeContext } from './theme.ts';

interface Props {
  readonly text: string;
  /** The width that it shares with its indent and one spare column. */
  readonly columns: number;
  readonly indent?: number;
  readonly dim?: boolean;
}

/** One row of plain text, made safe to print and cut to fit. */
export const Line = memo(function Line({ text, columns, indent = 1, dim }: Props): ReactElement {
  const { ellipsis } = use(ThemeContext).glyphs;
  return (
    <Box paddingLeft={indent} height={1}>
      <Text dimColor={dim}>{truncate(text, columns - indent - 1, ellipsis)}</Text>
    </Box>
  );
});
