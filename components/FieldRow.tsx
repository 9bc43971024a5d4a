import { Box, Text } from 'ink';
import { memo, use } from 'react';
import type { ReactElement } from 'react';
import { markCursor } from '../src/terminal/frame-stream.ts';
import { nextBoundary } from '../src/text/graphemes.ts';
import { COLORS, SYMBOL_WIDTH, ThemeContext } from './theme.ts';

/** A remark ends in this column, unless the window is narrower or the text reaches further. */
const REMARK_END = 78;

/**
 * What the symbol before a field says. A value is `unchecked` until the linter has
 * accepted it, and the further rows of a long text are `continued`.
 */
export type FieldState =
  | 'focused'
  | 'done'
  | 'guessed'
  | 'unsure'
  | 'error'
  | 'warning'
  | 'unchecked'
  | 'idle'
  | 'continued';

/** Every text is printable already, and cut to fit. */
export interface FieldRowProps {
  readonly state: FieldState;
  readonly label: string;
  readonly labelWidth: number;
  readonly columns: number;
  readonly text: string;
  /** Where the terminal's cursor stands in the text, if it is on this row. */
  readonly cursor?: number;
  /** Dimmed text after the field's own, such as a question or an offer. */
  readonly placeholder?: string;
  /** Dimmed text at the right edge, such as the length or the reason for a guess. */
  readonly remark?: string;
  readonly isOverLimit?: boolean;
}

function placeCursor(text: string, at: number): string {
  const end = nextBoundary(text, at);
  return text.slice(0, at) + markCursor(text.slice(at, end) || ' ') + text.slice(end);
}

/** One row of a field: its state, its label, its text and a remark. */
export const FieldRow = memo(function FieldRow(props: FieldRowProps): ReactElement {
  const { state, label, labelWidth, columns, cursor, remark, isOverLimit } = props;
  const { glyphs, accent } = use(ThemeContext);
  const isFocused = state === 'focused';
  const hasSymbol = state !== 'idle' && state !== 'unchecked' && state !== 'continued';
  let { text, placeholder = '' } = props;
  if (cursor === text.length && placeholder) placeholder = placeCursor(placeholder, 0);
  else if (cursor !== undefined) text = placeCursor(text, cursor);

  return (
    <Box
      paddingLeft={1}
      height={1}
      alignSelf="flex-start"
      minWidth={Math.min(REMARK_END, columns - 1)}
    >
      <Box width={SYMBOL_WIDTH} flexShrink={0}>
        {hasSymbol && (
          <Text color={isFocused ? accent : COLORS[state]} aria-label={`${state}:`}>
            {glyphs[state]}
          </Text>
        )}
      </Box>
      <Box width={labelWidth} flexShrink={0}>
        <Text bold={isFocused} dimColor={state === 'idle'}>
          {label}
        </Text>
      </Box>
      <Box flexGrow={1} flexShrink={0}>
        <Text>
          {state === 'guessed' || state === 'unsure' ? <Text italic>{text}</Text> : text}
          {placeholder && <Text dimColor>{placeholder}</Text>}
        </Text>
      </Box>
      {remark && (
        <Box marginLeft={1} flexShrink={0}>
          <Text
            color={isOverLimit ? COLORS.error : undefined}
            bold={isOverLimit}
            dimColor={!isOverLimit}
          >
            {remark}
          </Text>
        </Box>
      )}
    </Box>
  );
});
