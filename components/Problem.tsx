import { Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import type { Row } from '../src/layout/rows.ts';
import { COLORS, ThemeContext } from './theme.ts';

/** One row of what the linter says of a field. */
export function Problem({
  indent,
  level,
  first,
  text,
}: Extract<Row, { kind: 'problem' }>): ReactElement {
  const { glyphs } = use(ThemeContext);
  const kind = level === 2 ? 'error' : 'warning';
  return (
    <Text>
      {' '.repeat(indent)}
      <Text color={COLORS[kind]}>
        <Text aria-label={first ? `${kind}:` : undefined}>{first ? glyphs[kind] : ' '}</Text> {text}
      </Text>
    </Text>
  );
}

/** What Ctrl-R would make of a field. */
export function FixOffer({
  indent,
  text,
}: {
  readonly indent: number;
  readonly text: string;
}): ReactElement {
  const { glyphs, accent } = use(ThemeContext);
  return (
    <Text>
      {' '.repeat(indent + 2)}
      <Text color={accent} aria-label="Ctrl-R gives:">
        ^R {glyphs.right}
      </Text>{' '}
      {text}
    </Text>
  );
}
