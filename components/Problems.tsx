import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import { findIndent, measureFieldsWidth } from '../src/form/layout/columns.ts';
import { truncate } from '../src/form/layout/fit-text.ts';
import { wrapProblem } from '../src/form/layout/room.ts';
import type { Form } from '../src/form/state.ts';
import { isError } from '../src/commitlint/verdict/verdict.ts';
import type { Fix, Problem } from '../src/commitlint/verdict/verdict.ts';
import { COLORS, SYMBOL_WIDTH, ThemeContext } from './theme.ts';

/** The room for "^R → " before a fix. */
const FIX_KEY_WIDTH = 6;

interface Props {
  readonly form: Form;
  readonly problems: readonly Problem[];
  readonly fix?: Fix;
  readonly rows: number;
}

/** What stands under a field: the fix for Ctrl-R, and its problems, each with its rule's name. */
export function Problems({ form, problems, fix, rows }: Props): ReactElement {
  const { glyphs, accent } = use(ThemeContext);
  const indent = findIndent(form);
  const lines = problems.flatMap((problem) => {
    const severity = isError(problem) ? ('error' as const) : ('warning' as const);
    return wrapProblem(form, problem).map((text, at) => ({ severity, text, at }));
  });
  const hasFix = fix && rows > 1;
  const left = hasFix ? rows - 1 : rows;
  const width = measureFieldsWidth(form) - 1 - indent - SYMBOL_WIDTH;
  const markCut = (text: string, index: number): string =>
    index === left - 1 && lines.length > left
      ? truncate(text.trimEnd() + glyphs.ellipsis, width, glyphs.ellipsis)
      : text;

  return (
    <Box flexDirection="column" paddingLeft={indent}>
      {hasFix && (
        <Box columnGap={1}>
          <Text color={accent} aria-label="Ctrl-R gives:">
            ^R {glyphs.right}
          </Text>
          <Text>{truncate(fix.label, width + SYMBOL_WIDTH - FIX_KEY_WIDTH, glyphs.ellipsis)}</Text>
        </Box>
      )}
      {lines.slice(0, left).map(({ severity, text, at }, index) => (
        <Box key={index}>
          <Box width={SYMBOL_WIDTH} flexShrink={0}>
            {at === 0 && (
              <Text color={COLORS[severity]} aria-label={`${severity}:`}>
                {glyphs[severity]}
              </Text>
            )}
          </Box>
          <Text color={COLORS[severity]}>{markCut(text, index)}</Text>
        </Box>
      ))}
    </Box>
  );
}
