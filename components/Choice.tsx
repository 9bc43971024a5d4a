import chalk from 'chalk';
import { Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import type { Row } from '../src/layout/rows.ts';
import { splitGraphemes } from '../src/text/graphemes.ts';
import { ThemeContext } from './theme.ts';

/** Styled as a string: a list changes whole on each key, and a Text for each stretch is slow. */
function underlined(value: string, matched: readonly number[]): string {
  if (matched.length === 0) return value;
  let at = 0;
  const letters = splitGraphemes(value).map((grapheme) => {
    const hit = matched.includes(at);
    at += grapheme.length;
    return hit ? chalk.underline(grapheme) : grapheme;
  });
  return letters.join('');
}

/** One row of a list: the value with its matched letters, what it means, and why it is suggested. */
export function Choice(row: Extract<Row, { kind: 'choice' }>): ReactElement {
  const { indent, highlighted, marked, value, matched, faint, description, reason } = row;
  const { glyphs, accent } = use(ThemeContext);
  const pointer = <Text aria-label="selected:">{glyphs.pointer}</Text>;
  const mark = (
    <Text aria-label={marked ? 'marked: ' : ' '}>{marked ? glyphs.marked : glyphs.unmarked} </Text>
  );
  const letters = faint ? chalk.italic(value) : underlined(value, matched);
  const name = (
    <>
      {highlighted ? pointer : ' '} {marked !== undefined && mark}
      {letters}
    </>
  );
  return (
    <Text>
      {' '.repeat(indent - 2)}
      {highlighted ? (
        <Text color={accent} bold>
          {name}
        </Text>
      ) : (
        name
      )}
      {highlighted ? description : chalk.dim(description)}
      {reason && (
        <Text color={accent} dimColor={!highlighted}>
          {reason}
        </Text>
      )}
    </Text>
  );
}
