import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import type { ChoiceRow } from '../src/layout/rows.ts';
import { splitGraphemes } from '../src/text/graphemes.ts';
import { Pointer } from './Pointer.tsx';
import { SYMBOL_WIDTH, ThemeContext } from './theme.ts';

/** Splits a value into runs of letters that the filter matches, and runs that it does not. */
function splitMatches({ value, matched }: ChoiceRow): { text: string; isMatch: boolean }[] {
  const runs: { text: string; isMatch: boolean }[] = [];
  let at = 0;
  for (const grapheme of splitGraphemes(value)) {
    const [last, isMatch] = [runs.at(-1), matched.includes(at)];
    if (last?.isMatch === isMatch) last.text += grapheme;
    else runs.push({ text: grapheme, isMatch });
    at += grapheme.length;
  }
  return runs;
}

/** One row of a list: the value with its matched letters, what it means, and why it is suggested. */
export function Choice(row: ChoiceRow): ReactElement {
  const { indent, highlighted, marked, valueWidth, isEmptyChoice, description, reason } = row;
  const { glyphs, accent } = use(ThemeContext);
  const emphasis = { color: highlighted ? accent : undefined, bold: highlighted };
  return (
    <Box paddingLeft={indent - SYMBOL_WIDTH}>
      <Pointer highlighted={highlighted} />
      {marked !== undefined && (
        <Box width={SYMBOL_WIDTH} aria-hidden={!marked}>
          <Text {...emphasis} aria-label="marked:">
            {marked ? glyphs.marked : glyphs.unmarked}
          </Text>
        </Box>
      )}
      <Box width={valueWidth}>
        <Text {...emphasis} italic={isEmptyChoice} wrap="truncate">
          {splitMatches(row).map(({ text, isMatch }, index) =>
            isMatch ? (
              <Text key={index} underline>
                {text}
              </Text>
            ) : (
              text
            ),
          )}
        </Text>
      </Box>
      <Text dimColor={!highlighted} wrap="truncate">
        {description}
        {reason && <Text color={accent}>{reason}</Text>}
      </Text>
    </Box>
  );
}
