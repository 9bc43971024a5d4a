import { Box, Text } from 'ink';
import { memo, use } from 'react';
import type { ReactNode } from 'react';
import { GUTTER } from '../src/form/layout/columns.ts';
import { fitPreview } from '../src/form/layout/preview.ts';
import { measureWidth } from '../src/text/graphemes.ts';
import { ThemeContext } from './theme.ts';

const REMARK_GAP = 4;

interface Props {
  readonly message: string;
  readonly columns: number;
  readonly rows: number;
  /** The release that the message causes. */
  readonly release?: string;
}

/** The message as it will be committed. */
export const Preview = memo(function Preview(props: Props): ReactNode {
  const { message, columns, rows, release } = props;
  const { glyphs, accent } = use(ThemeContext);
  const lines = fitPreview(message, columns, rows, glyphs);
  // The release stands beside the first row that leaves room for it.
  const remarkAt = lines.findIndex(
    ({ text }) => release && GUTTER + measureWidth(text) + REMARK_GAP + release.length < columns,
  );

  return lines.map((line, index) => (
    <Box key={index} paddingLeft={1} columnGap={1}>
      <Text color={accent} aria-label="message:">
        {glyphs.bar}
      </Text>
      <Text dimColor={line.isRemark}>{line.text}</Text>
      {index === remarkAt && (
        <Box marginLeft={REMARK_GAP - 1}>
          <Text italic dimColor>
            {release}
          </Text>
        </Box>
      )}
    </Box>
  ));
});
