import { Box, Text } from 'ink';
import { memo, use } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { findChangedWords } from '../src/changes/changed-words.ts';
import type { Span } from '../src/changes/changed-words.ts';
import type { FileDiff } from '../src/changes/file-diff.ts';
import type { SelectionState } from '../src/changes/selection.ts';
import { truncate } from '../src/form/layout/fit-text.ts';
import { Mark, Pointer } from './List.tsx';
import { COLORS, SYMBOL_WIDTH, ThemeContext } from './theme.ts';

const SIGNS = { added: '+', removed: '-', context: ' ', heading: '@@ ', note: '' };

/** Has some spans of a text stand out. The text may have been cut short of them. */
function emphasize(text: string, spans: readonly Span[]): ReactNode[] {
  return [
    text.slice(0, spans[0]?.[0]),
    ...spans.flatMap(([start, end], at) => [
      <Text key={at} inverse>
        {text.slice(start, end)}
      </Text>,
      text.slice(end, spans[at + 1]?.[0]),
    ]),
  ];
}

interface Props {
  readonly diff: FileDiff;
  readonly index: number;
  readonly columns: number;
  /** For a line of a hunk that can be picked: whether that hunk goes into the commit. */
  readonly marked?: SelectionState;
  readonly startsHunk: boolean;
  readonly isHighlighted: boolean;
}

/** One line of a diff. The words that differ from its counterpart stand out. */
export const DiffRow = memo(function DiffRow(props: Props): ReactElement {
  const { diff, index, columns, marked, startsHunk, isHighlighted } = props;
  const { ellipsis } = use(ThemeContext).glyphs;
  const { kind, text } = diff.lines[index] ?? { kind: 'context', text: '' };
  const gutter = diff.hunks.length > 0 ? 2 * SYMBOL_WIDTH : 0;
  const isChanged = kind === 'added' || kind === 'removed';
  const shown = truncate(text, columns - gutter - SIGNS[kind].length, ellipsis);

  return (
    <Box height={1} paddingLeft={marked && startsHunk ? 0 : gutter}>
      {marked && startsHunk && (
        <>
          <Pointer isShown={isHighlighted} />
          <Mark marked={marked} />
        </>
      )}
      <Text
        color={isChanged ? COLORS[kind] : undefined}
        dimColor={kind === 'context' || kind === 'heading'}
        italic={kind === 'note'}
        bold={isHighlighted}
      >
        {SIGNS[kind]}
        {emphasize(shown, findChangedWords(diff, index))}
      </Text>
    </Box>
  );
});
