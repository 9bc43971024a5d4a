import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import type { Counter } from '../src/form/counter.ts';
import type { FieldRow } from '../src/layout/rows.ts';
import { COLORS, SYMBOL_WIDTH, ThemeContext } from './theme.ts';

/** The counter ends in this column, unless the window is narrower or the text reaches further. */
const COUNTER_END = 78;

function LengthCounter({ used, limit }: Counter): ReactElement {
  const isOver = used > limit;
  return (
    <Text color={isOver ? COLORS.error : undefined} bold={isOver} dimColor={!isOver}>
      {used}/{limit}
    </Text>
  );
}

/** One row of a field: its state, its label, its text, and the length against the tightest limit. */
export function Field(props: FieldRow & { readonly columns: number }): ReactElement {
  const { state, label, labelWidth, text, placeholder, remark, counter, columns } = props;
  const { glyphs, accent } = use(ThemeContext);
  const isFocused = state === 'focused';
  const hasSymbol = state !== 'idle' && state !== 'continued';
  return (
    <Box
      paddingLeft={1}
      minHeight={1}
      alignSelf="flex-start"
      minWidth={Math.min(COUNTER_END, columns - 1)}
    >
      <Box width={SYMBOL_WIDTH}>
        {hasSymbol && (
          <Text color={isFocused ? accent : COLORS[state]} aria-label={`${state}:`}>
            {glyphs[state]}
          </Text>
        )}
      </Box>
      <Box width={labelWidth}>
        <Text color={isFocused ? accent : undefined} bold={isFocused} dimColor={!hasSymbol}>
          {label}
        </Text>
      </Box>
      <Box flexGrow={1}>
        <Text wrap="truncate">
          {state === 'guessed' ? <Text italic>{text}</Text> : text}
          {placeholder && <Text dimColor>{placeholder}</Text>}
        </Text>
      </Box>
      {remark && (
        <Box marginLeft={1}>
          <Text dimColor>{remark}</Text>
        </Box>
      )}
      {counter && (
        <Box marginLeft={1}>
          <LengthCounter {...counter} />
        </Box>
      )}
    </Box>
  );
}
