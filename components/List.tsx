import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { SelectionState } from '../src/changes/selection.ts';
import type { ListView } from './hooks/useList.ts';
import { COLORS, SYMBOL_WIDTH, ThemeContext } from './theme.ts';

const MARK_WORDS = { all: 'marked:', some: 'partly marked:', none: 'unmarked:' };

/** The circle that shows whether Space has marked a row. */
export function Mark({ marked }: { readonly marked: SelectionState }): ReactElement {
  const { glyphs } = use(ThemeContext);
  return (
    <Box width={SYMBOL_WIDTH} flexShrink={0}>
      <Text color={marked === 'none' ? undefined : COLORS.done} aria-label={MARK_WORDS[marked]}>
        {glyphs.marks[marked]}
      </Text>
    </Box>
  );
}

/** The first column of a row, which points at the highlighted one. */
export function Pointer({ isShown }: { readonly isShown: boolean }): ReactElement {
  const { glyphs, accent } = use(ThemeContext);
  return (
    <Box width={SYMBOL_WIDTH} flexShrink={0}>
      {isShown && (
        <Text color={accent} bold aria-label="selected:">
          {glyphs.pointer}
        </Text>
      )}
    </Box>
  );
}

interface Props<T> {
  readonly view: ListView<T>;
  /** The column where the items start. The pointer stands to the left of it. */
  readonly indent: number;
  /** Where this is given, the items run down in columns of this height. */
  readonly columnHeight?: number;
  readonly children: (item: T, isHighlighted: boolean) => ReactNode;
}

/** Any list with a highlight: of types, scopes, files, commits or actions. */
export function List<T>({ view, indent, columnHeight, children }: Props<T>): ReactElement {
  return (
    <Box
      flexDirection="column"
      paddingLeft={indent - SYMBOL_WIDTH}
      height={columnHeight}
      flexWrap={columnHeight ? 'wrap' : 'nowrap'}
    >
      {view.visible.map((item, index) => (
        <Box key={index} height={1}>
          <Pointer isShown={index === view.highlight} />
          {children(item, index === view.highlight)}
        </Box>
      ))}
      {view.position && (
        <Box paddingLeft={SYMBOL_WIDTH}>
          <Text dimColor>{view.position}</Text>
        </Box>
      )}
    </Box>
  );
}
