import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import type { FileRow } from '../src/layout/rows.ts';
import { Pointer } from './Pointer.tsx';
import { COLORS, SYMBOL_WIDTH, ThemeContext } from './theme.ts';

const STATUSES: Readonly<Record<string, { color: string; word: string }>> = {
  A: { color: COLORS.done, word: 'added' },
  '?': { color: COLORS.done, word: 'new' },
  D: { color: COLORS.error, word: 'deleted' },
  R: { color: COLORS.warning, word: 'renamed' },
};
const MODIFIED = { color: COLORS.warning, word: 'modified' };
const MARK_WORDS = { marked: 'marked:', partial: 'partly marked:', unmarked: 'unmarked:' };

/** One row of the Files list: the mark, git's letter for the change, the path and the line counts. */
export function File(row: FileRow): ReactElement {
  const { indent, highlighted, mark, status, path, pathWidth, lines, linesWidth, note } = row;
  const { glyphs, accent } = use(ThemeContext);
  const emphasis = { color: highlighted ? accent : undefined, bold: highlighted };
  const { color, word } = STATUSES[status] ?? MODIFIED;
  return (
    <Box paddingLeft={indent - SYMBOL_WIDTH}>
      <Pointer highlighted={highlighted} />
      {mark && (
        <Box width={SYMBOL_WIDTH}>
          <Text color={mark === 'unmarked' ? undefined : COLORS.done} aria-label={MARK_WORDS[mark]}>
            {glyphs.fileMarks[mark]}
          </Text>
        </Box>
      )}
      {status && (
        <Box width={SYMBOL_WIDTH}>
          <Text color={color} aria-label={word}>
            {status}
          </Text>
        </Box>
      )}
      <Box width={pathWidth}>
        <Text {...emphasis} italic={!status} wrap="truncate">
          {path}
        </Text>
      </Box>
      <Box width={status ? linesWidth : 0}>
        <Text dimColor>{lines}</Text>
      </Box>
      <Text dimColor wrap="truncate">
        {note}
      </Text>
    </Box>
  );
}
