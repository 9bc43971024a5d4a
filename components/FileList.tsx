import { Box, Text } from 'ink';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { getLineCount } from '../src/changes/line-counts.ts';
import { getChoice, getFilesState, getFileState } from '../src/changes/selection.ts';
import {
  findIndent,
  GUTTER,
  measureFieldsWidth,
  measureLongestPath,
} from '../src/form/layout/columns.ts';
import { formatLineCount } from '../src/form/files/summary.ts';
import { listMatchingFiles, listSelectedFiles, showFiles } from '../src/form/files/list.ts';
import type { ChangedFile } from '../src/changes/changed-file.ts';
import { truncatePath } from '../src/form/layout/fit-text.ts';
import type { Symbols } from '../src/form/layout/fit-text.ts';
import { toScreenText } from '../src/form/layout/soft-wrap.ts';
import { findReply } from '../src/form/questions/question.ts';
import type { FilesPanel, Form } from '../src/form/state.ts';
import { pluralize } from '../src/text/pluralize.ts';
import { measureWidth } from '../src/text/graphemes.ts';
import { useList } from './hooks/useList.ts';
import { Line } from './Line.tsx';
import { List, Mark } from './List.tsx';
import { COLORS, SYMBOL_WIDTH } from './theme.ts';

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

/** Gives the function that draws each of some files in `width` columns, so that their counts line up. */
function alignFiles(
  form: Form,
  files: readonly ChangedFile[],
  width: number,
): (file: ChangedFile, isBold?: boolean) => ReactElement {
  const { symbols } = form.setup;
  const describe = (file: ChangedFile): string =>
    describeFile(form, file, width >= MIN_COLUMNS_FOR_NOTES, symbols);
  const room = width - SYMBOL_WIDTH - Math.max(0, ...files.map((file) => describe(file).length));
  const widths = files.map((file) => measureWidth(toScreenText(labelFile(file, symbols))));
  // The longest path of all sets the column, so that it stays put while the list scrolls.
  const pathWidth = Math.min(
    Math.max(measureLongestPath(form.known.snapshot.files), ...widths) + 2,
    room,
  );
  return (file, isBold) => (
    <>
      <Status letter={file.status} />
      <Box width={pathWidth}>
        <Text bold={isBold}>
          {truncatePath(labelFile(file, symbols), pathWidth - 1, symbols.ellipsis)}
        </Text>
      </Box>
      <Text dimColor>{describe(file)}</Text>
    </>
  );
}

/** The changed files, each with its mark, git's letter for the change, and its count of lines. */
export function FileList({
  form,
  rows,
}: {
  readonly form: Form<FilesPanel>;
  readonly rows: number;
}): ReactElement {
  const shown = showFiles(form);
  const view = useList(shown, rows, 'file', shown.rows[0] === 'all' ? 1 : 0);
  const matches = listMatchingFiles(form);
  const { selection, panel } = form.doc;
  const stateOfAll = useMemo(() => getFilesState(matches, selection), [matches, selection]);
  const [indent, columns] = [findIndent(form), measureFieldsWidth(form)];

  if (shown.rows.length === 0) {
    const text =
      panel.query === ''
        ? 'no changed files'
        : `no file matches ${form.setup.symbols.dot} Space starts the message`;
    return <Line text={text} columns={columns} indent={indent} dim />;
  }
  const drawFile = alignFiles(
    form,
    view.visible.filter((row) => row !== 'all'),
    columns - 1 - indent - SYMBOL_WIDTH,
  );
  return (
    <List view={view} indent={indent}>
      {(row, isHighlighted) => (
        <>
          {form.known.snapshot.canPick && (
            <Mark marked={row === 'all' ? stateOfAll : getFileState(row, selection)} />
          )}
          {row === 'all' ? (
            <Text bold={isHighlighted} italic>
              {panel.query === '' ? 'all files' : `all ${matches.length} matches`}
            </Text>
          ) : (
            drawFile(row, isHighlighted)
          )}
        </>
      )}
    </List>
  );
}

/** The files of the commit, below the preview in a wide window. */
export function MarkedFiles({
  form,
  rows,
}: {
  readonly form: Form;
  readonly rows: number;
}): ReactElement {
  const all = listSelectedFiles(form);
  const files = all.slice(0, all.length > rows ? rows - 1 : rows);
  const columns = measureFieldsWidth(form);
  const drawFile = alignFiles(form, files, columns - 1 - GUTTER);
  return (
    <Box flexDirection="column" marginTop={1} paddingLeft={GUTTER}>
      {files.map((file) => (
        <Box key={file.path} height={1}>
          {drawFile(file)}
        </Box>
      ))}
      {files.length < all.length && (
        <Text dimColor>{pluralize(all.length - files.length, 'more file')}</Text>
      )}
    </Box>
  );
}
