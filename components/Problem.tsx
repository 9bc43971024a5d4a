import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import type { ProblemRow } from '../src/layout/rows.ts';
import { COLORS, SYMBOL_WIDTH, ThemeContext } from './theme.ts';

/** One row of an error or a warning from the linter. */
export function Problem({ indent, level, first, text }: ProblemRow): ReactElement {
  const { glyphs } = use(ThemeContext);
  const severity = level === 2 ? 'error' : 'warning';
  return (
    <Box paddingLeft={indent}>
      <Box width={SYMBOL_WIDTH}>
        {first && (
          <Text color={COLORS[severity]} aria-label={`${severity}:`}>
            {glyphs[severity]}
          </Text>
        )}
      </Box>
      <Text color={COLORS[severity]} wrap="truncate">
        {text}
      </Text>
    </Box>
  );
}

interface FixOfferProps {
  readonly indent: number;
  readonly text: string;
}

/** The text that Ctrl-R would put in a field. */
export function FixOffer({ indent, text }: FixOfferProps): ReactElement {
  const { glyphs, accent } = use(ThemeContext);
  return (
    <Box paddingLeft={indent + SYMBOL_WIDTH} columnGap={1}>
      <Text color={accent} aria-label="Ctrl-R gives:">
        ^R {glyphs.right}
      </Text>
      <Text wrap="truncate">{text}</Text>
    </Box>
  );
}
