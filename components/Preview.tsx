import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import { ThemeContext } from './theme.ts';

interface Props {
  readonly text: string;
  /** True for the row that counts the lines which are left out. */
  readonly omitted: boolean;
}

/** One row of the message as it will be committed. */
export function Preview({ text, omitted }: Props): ReactElement {
  const { glyphs, accent } = use(ThemeContext);
  return (
    <Box paddingLeft={1} columnGap={1}>
      <Text color={accent} aria-label="message:">
        {glyphs.bar}
      </Text>
      <Text dimColor={omitted} wrap="truncate">
        {text}
      </Text>
    </Box>
  );
}
