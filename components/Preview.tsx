import { Box, Text } from 'ink';
import { memo, use } from 'react';
import type { ReactNode } from 'react';
import { GUTTER } from '../src/form/layout/columns.ts';
import { fitPreview } from '../src/form/layout/preview.ts';
import type { PreviewLine } from '../src/form/layout/preview.ts';
import { measureWidth } from '../src/text/graphemes.ts';
import { ThemeContext } from './theme.ts';

const REMARK_GAP = 4;

interface Props {
  readonly message: string;
  readonly columns: number;
  readonly rows: number;
  /** The release that the message causes, and the tool that makes it. */
  readonly release?: string;
  readonly tool?: string;
}

/** The message as it will be committed. */
export const Preview = memo(function Preview(props: Props): ReactNode {
  const { message, columns, rows, release, tool } = props;
  const { glyphs, accent } = use(ThemeContext);
  const lines = fitPreview(message, columns, rows, glyphs);
  // The release stands beside the first row that leaves room for it.
  const fits = (remark: string, { text }: PreviewLine): boolean =>
    GUTTER + measureWidth(text) + REMARK_GAP + remark.length < columns;
  const remarkAt = release ? lines.findIndex((line) => fits(release, line)) : -1;

  return lines.map((line, index) => (
    <Box key={index} paddingLeft={1} columnGap={1}>
      <Text color={accent} aria-label="message:">
        {glyphs.bar}
      </Text>
      <Text dimColor={line.isRemark}>{line.text}</Text>
      {index === remarkAt && (
        <Box marginLeft={REMARK_GAP - 1}>
          <Text italic dimColor>
            {tool && fits(`${release} (${tool})`, line) ? `${release} (${tool})` : release}
          </Text>
        </Box>
      )}
    </Box>
  ));
});
