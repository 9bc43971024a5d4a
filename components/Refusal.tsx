import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import { nameFiles } from '../src/changes/changed-file.ts';
import { GUTTER } from '../src/form/layout/columns.ts';
import { truncate, wrapLine } from '../src/form/layout/fit-text.ts';
import type { Form } from '../src/form/state.ts';
import { FormHints } from './KeyHints.tsx';
import { Line } from './Line.tsx';
import { COLORS, ThemeContext } from './theme.ts';

const MAX_ADVICE_ROWS = 2;

/** The rows that stand below a hook's output after git has refused. */
export function Refusal({ form }: { readonly form: Form }): ReactElement {
  const { glyphs } = use(ThemeContext);
  const { columns } = form.view.size;
  const { header = '', rewritten = [] } = form.setup.refusal ?? {};
  const advice =
    rewritten.length > 0
      ? `A hook rewrote ${nameFiles(rewritten)}. Enter takes the marked files as they now are.`
      : 'Repair the files. Enter takes the marked ones as they then are.';
  const width = columns - GUTTER - 1;
  return (
    <Box flexDirection="column" width={columns}>
      <Box paddingLeft={1} columnGap={1}>
        <Text color={COLORS.error} aria-label="error:">
          {glyphs.error}
        </Text>
        <Text bold>{truncate(`No commit was made: ${header}`, width, glyphs.ellipsis)}</Text>
      </Box>
      <Box flexDirection="column" marginBottom={1}>
        {wrapLine(advice, width, MAX_ADVICE_ROWS, glyphs.ellipsis).map((text, index) => (
          <Line key={index} text={text} columns={columns} indent={GUTTER} />
        ))}
      </Box>
      <FormHints form={form} />
    </Box>
  );
}
