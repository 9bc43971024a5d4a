import type { ChangedFile, LineCount } from '../changes/changed-file.ts';
import { isSelected, sumLines } from '../changes/selection.ts';
import { findFileHighlight, listSelectedFiles } from '../form/files.ts';
import type { FileChoice } from '../form/files.ts';
import { toScreenText } from '../form/soft-wrap.ts';
import type { Form } from '../form/state.ts';
import { pluralize } from '../text/counted.ts';
import { measureWidth, splitGraphemes } from '../text/graphemes.ts';
import { memoizeLast } from '../text/memoize.ts';
import { measureIndent, scrollList } from './choices.ts';
import type { FileRow, Row, Symbols } from './rows.ts';

const MARK_AND_STATUS_WIDTH = 4;
/** In a narrower list, the line counts and the notes give way to the path. */
const FEWEST_COLUMNS_FOR_NOTES = 56;

function formatLines({ added, removed }: LineCount, { minus }: Symbols): string {
  return [added > 0 || removed === 0 ? `+${added}` : '', removed > 0 ? `${minus}${removed}` : '']
    .filter(Boolean)
    .join(' ');
}

const countPartlyStaged = memoizeLast(
  (files: readonly ChangedFile[]): number => files.filter(({ staged }) => staged === 'part').length,
);

/** Sums up the commit's files, as in `2 of 5 · +120 −14 · 3 left out`. */
export function summarizeFiles(form: Form, symbols: Symbols): string {
  const { all = [], loaded = false, addsToCommit } = form.files ?? {};
  if (all.length === 0 && loaded) return addsToCommit ? 'no further changes' : 'none';
  if (all.length === 0 || (addsToCommit && !loaded)) return '';
  const marked = listSelectedFiles(form);
  const lines = marked.length > 0 ? sumLines(marked) : undefined;
  const leftOut = all.length - marked.length;
  const count = leftOut > 0 ? `${marked.length} of ${all.length}` : pluralize(all.length, 'file');
  const partlyStaged = countPartlyStaged(marked);
  return [
    addsToCommit ? `adds ${count}` : count,
    lines && formatLines(lines, symbols),
    partlyStaged > 0 && `${partlyStaged} partly staged`,
    leftOut > 0 && `${leftOut} left out`,
  ]
    .filter(Boolean)
    .join(` ${symbols.dot} `);
}

/** What stands at the right of the focused Files row. */
export function describeMarks(form: Form): string {
  const { all = [], editable = false } = form.files ?? {};
  return editable
    ? `${listSelectedFiles(form).length} of ${all.length} marked`
    : pluralize(all.length, 'file');
}

/** Cuts a path at its start, since the file's name says the most. */
function truncatePath(path: string, width: number, ellipsis: string): string {
  const shown = toScreenText(path);
  if (measureWidth(shown) <= width) return shown;
  let room = width - ellipsis.length;
  return (
    ellipsis +
    splitGraphemes(shown)
      .reverse()
      .filter((grapheme) => (room -= measureWidth(grapheme)) >= 0)
      .reverse()
      .join('')
  );
}

function labelFile(choice: FileChoice, { right }: Symbols): string {
  if (choice === 'all') return 'all files';
  return choice.oldPath === undefined ? choice.path : `${choice.oldPath} ${right} ${choice.path}`;
}

function describeFile(
  form: Form,
  choice: FileChoice,
  symbols: Symbols,
): Pick<FileRow, 'mark' | 'status' | 'lines' | 'note'> {
  const editable = form.files?.editable === true;
  if (choice === 'all') {
    const { length } = listSelectedFiles(form);
    const mark =
      length === 0 ? 'unmarked' : length === form.files?.all.length ? 'marked' : 'partial';
    return { mark, status: '', lines: '', note: '' };
  }
  const { status, staged, lines, isSubmodule } = choice;
  const mark = !isSelected(choice, form.selectedFiles)
    ? 'unmarked'
    : staged === 'part'
      ? 'partial'
      : 'marked';
  return {
    mark: editable ? mark : undefined,
    status,
    lines: isSubmodule
      ? 'submodule'
      : typeof lines === 'object'
        ? formatLines(lines, symbols)
        : (lines ?? ''),
    note: staged === 'part' ? 'partly staged' : '',
  };
}

/** The widest path sets the column of paths, so that it stays put while the list scrolls. */
const measureWidestPath = memoizeLast((files: readonly ChangedFile[]): number =>
  files.reduce(
    (widest, { path, oldPath }) =>
      Math.max(widest, path.length + (oldPath ? oldPath.length + 4 : 0)),
    0,
  ),
);

/** Plans the open list of files in `height` rows. */
export function planFiles(
  form: Form,
  choices: readonly FileChoice[],
  height: number,
  symbols: Symbols,
): Row[] {
  const highlight = findFileHighlight(form, choices);
  const { first, count, position } = scrollList(choices.length, highlight, height);
  const indent = measureIndent(form);
  const width = form.size.columns - 1 - indent - MARK_AND_STATUS_WIDTH;
  const hasNotes = width >= FEWEST_COLUMNS_FOR_NOTES;
  const visible = choices.slice(first, first + count).map((choice) => ({
    label: labelFile(choice, symbols),
    ...describeFile(form, choice, symbols),
  }));
  const linesWidth = Math.max(hasNotes ? 10 : 0, ...visible.map(({ lines }) => lines.length + 1));
  const room = width - linesWidth - (hasNotes && visible.some(({ note }) => note) ? 14 : 0);
  const widest = Math.max(
    measureWidestPath(form.files?.all ?? []),
    ...visible.map(({ label }) => measureWidth(toScreenText(label))),
  );
  const pathWidth = Math.min(widest + 2, room);
  const rows = visible.map(({ label, note, ...rest }, index): Row => ({
    kind: 'file',
    indent,
    highlighted: first + index === highlight,
    path: truncatePath(label, pathWidth - 1, symbols.ellipsis),
    pathWidth,
    linesWidth,
    note: hasNotes ? note : '',
    ...rest,
  }));
  return position ? [...rows, { kind: 'position', indent, text: position }] : rows;
}
