import { Box, Text } from 'ink';
import { use, useMemo } from 'react';
import type { ReactElement } from 'react';
import { getLineCount } from '../src/changes/line-counts.ts';
import { getChoice, getFilesState, getFileState } from '../src/changes/selection.ts';
import { findIndent, measureFieldsWidth } from '../src/form/layout/columns.ts';
import { formatLineCount } from '../src/form/files/summary.ts';
import { listMatchingFiles, showFiles } from '../src/form/files/list.ts';
import type { ChangedFile } from '../src/changes/changed-file.ts';
import type { FileRow } from '../src/form/files/list.ts';
import { truncatePath } from '../src/form/layout/fit-text.ts';
import type { Symbols } from '../src/form/layout/fit-text.ts';
import { toScreenText } from '../src/form/layout/soft-wrap.ts';
import { findReply } from '../src/form/questions/question.ts';
import type { FilesPanel, Form } from '../src/form/state.ts';
import { measureWidth } from '../src/text/graphemes.ts';
import { useList } from './hooks/useList.ts';
import { Line } from './Line.tsx';
import { List, Mark } from './List.tsx';
import { COLORS, SYMBOL_WIDTH, ThemeContext } from './theme.ts';

const STATUSES: Readonly<Record<string, { color: string; word: string }>> = {
  A: { color: COLORS.done, word: 'added' },
  '?': { color: COLORS.done, word: 'new' },
  D: { color: COLORS.error, word: 'deleted' },
  R: { color: COLORS.warning, word: 'renamed' },
};
const MODIFIED = { color: COLORS.warning, word: 'modified' };
/** In a narrower list, a file's note gives way to its path. */
const MIN_COLUMNS_FOR_NOTES = 44;

const labelFile = ({ path, oldPath }: ChangedFile, { right }: Symbols): string =>
  oldPath === undefined ? path : `${oldPath} ${right} ${path}`;

function findNote(file: ChangedFile, { doc: { selection } }: Form): string {
  const { take } = getChoice(file, selection);
  if (take === 'staged' && file.staged === 'part') return 'partly staged';
  if (take === 'hunks') return 'some hunks';
  if (take === 'parent') return 'taken out';
  return file.amended && take === 'none' ? 'in the commit' : '';
}

/** What follows a path: its count of lines, and where there is room, a note. */
function describeFile(form: Form, file: ChangedFile, hasNotes: boolean, symbols: Symbols): string {
  const counts = findReply(form, 'line-counts')?.value;
  const count = counts && getLineCount(counts, file, form.doc.selection);
  const kind =
    (file.isSubmodule && 'submodule') ||
    (count?.isTooLarge && 'large') ||
    (count?.isBinary && 'binary');
  const size = kind || (count ? formatLineCount(count, symbols) : '');
  return `${size.padEnd(9)} ${hasNotes ? findNote(file, form) : ''}`.trimEnd();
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
  readonly form: Form<FilesPanel>;
  readonly rows: number;
}

/** The changed files, each with its mark, git's letter for the change, and its count of lines. */
export function FileList({ form, rows }: Props): ReactElement {
  const { glyphs } = use(ThemeContext);
  const shown = showFiles(form);
  const view = useList(shown, rows, shown.rows[0] === 'all' ? 1 : 0);
  const all = form.known.snapshot.files;
  const matches = listMatchingFiles(form);
  const { selection, panel: list } = form.doc;
  const stateOfAll = useMemo(() => getFilesState(matches, selection), [matches, selection]);
  // The longest path of all sets the column, so that it stays put while the list scrolls.
  const longest = useMemo(
    () => all.reduce((most, file) => Math.max(most, labelFile(file, glyphs).length), 0),
    [all, glyphs],
  );

  const indent = findIndent(form);
  const width = measureFieldsWidth(form) - 1 - indent - 2 * SYMBOL_WIDTH;
  const label = (choice: FileRow): string => {
    if (choice !== 'all') return labelFile(choice, glyphs);
    return list.query === '' ? 'all files' : `all ${matches.length} matches`;
  };
  const describe = (choice: FileRow): string =>
    choice === 'all' ? '' : describeFile(form, choice, width >= MIN_COLUMNS_FOR_NOTES, glyphs);
  const widths = view.visible.map((each) => measureWidth(toScreenText(label(each))));
  const room = width - Math.max(0, ...view.visible.map((each) => describe(each).length));
  const pathWidth = Math.min(Math.max(longest, ...widths) + 2, room);

  if (shown.rows.length === 0) {
    const text =
      list.query === ''
        ? 'no changed files'
        : `no file matches ${glyphs.dot} Space starts the message`;
    return <Line text={text} columns={measureFieldsWidth(form)} indent={indent} dim />;
  }
  return (
    <List view={view} indent={indent}>
      {(choice, isHighlighted) => (
        <>
          {form.known.snapshot.canPick && (
            <Mark marked={choice === 'all' ? stateOfAll : getFileState(choice, selection)} />
          )}
          {choice !== 'all' && <Status letter={choice.status} />}
          <Box width={pathWidth}>
            <Text bold={isHighlighted} italic={choice === 'all'}>
              {truncatePath(label(choice), pathWidth - 1, glyphs.ellipsis)}
            </Text>
          </Box>
          <Text dimColor>{describe(choice)}</Text>
        </>
      )}
    </List>
  );
}
