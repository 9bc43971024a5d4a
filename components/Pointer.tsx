import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import { SYMBOL_WIDTH, ThemeContext } from './theme.ts';

/** The first column of a list's row, which points at the highlighted one. */
export function Pointer({ highlighted }: { readonly highlighted: boolean }): ReactElement {
  const { glyphs, accent } = use(ThemeContext);
  return (
    <Box width={SYMBOL_WIDTH}>
      {highlighted && (
        <Text color={accent} bold aria-label="selected:">
          {glyphs.pointer}
        </Text>
      )}
    </Box>
  );
}
