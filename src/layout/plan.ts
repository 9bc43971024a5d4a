import { listFileChoices } from '../form/files.ts';
import type { FileChoice } from '../form/files.ts';
import { listShownRows } from '../form/list.ts';
import type { ListRow } from '../form/list.ts';
import { formatPreview, offeredFix, visibleProblems } from '../form/problems.ts';
import type { Form } from '../form/state.ts';
import { isListField, listVisibleFields } from '../form/steps.ts';
import type { Problem } from '../lint/verdict.ts';
import { FIELD } from '../message/fields.ts';
import { splitFirstLine } from '../text/lines.ts';
import { planGuidance, planNotices } from './banners.ts';
import { planChoices } from './choices.ts';
import { planFocusedField, planIdleField, planProblems } from './fields.ts';
import { planFiles } from './files.ts';
import { truncate } from './fit-text.ts';
import { shareHeight } from './heights.ts';
import type { Heights } from './heights.ts';
import { planHelp } from './help.ts';
import { planKeyHints } from './hints.ts';
import { planPreview } from './preview.ts';
import type { Frame, Row, RowsWithCursor, Symbols } from './rows.ts';

const MOST_CHOICES = 12;
const MOST_FIELD_ROWS = 12;
const MOST_PREVIEW_ROWS = 24;
const FEWEST_COLUMNS = 30;
const BLANK: Row = { kind: 'blank' };

interface FieldContent {
  readonly name: string;
  readonly problems: readonly Problem[];
  readonly problemRows: readonly Row[];
}

/** What the form would show in a window of any height. */
interface Content {
  readonly fields: readonly FieldContent[];
  readonly focusedField: RowsWithCursor;
  readonly choices: readonly ListRow[];
  readonly files: readonly FileChoice[];
  readonly message: string;
  readonly preview: readonly Row[];
  readonly notices: readonly Row[];
  readonly keyHints: Row;
}

function collectContent(form: Form, symbols: Symbols): Content {
  const visible = visibleProblems(form);
  const fix = offeredFix(form);
  const message = formatPreview(form);
  const fields = listVisibleFields(form).map((name) => {
    const problems = visible.filter(({ field }) => field === name);
    const ownFix = fix?.field === name ? fix : undefined;
    return { name, problems, problemRows: planProblems(form, problems, ownFix, symbols) };
  });
  return {
    fields,
    focusedField: planFocusedField(form, MOST_FIELD_ROWS, symbols),
    choices: isListField(form.focus) ? listShownRows(form) : [],
    files: form.focus === FIELD.files ? listFileChoices(form) : [],
    message,
    preview: planPreview(message, form.size.columns, MOST_PREVIEW_ROWS, symbols),
    notices: planNotices(form, symbols),
    keyHints: planKeyHints(form, fix !== undefined),
  };
}

/** Lists the fields without the focus: first those with a problem, then the nearest to the focus. */
function rankIdleFields(fields: readonly FieldContent[], focus: string): string[] {
  const focusIndex = fields.findIndex(({ name }) => name === focus);
  return fields
    .map(({ name, problemRows }, index) => ({
      name,
      distance: problemRows.length > 0 ? 0 : Math.abs(index - focusIndex),
    }))
    .filter(({ name }) => name !== focus)
    .sort((a, b) => a.distance - b.distance)
    .map(({ name }) => name);
}

function measureContent(form: Form, content: Content, symbols: Symbols): Heights {
  const { fields, focusedField, choices, files, preview, notices } = content;
  return {
    status: 1,
    focusedField: focusedField.rows.length,
    choices: Math.min(choices.length + files.length, MOST_CHOICES),
    idleFields: new Map(rankIdleFields(fields, form.focus).map((name) => [name, 1])),
    problems: new Map(fields.map(({ name, problemRows }) => [name, problemRows.length])),
    preview: preview.length,
    guidance: planGuidance(form, form.size.rows, symbols).length,
    notices: notices.length,
    keyHints: 1,
    gapAfterStatus: 1,
    gapBeforePreview: Math.min(preview.length, 1),
    gapBeforeFooter: 1,
  };
}

function measureHeader({ size }: Form, { message }: Content, symbols: Symbols): number {
  return planPreview(splitFirstLine(message)[0], size.columns, MOST_PREVIEW_ROWS, symbols).length;
}

const keepIf = (height: number, row: Row): Row[] => (height > 0 ? [row] : []);

function planAboveFields(form: Form, heights: Heights, { dot, ellipsis }: Symbols): Row[] {
  const text = truncate(form.status.replaceAll('\t', ` ${dot} `), form.size.columns - 2, ellipsis);
  return [
    ...keepIf(heights.status, { kind: 'status', text }),
    ...keepIf(heights.gapAfterStatus, BLANK),
  ];
}

function planFields(
  form: Form,
  content: Content,
  heights: Heights,
  symbols: Symbols,
): RowsWithCursor {
  const focused =
    heights.focusedField === content.focusedField.rows.length
      ? content.focusedField
      : planFocusedField(form, heights.focusedField, symbols);
  const rows: Row[] = [];
  let { cursor } = focused;
  for (const { name, problems, problemRows } of content.fields) {
    const shownProblems = problemRows.slice(0, heights.problems.get(name) ?? 0);
    if (name === form.focus) {
      cursor = { x: cursor.x, y: rows.length + cursor.y };
      const choices =
        name === FIELD.files
          ? planFiles(form, content.files, heights.choices, symbols)
          : planChoices(form, content.choices, heights.choices, symbols);
      rows.push(...focused.rows, ...shownProblems, ...choices);
    } else if (heights.idleFields.get(name)) {
      rows.push(planIdleField(form, name, problems, symbols), ...shownProblems);
    }
  }
  return { rows, cursor };
}

function planBelowFields(form: Form, content: Content, heights: Heights, symbols: Symbols): Row[] {
  const preview =
    heights.preview === content.preview.length
      ? content.preview
      : planPreview(content.message, form.size.columns, heights.preview, symbols);
  return [
    ...keepIf(heights.gapBeforePreview, BLANK),
    ...preview,
    ...keepIf(heights.gapBeforeFooter, BLANK),
    ...planGuidance(form, heights.guidance, symbols),
    ...content.notices.slice(0, heights.notices),
    ...keepIf(heights.keyHints, content.keyHints),
  ];
}

function planForm(form: Form, height: number, symbols: Symbols): RowsWithCursor {
  const content = collectContent(form, symbols);
  const wanted = measureContent(form, content, symbols);
  const heights = shareHeight(height, wanted, form.focus, measureHeader(form, content, symbols));
  const above = planAboveFields(form, heights, symbols);
  const { rows, cursor } = planFields(form, content, heights, symbols);
  const below = planBelowFields(form, content, heights, symbols);
  return {
    rows: [...above, ...rows, ...below],
    cursor: { x: cursor.x, y: above.length + cursor.y },
  };
}

/** Lays the form out for its window. The frame leaves the last row free, so nothing scrolls away. */
export function planFrame(form: Form, symbols: Symbols): Frame {
  const { columns } = form.size;
  const height = Math.max(1, form.size.rows - 1);
  const shared = { columns, accent: form.convention.formOptions.accent };
  if (columns < FEWEST_COLUMNS) {
    const text = truncate('Widen the window', columns - 2, '');
    return { ...shared, rows: [{ kind: 'notice', text }], cursor: { x: 0, y: 0 } };
  }
  if (form.help === undefined) return { ...shared, ...planForm(form, height, symbols) };
  const rows = planHelp(form).slice(0, height);
  return { ...shared, rows, cursor: { x: 0, y: rows.length - 1 } };
}
