import { Box, Text } from 'ink';
import { use, useMemo } from 'react';
import type { ReactElement } from 'react';
import { isSelected } from '../src/changes/selection.ts';
import { findIndent } from '../src/form/columns.ts';
import { formatLineCount } from '../src/form/file-summary.ts';
import { findFileHighlight, listFileChoices, listSelectedFiles } from '../src/form/files.ts';
import type { FileChoice } from '../src/form/files.ts';
import { truncatePath } from '../src/form/fit-text.ts';
import type { Symbols } from '../src/form/fit-text.ts';
import { toScreenText } from '../src/form/soft-wrap.ts';
import type { Form } from '../src/form/state.ts';
import { measureWidth } from '../src/text/graphemes.ts';
import { useList } from './hooks/useList.ts';
import { List, Mark } from './List.tsx';
import { COLORS, SYMBOL_WIDTH, ThemeContext } from './theme.ts';
import type { Marked } from './theme.ts';

const STATUSES: Readonly<Record<string, { color: string; word: string }>> = {
  A: { color: COLORS.done, word: 'added' },
  '?': { color: COLORS.done, word: 'new' },
  D: { color: COLORS.error, word: 'deleted' },
  R: { color: COLORS.warning, word: 'renamed' },
};
const MODIFIED = { color: COLORS.warning, word: 'modified' };
/** In a narrower list, a file's note gives way to its path. */
const FEWEST_COLUMNS_FOR_NOTES = 56;

function labelFile(choice: FileChoice, { right }: Symbols): string {
  if (choice === 'all') return 'all files';
  return choice.oldPath === undefined ? choice.path : `${choice.oldPath} ${right} ${choice.path}`;
}

function findMark(form: Form, choice: FileChoice): Marked {
  if (choice !== 'all') {
    if (!isSelected(choice, form.selectedFiles)) return 'none';
    return choice.staged === 'part' ? 'some' : 'all';
  }
  const { length } = listSelectedFiles(form);
  if (length === 0) return 'none';
  return length === form.files?.all.length ? 'all' : 'some';
}

/** What follows a path: its count of lines, and where there is room, a note. */
function describeFile(choice: FileChoice, hasNotes: boolean, symbols: Symbols): string {
  if (choice === 'all') return '';
  const { lines = '', staged, isSubmodule } = choice;
  const count = typeof lines === 'object' ? formatLineCount(lines, symbols) : lines;
  const size = isSubmodule ? 'submodule' : count;
  return hasNotes && staged === 'part' ? `${size.padEnd(9)} partly staged` : size;
}

function Status({ letter }: { readonly letter: string }): ReactElement {
  const { color, word } = STATUSES[letter] ?? MODIFIED;
  return (
    <Box width={SYMBOL_WIDTH}>
      <Text color={color} aria-label={word}>
        {letter}
      </Text>
    </Box>
  );
}

interface Props {
  readonly form: Form;
  readonly rows: number;
}

/** The changed files, each with its mark, git's letter for the change, and its count of lines. */
export function FileList({ form, rows }: Props): ReactElement {
  const { glyphs } = use(ThemeContext);
  const choices = listFileChoices(form);
  const view = useList(choices, findFileHighlight(form, choices), rows);
  const all = form.files?.all;
  // The longest path of all sets the column, so that it stays put while the list scrolls.
  const longest = useMemo(
    () => all?.reduce((most, file) => Math.max(most, labelFile(file, glyphs).length), 0) ?? 0,
    [all, glyphs],
  );

  const indent = findIndent(form);
  const width = form.size.columns - 1 - indent - 2 * SYMBOL_WIDTH;
  const describe = (choice: FileChoice): string =>
    describeFile(choice, width >= FEWEST_COLUMNS_FOR_NOTES, glyphs);
  const widths = view.visible.map((each) => measureWidth(toScreenText(labelFile(each, glyphs))));
  const room = width - Math.max(0, ...view.visible.map((each) => describe(each).length));
  const pathWidth = Math.min(Math.max(longest, ...widths) + 2, room);

  return (
    <List view={view} indent={indent}>
      {(choice, isHighlighted) => (
        <>
          {form.files?.editable && <Mark marked={findMark(form, choice)} />}
          {choice !== 'all' && <Status letter={choice.status} />}
          <Box width={pathWidth}>
            <Text bold={isHighlighted} italic={choice === 'all'}>
              {truncatePath(labelFile(choice, glyphs), pathWidth - 1, glyphs.ellipsis)}
            </Text>
          </Box>
          <Text dimColor>{describe(choice)}</Text>
        </>
      )}
    </List>
  );
}
