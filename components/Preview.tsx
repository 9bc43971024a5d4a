import { Box, Text } from 'ink';
import { memo, use } from 'react';
import type { ReactNode } from 'react';
import { fitPreview } from '../src/form/preview.ts';
import { ThemeContext } from './theme.ts';

interface Props {
  readonly message: string;
  readonly columns: number;
  readonly rows: number;
}

/** The message as it will be committed. */
export const Preview = memo(function Preview({ message, columns, rows }: Props): ReactNode {
  const { glyphs, accent } = use(ThemeContext);
  return fitPreview(message, columns, rows, glyphs).map(({ text, isRemark }, index) => (
    <Box key={index} paddingLeft={1} columnGap={1}>
      <Text color={accent} aria-label="message:">
        {glyphs.bar}
      </Text>
      <Text dimColor={isRemark}>{text}</Text>
    </Box>
  ));
});
