import { Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import type { Row } from '../src/form/frame/rows.ts';
import { graphemesOf } from '../src/text/graphemes.ts';
import { ThemeContext } from './theme.ts';

/** A value in stretches that the query does and does not match. */
function stretchesOf(value: string, matched: readonly number[]): { text: string; hit: boolean }[] {
  const stretches: { text: string; hit: boolean }[] = [];
  let at = 0;
  for (const grapheme of graphemesOf(value)) {
    const hit = matched.includes(at);
    const last = stretches.at(-1);
    if (last?.hit === hit) last.text += grapheme;
    else stretches.push({ text: grapheme, hit });
    at += grapheme.length;
  }
  return stretches;
}

/** One row of a list: the value with its matched letters, what it means, and why it is suggested. */
export function Choice(row: Extract<Row, { kind: 'choice' }>): ReactElement {
  const { indent, highlighted, marked, value, matched, faint, description, reason } = row;
  const { glyphs, accent } = use(ThemeContext);
  const pointer = <Text aria-label="selected:">{glyphs.pointer}</Text>;
  const mark = (
    <Text aria-label={marked ? 'marked: ' : ' '}>{marked ? glyphs.marked : glyphs.unmarked} </Text>
  );
  // Every Text costs time on each key, so plain stretches get none.
  const letters = stretchesOf(value, matched).map(({ text, hit }, index) =>
    hit || faint ? (
      <Text key={index} underline={hit} italic={faint}>
        {text}
      </Text>
    ) : (
      text
    ),
  );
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
      {description && <Text dimColor={!highlighted}>{description}</Text>}
      {reason && (
        <Text color={accent} dimColor={!highlighted}>
          {reason}
        </Text>
      )}
    </Text>
  );
}
