// How the form's parts share the window. The texts that must be wrapped to be measured are here too.
import type { Problem } from '../../commitlint/verdict/verdict.ts';
import { FIELD } from '../../message/fields.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { memoizeLast } from '../../system/memoize.ts';
import { showChoices } from '../choice-rows.ts';
import { getBuffer, listVisibleFields } from '../fields.ts';
import { getOpenHunk, showsDiff } from '../files/diff-pane.ts';
import { listSelectedFiles, showFiles } from '../files/list.ts';
import { isFixup, showCommits } from '../fixup.ts';
import { findOfferedFix, formatShownPreview, listVisibleProblems } from '../problems.ts';
import { getFocus, isIn, readField } from '../state.ts';
import type { Form } from '../state.ts';
import { findIndent, measureFieldsWidth, measureTextWidth, showsDiffBeside } from './columns.ts';
import { truncate, wrapLine } from './fit-text.ts';
import { MIN_DIFF_ROWS, shareHeight } from './heights.ts';
import type { Heights } from './heights.ts';
import { listNotices } from './notices.ts';
import { fitPreview } from './preview.ts';
import { findSpansAroundCursor } from './soft-wrap.ts';
import { measureTypeGrid } from './type-grid.ts';

const MAX_SCOPES = 12;
const MAX_TYPES = 30;
const MAX_MADE_COMMITS = 5;
const MAX_MARKED_FILES = 12;
const MAX_SUBJECT_ROWS = 3;
/** Below a long list of files, the diff gets half of the room, but no more rows than this. */
const MAX_DIFF_ROWS_IN_FILES = 16;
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

/** The name under which the row of folded fields gets its room. */
export const FOLDED = '#folded';

/** In Files, the empty fields. They share one row, so that the list and the diff get the rest. */
export function listFoldedFields(form: Form): string[] {
  if (!isIn(form, 'files') || isFixup(form)) return [];
  const faulty = new Set(listVisibleProblems(form).map(({ field }) => field));
  const isEmpty = (name: string): boolean =>
    readField(form, name) === '' && !(name === FIELD.breaking && form.doc.answers.isBreaking);
  return listVisibleFields(form).filter(
    (name) => name !== FIELD.files && isEmpty(name) && !faulty.has(name),
  );
}

/** Wraps the text of a field without the focus. Only the header's text gets more than one row. */
export function wrapIdleText(form: Form, name: string, rows = MAX_SUBJECT_ROWS): string[] {
  const isWrapped = name === FIELD.subject || name === FIELD.header;
  const [width, { ellipsis }] = [measureTextWidth(form, name), form.setup.symbols];
  return isWrapped && rows > 1
    ? wrapLine(readField(form, name).trimEnd(), width, rows, ellipsis)
    : [];
}

/** The rows of the fields without the focus: first those with a problem, then the nearest to the focus. */
function countIdleRows(form: Form, problems: ReadonlyMap<string, number>): Map<string, number> {
  const folded = listFoldedFields(form);
  const fields = listVisibleFields(form).filter((name) => !folded.includes(name));
  const findDistance = (name: string): number =>
    problems.has(name) ? 0 : Math.abs(fields.indexOf(name) - fields.indexOf(getFocus(form)));
  const idle = fields
    .filter((name) => name !== getFocus(form))
    .sort((a, b) => findDistance(a) - findDistance(b));
  if (folded.some((name) => name !== FIELD.commit)) idle.push(FOLDED);
  return new Map(idle.map((name) => [name, Math.max(1, wrapIdleText(form, name).length)]));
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

/** The rows of all that stands to the left of the diff in a wide window. */
function sumLeftRows(heights: Heights): number {
  const { focusedField, choices, idleFields, problems, gapBeforePreview, preview } = heights;
  const parts = [
    focusedField,
    choices,
    ...idleFields.values(),
    ...problems.values(),
    gapBeforePreview,
    preview,
  ];
  return parts.reduce((a, b) => a + b);
}

/** Shares the rows with a diff pane among the parts. `diff` is then the pane's whole height. */
function shareWithDiff(form: Form, wanted: Heights, share: (wanted: Heights) => Heights): Heights {
  const isPicking = getOpenHunk(form) !== undefined;
  if (!showsDiff(form) && !isPicking) return share(wanted);
  // The pane has rows before anything is read, since only what has room is read.
  const rows = Math.max(form.view.tallestDiff + 1, MIN_DIFF_ROWS);
  if (showsDiffBeside(form)) {
    const named = isIn(form, 'files')
      ? 0
      : Math.min(listSelectedFiles(form).length, MAX_MARKED_FILES);
    const given = share({
      ...wanted,
      diff: Math.max(rows - 1 - sumLeftRows(wanted), named && named + 1),
    });
    return {
      ...given,
      markedFiles: named && Math.max(0, given.diff - 1),
      diff: given.diff + sumLeftRows(given),
    };
  }
  const given = share(
    isPicking ? { ...wanted, choices: 1, hunks: rows } : { ...wanted, diff: rows },
  );
  let { choices, diff } = isPicking ? { ...given, diff: given.hunks } : given;
  // A list of files that does not fit gets half, whatever file is highlighted, so that it keeps still.
  if (isIn(form, 'files') && !isPicking && choices + diff >= 2 * MIN_DIFF_ROWS) {
    const shared = choices + diff;
    choices = Math.min(
      wanted.choices,
      Math.max(Math.ceil(shared / 2), shared - MAX_DIFF_ROWS_IN_FILES),
    );
    diff = shared - choices;
  }
  if (diff < MIN_DIFF_ROWS) return isPicking ? { ...given, diff } : share(wanted);
  return { ...given, choices, diff: diff - 1, gapBeforeDiff: 1 };
}

/** Gives each part of the form its rows. The window's last row stays free, so nothing scrolls away. */
export const measureRoom = memoizeLast((form: Form): Heights => {
  const { symbols, guidance, madeCommits = [] } = form.setup;
  const [{ size }, focus] = [form.view, getFocus(form)];
  const message = formatShownPreview(form);
  const countPreviewRows = (text: string): number =>
    fitPreview(text, measureFieldsWidth(form), MAX_PREVIEW_ROWS, symbols).length;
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
    idleFields: countIdleRows(form, problems),
    problems,
    preview: countPreviewRows(message),
    diff: 0,
    hunks: 0,
    markedFiles: 0,
    madeCommits: Math.min(madeCommits.length, MAX_MADE_COMMITS),
    guidance: guidance ? guidance.split('\n').length : 0,
    notices: wrapNotices(form).length,
    keyHints: 1,
    gapAfterStatus: 1,
    gapBeforePreview: message === '' ? 0 : 1,
    gapBeforeDiff: 0,
    gapBeforeFooter: 1,
  };
  const headerHeight = countPreviewRows(splitFirstLine(message)[0]);
  return shareWithDiff(form, wanted, (all) =>
    shareHeight(Math.max(1, size.rows - 1), all, focus, headerHeight),
  );
});
