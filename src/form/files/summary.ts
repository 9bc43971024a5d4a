import { hasUnamendedEdits, nameFiles } from '../../changes/changed-file.ts';
import type { ChangedFile, LineCount } from '../../changes/changed-file.ts';
import { listConflictMarkers, sumLineCounts } from '../../changes/line-counts.ts';
import type { LineCounts } from '../../changes/line-counts.ts';
import { getChoice } from '../../changes/selection.ts';
import type { Selection } from '../../changes/selection.ts';
import { LEVEL } from '../../commitlint/verdict/verdict.ts';
import type { Problem } from '../../commitlint/verdict/verdict.ts';
import { FIELD } from '../../message/fields.ts';
import { pluralize } from '../../text/pluralize.ts';
import { measureWidth } from '../../text/graphemes.ts';
import { memoizeLast } from '../../system/memoize.ts';
import { listSelectedFiles } from './list.ts';
import { truncatePath } from '../layout/fit-text.ts';
import type { Symbols } from '../layout/fit-text.ts';
import { toScreenText } from '../layout/soft-wrap.ts';
import { findReply } from '../questions/question.ts';
import { getFocus } from '../state.ts';
import type { Form } from '../state.ts';

/** No row is wide enough to name more. */
const MAX_NAMED = 30;
/** The remarks give way until the names have this many columns. */
const MIN_COLUMNS_FOR_NAMES = 20;

/** Formats a count of changed lines, as in `+120 −14`. It is empty where no line changes, as in a rename. */
export function formatLineCount({ added, removed }: LineCount, { minus }: Symbols): string {
  return [added > 0 ? `+${added}` : '', removed > 0 ? `${minus}${removed}` : '']
    .filter(Boolean)
    .join(' ');
}

/** There may be thousands of files, and each key draws this row. */
const countFiles = memoizeLast(
  (files: readonly ChangedFile[], selection: Selection, counts: LineCounts | undefined) => {
    const takes = files.map((file) => ({ file, ...getChoice(file, selection) }));
    return {
      lines: counts && sumLineCounts(counts, files, selection),
      partlyStaged: takes.filter(({ file, take }) => take === 'staged' && file.staged === 'part')
        .length,
      partlyMarked: takes.filter(({ take }) => take === 'hunks').length,
      unamended: takes
        .filter(({ file, take }) => take === 'none' && hasUnamendedEdits(file))
        .map(({ file }) => file.path),
      withMarkers: counts ? listConflictMarkers(counts, files, selection) : [],
    };
  },
);

const countSelectedFiles = (form: Form): ReturnType<typeof countFiles> =>
  countFiles(listSelectedFiles(form), form.doc.selection, findReply(form, 'line-counts')?.value);

/** Names as many files as fit, and counts the rest. Files of the same name keep their folders. */
function fitNames(files: readonly ChangedFile[], width: number, { ellipsis }: Symbols): string {
  const paths = files.slice(0, MAX_NAMED).map(({ path }) => toScreenText(path));
  const bases = paths.map((path) => path.slice(path.lastIndexOf('/') + 1));
  const names = bases.map((base, at) =>
    bases.indexOf(base) === bases.lastIndexOf(base) ? base : (paths[at] ?? base),
  );
  const formatRest = (count: number): string =>
    files.length > count ? ` and ${files.length - count} more` : '';
  for (let count = names.length; count > 1; count--) {
    const text = names.slice(0, count).join(', ') + formatRest(count);
    if (measureWidth(text) <= width) return text;
  }
  const room = width - formatRest(1).length;
  return room < 6
    ? pluralize(files.length, 'file')
    : truncatePath(names[0] ?? '', room, ellipsis) + formatRest(1);
}

/** Sums up the commit's files in some columns, as in `login.ts, token.ts  +120 −14 · 3 left out`. */
export function summarizeFiles(form: Form, width: number): string {
  const { symbols } = form.setup;
  const selected = listSelectedFiles(form);
  const leftOut = form.known.snapshot.files.length - selected.length;
  if (selected.length === 0)
    return leftOut > 0 ? `none ${symbols.dot} ${leftOut} left out` : 'none';
  const { lines, partlyStaged, partlyMarked } = countSelectedFiles(form);
  const remarks = [
    lines && formatLineCount(lines, symbols),
    partlyStaged > 0 && `${partlyStaged} partly staged`,
    partlyMarked > 0 && `${partlyMarked} partly marked`,
    leftOut > 0 && `${leftOut} left out`,
  ].filter(Boolean);
  const formatRemarks = (): string => remarks.join(` ${symbols.dot} `).replace(/^(?=.)/, '  ');
  const needed = Math.min(MIN_COLUMNS_FOR_NAMES, measureWidth(fitNames(selected, width, symbols)));
  while (remarks.length > 0 && width - formatRemarks().length < needed) remarks.shift();
  return fitNames(selected, width - formatRemarks().length, symbols) + formatRemarks();
}

/** What stands at the right of the focused Files row. */
export function describeSelection(form: Form): string {
  const count = form.known.snapshot.files.length;
  return form.known.snapshot.canPick
    ? `${listSelectedFiles(form).length} of ${count} marked`
    : pluralize(count, 'file');
}

/** The warnings under Files: of conflict markers, and of edits that an amend would leave out. */
export function findFileProblems(form: Form): Problem[] {
  const { withMarkers, unamended } = countSelectedFiles(form);
  const warn = (paths: readonly string[], rule: string, message: string): Problem[] =>
    paths.length > 0 ? [{ rule, level: LEVEL.warning, field: FIELD.files, message }] : [];
  const advice = getFocus(form) === FIELD.files ? 'Space marks them' : 'mark them in Files';
  return [
    ...warn(
      withMarkers,
      'conflict-markers',
      `conflict markers are left in ${nameFiles(withMarkers)}`,
    ),
    ...warn(
      unamended,
      'amend',
      `your edits of ${nameFiles(unamended)} are not staged, and are left out; ${advice}`,
    ),
  ];
}
