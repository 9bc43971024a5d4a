// How the form's parts share the window. The texts that must be wrapped to be measured are here too.
import type { Problem } from '../../commitlint/verdict/verdict.ts';
import { FIELD } from '../../message/fields.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { memoizeLast } from '../../system/memoize.ts';
import { showChoices } from '../choice-rows.ts';
import { getBuffer, listVisibleFields } from '../fields.ts';
import { getOpenHunk, showsDiff } from '../files/diff-pane.ts';
import { showFiles } from '../files/list.ts';
import { showCommits } from '../fixup.ts';
import { findOfferedFix, formatShownPreview, listVisibleProblems } from '../problems.ts';
import { getFocus, isIn } from '../state.ts';
import type { Form } from '../state.ts';
import { findIndent, measureFieldsWidth, measureTextWidth, showsDiffBeside } from './columns.ts';
import { truncate, wrapLine } from './fit-text.ts';
import { shareHeight } from './heights.ts';
import type { Heights } from './heights.ts';
import { listNotices } from './notices.ts';
import { fitPreview } from './preview.ts';
import { findSpansAroundCursor } from './soft-wrap.ts';
import { measureTypeGrid } from './type-grid.ts';

const MAX_SCOPES = 12;
const MAX_TYPES = 30;
const MAX_MADE_COMMITS = 5;
/** A diff in fewer rows would show a file's name and next to nothing of it. */
const MIN_DIFF_ROWS = 3;
/** A long list of files leaves this many rows to the diff, if it keeps as many itself. */
const FILE_ROWS = 4;
const MAX_FIELD_ROWS = 12;
const MAX_PREVIEW_ROWS = 24;
const MAX_ROWS_PER_PROBLEM = 10;
const MAX_ROWS_PER_NOTICE = 3;

/** Wraps a problem, with its rule's name, to the room under its field. */
export function wrapProblem(form: Form, { message, rule }: Problem): string[] {
  const { symbols } = form.setup;
  const width = measureFieldsWidth(form) - 3 - findIndent(form);
  // The message is cut first, so that the rule's name shows after a list of a thousand scopes.
  const short = truncate(message.replace(/\s+/g, ' '), Math.max(width * 2, 200), symbols.ellipsis);
  return wrapLine(`${short} (${rule})`, width, MAX_ROWS_PER_PROBLEM, symbols.ellipsis);
}

/** Wraps the form's notices to the window. */
export function wrapNotices(form: Form): string[] {
  return listNotices(form).flatMap((text) =>
    wrapLine(text, form.view.size.columns - 2, MAX_ROWS_PER_NOTICE, form.setup.symbols.ellipsis),
  );
}

function countProblemRows(form: Form): Map<string, number> {
  const fix = findOfferedFix(form);
  const rows = new Map(fix ? [[fix.field, 1]] : []);
  for (const problem of listVisibleProblems(form)) {
    const { length } = wrapProblem(form, problem);
    rows.set(problem.field, (rows.get(problem.field) ?? 0) + length);
  }
  return rows;
}

/** Lists the fields without the focus: first those with a problem, then the nearest to the focus. */
function rankIdleFields(form: Form, problems: ReadonlyMap<string, number>): string[] {
  const fields = listVisibleFields(form);
  const findDistance = (name: string): number =>
    problems.has(name) ? 0 : Math.abs(fields.indexOf(name) - fields.indexOf(getFocus(form)));
  return fields
    .filter((name) => name !== getFocus(form))
    .sort((a, b) => findDistance(a) - findDistance(b));
}

function countListRows(form: Form): number {
  // An empty list of files or of commits has one row, which says why.
  if (isIn(form, 'files')) return Math.max(1, showFiles(form).rows.length);
  if (isIn(form, 'commits')) return Math.max(1, showCommits(form).rows.length);
  if (!isIn(form, 'choices')) return 0;
  const grid = measureTypeGrid(form);
  // Below the grid, one row describes the highlighted type.
  if (grid) return grid.rows + 1;
  return Math.min(
    showChoices(form).rows.length,
    getFocus(form) === FIELD.type ? MAX_TYPES : MAX_SCOPES,
  );
}

/** Whether PgUp and PgDn scroll the diff. A list or a text that is taller than its room needs them itself. */
export function pagesDiff(form: Form, { diff, choices, focusedField }: Heights): boolean {
  if (diff === 0 || getOpenHunk(form) !== undefined) return diff > 0;
  if (choices === 0) return getBuffer(form).text.split('\n').length <= focusedField;
  const isScrolled = isIn(form, 'choices') && !measureTypeGrid(form);
  return (isScrolled ? showChoices(form).rows.length : countListRows(form)) <= choices;
}

function sumFieldRows({ focusedField, choices, idleFields, problems }: Heights): number {
  return [focusedField, choices, ...idleFields.values(), ...problems.values()].reduce(
    (a, b) => a + b,
  );
}

/** Shares the rows with a diff pane among the parts. `diff` is then the pane's whole height. */
function shareWithDiff(form: Form, wanted: Heights, share: (wanted: Heights) => Heights): Heights {
  const isPicking = getOpenHunk(form) !== undefined;
  if (!showsDiff(form) && !isPicking) return share(wanted);
  // The pane has rows before anything is read, since only what has room is read.
  const rows = Math.max(form.view.tallestDiff, MIN_DIFF_ROWS);
  if (showsDiffBeside(form)) {
    const beside = sumFieldRows(wanted);
    const given = share({ ...wanted, diff: Math.max(0, rows - beside) });
    return { ...given, diff: given.diff + sumFieldRows(given) };
  }
  if (isPicking) {
    const given = share({ ...wanted, choices: 1, hunks: rows });
    return { ...given, diff: given.hunks };
  }
  const given = share({ ...wanted, diff: rows });
  const shared = given.choices + given.diff;
  if (isIn(form, 'files') && given.diff < FILE_ROWS && shared >= 2 * FILE_ROWS)
    return { ...given, choices: shared - FILE_ROWS, diff: FILE_ROWS };
  return given.diff >= MIN_DIFF_ROWS ? given : share(wanted);
}

/** Gives each part of the form its rows. The window's last row stays free, so nothing scrolls away. */
export const measureRoom = memoizeLast((form: Form): Heights => {
  const { symbols, guidance, madeCommits = [] } = form.setup;
  const [{ size }, focus] = [form.view, getFocus(form)];
  const message = formatShownPreview(form);
  const countPreviewRows = (text: string): number =>
    fitPreview(text, size.columns, MAX_PREVIEW_ROWS, symbols).length;
  const { spans } = findSpansAroundCursor(
    getBuffer(form),
    measureTextWidth(form, focus),
    MAX_FIELD_ROWS,
  );
  const problems = countProblemRows(form);
  const wanted: Heights = {
    status: 1,
    focusedField: Math.min(spans.length, MAX_FIELD_ROWS),
    choices: countListRows(form),
    idleFields: new Map(rankIdleFields(form, problems).map((name) => [name, 1])),
    problems,
    preview: countPreviewRows(message),
    diff: 0,
    hunks: 0,
    madeCommits: Math.min(madeCommits.length, MAX_MADE_COMMITS),
    guidance: guidance ? guidance.split('\n').length : 0,
    notices: wrapNotices(form).length,
    keyHints: 1,
    gapAfterStatus: 1,
    gapBeforePreview: message === '' ? 0 : 1,
    gapBeforeFooter: 1,
  };
  const headerHeight = countPreviewRows(splitFirstLine(message)[0]);
  return shareWithDiff(form, wanted, (all) =>
    shareHeight(Math.max(1, size.rows - 1), all, focus, headerHeight),
  );
});
