import { Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import type { Row } from '../src/layout/rows.ts';
import { COLORS, ThemeContext } from './theme.ts';

/** One row of a field: its state, label, text, and the length against the tightest limit. */
export function Field({
  state,
  label,
  text,
  placeholder,
  counter,
}: Extract<Row, { kind: 'field' }>): ReactElement {
  const { glyphs, accent } = use(ThemeContext);
  const plain = state === 'idle' || state === 'continued';
  const color = plain ? undefined : state === 'focused' ? accent : COLORS[state];
  const over = counter !== undefined && counter.used > counter.limit;
  return (
    <Text>
      {' '}
      {plain ? (
        ' '
      ) : (
        <Text color={color} aria-label={`${state}:`}>
          {glyphs[state]}
        </Text>
      )}{' '}
      <Text
        color={state === 'focused' ? accent : undefined}
        bold={state === 'focused'}
        dimColor={plain}
      >
        {label}
      </Text>
      {text}
      {placeholder && <Text dimColor>{placeholder}</Text>}
      {counter && ' '.repeat(counter.gap)}
      {counter && (
        <Text color={over ? COLORS.error : undefined} bold={over} dimColor={!over}>
          {counter.used}/{counter.limit}
        </Text>
      )}
    </Text>
  );
}
