import { Box, Text } from 'ink';
import { memo, use } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { findChangedWords } from '../src/changes/changed-words.ts';
import type { ChangedSpan } from '../src/changes/changed-words.ts';
import { measureCommonStart } from '../src/changes/file-diff.ts';
import type { FileDiff } from '../src/changes/file-diff.ts';
import type { SelectionState } from '../src/changes/selection.ts';
import { truncate } from '../src/form/layout/fit-text.ts';
import { measureWidth, previousBoundary } from '../src/text/graphemes.ts';
import { Mark, Pointer } from './List.tsx';
import { COLORS, SYMBOL_WIDTH, ThemeContext } from './theme.ts';

const MIN_COLUMNS_FOR_CHANGE = 8;
const SIGNS = { added: '+', removed: '-', context: ' ', heading: '', note: '' };

/** A span without the spaces at its ends, unless it has nothing else. */
function trimSpan(text: string, [start, end]: ChangedSpan): ChangedSpan {
  const words = text.slice(start, end).trimEnd();
  return words ? [start + words.search(/\S/), start + words.length] : [start, end];
}

/** Has some spans of a text stand out. The text may have been cut short of them. */
function emphasize(text: string, changed: readonly ChangedSpan[]): ReactNode[] {
  const spans = changed.map((span) => trimSpan(text, span));
  return [
    text.slice(0, spans[0]?.[0]),
    ...spans.flatMap(([start, end], at) => [
      <Text key={at} bold underline>
        {text.slice(start, end)}
      </Text>,
      text.slice(end, spans[at + 1]?.[0]),
    ]),
  ];
}

/** Cuts a line to a width. Where that would hide how it differs from its counterpart, both lose their start. */
function fitLine(
  text: string,
  counterpart: string,
  spans: readonly ChangedSpan[],
  width: number,
  ellipsis: string,
): { shown: string; spans: readonly ChangedSpan[] } {
  const start = measureCommonStart(text, counterpart);
  const isHidden = measureWidth(text.slice(0, start)) > width - MIN_COLUMNS_FOR_CHANGE;
  const from = isHidden ? previousBoundary(text, Math.max(0, start - Math.floor(width / 3))) : 0;
  if (from <= ellipsis.length) return { shown: truncate(text, width, ellipsis), spans };
  const shift = from - ellipsis.length;
  return {
    shown: truncate(ellipsis + text.slice(from), width, ellipsis),
    spans: spans.map(([first, end]) => [
      Math.max(first, from) - shift,
      Math.max(end, from) - shift,
    ]),
  };
}

interface Props {
  readonly diff: FileDiff;
  readonly index: number;
  readonly columns: number;
  /** The columns for a line's number. */
  readonly numberWidth: number;
  /** For a line of a hunk that can be picked: whether that hunk goes into the commit. */
  readonly marked?: SelectionState;
  readonly startsHunk: boolean;
  readonly isHighlighted: boolean;
}

/** One line of a diff. The words that differ from its counterpart stand out. */
export const DiffRow = memo(function DiffRow(props: Props): ReactElement {
  const { diff, index, columns, numberWidth, marked, startsHunk, isHighlighted } = props;
  const { ellipsis, gap } = use(ThemeContext).glyphs;
  const {
    kind,
    text,
    number = '',
    counterpart = -1,
  } = diff.lines[index] ?? { kind: 'context', text: '' };
  const gutter = diff.hunks.length > 0 ? 2 * SYMBOL_WIDTH : 0;
  const isChanged = kind === 'added' || kind === 'removed';
  const width = columns - gutter - numberWidth - 1 - SIGNS[kind].length;
  const other = diff.lines[counterpart]?.text ?? '';
  const { shown, spans } = fitLine(text, other, findChangedWords(diff, index), width, ellipsis);

  return (
    <Box height={1} paddingLeft={marked && startsHunk ? 0 : gutter}>
      {marked && startsHunk && (
        <>
          <Pointer isShown={isHighlighted} />
          <Mark marked={marked} />
        </>
      )}
      <Text dimColor aria-hidden={!isChanged}>
        {`${kind === 'heading' ? gap : number}`.padStart(numberWidth)}{' '}
      </Text>
      <Text
        color={isChanged ? COLORS[kind] : undefined}
        dimColor={kind === 'heading'}
        italic={kind === 'note' || kind === 'heading'}
        bold={isHighlighted}
      >
        {SIGNS[kind]}
        {emphasize(shown, spans)}
      </Text>
    </Box>
  );
});
