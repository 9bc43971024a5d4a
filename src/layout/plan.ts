import { listShownRows } from '../form/list.ts';
import { formatPreview, offeredFix, visibleProblems } from '../form/problems.ts';
import type { Form } from '../form/state.ts';
import { isListField, listVisibleFields } from '../form/steps.ts';
import { choiceRows } from './choices.ts';
import { editorRows, idleRow, problemRows } from './fields.ts';
import { cut, fold } from './fit-text.ts';
import { helpRows } from './help.ts';
import { hintsRow } from './hints.ts';
import { previewRows } from './preview.ts';
import { BLANK } from './rows.ts';
import type { Frame, Row, Signs } from './rows.ts';

const MOST_CHOICES = 12;
const MOST_EDITOR_ROWS = 12;
const MOST_PREVIEW_ROWS = 24;
const NARROWEST = 30;

/** Hands out the window's rows, first come, first served. */
function budget(rows: number): (wanted: number) => number {
  let left = rows;
  return (wanted) => {
    const granted = Math.max(0, Math.min(wanted, left));
    left -= granted;
    return granted;
  };
}

function planForm(form: Form, height: number, signs: Signs): Pick<Frame, 'rows' | 'cursor'> {
  const {
    focus,
    size: { columns },
  } = form;
  const steps = listVisibleFields(form);
  const problems = visibleProblems(form);
  const fix = offeredFix(form);
  const findProblems = (name: string): typeof problems =>
    problems.filter(({ field }) => field === name);
  const complaints = new Map(
    steps.map((name) => [
      name,
      problemRows(form, findProblems(name), fix?.field === name ? fix : undefined, signs),
    ]),
  );
  const choices = isListField(focus) ? listShownRows(form) : [];
  const notices = [...Object.values(form.banners), form.notice ?? '']
    .filter(Boolean)
    .flatMap((text) => fold(text, columns - 2, 3, signs.ellipsis))
    .map((text): Row => ({ kind: 'notice', text }));
  const tallest = editorRows(form, MOST_EDITOR_ROWS, signs);
  const preview = formatPreview(form);
  const fullPreview = previewRows(preview, columns, MOST_PREVIEW_ROWS, signs);

  // In the order of need: the preview and the idle fields give way first.
  const take = budget(height);
  const under = new Map<string, number>();
  const reportFailure = (name: string, most: number): void => {
    const had = under.get(name) ?? 0;
    under.set(name, had + take(Math.min(most, complaints.get(name)?.length ?? 0) - had));
  };
  let editor = take(1);
  let list = take(Math.min(choices.length, 1));
  reportFailure(focus, 2);
  const hints = take(1);
  const noticed = take(notices.length);
  editor += take(Math.min(tallest.rows.length, 4) - editor);
  list += take(Math.min(choices.length, 5) - list);
  reportFailure(focus, 5);
  const distance = (name: string): number =>
    complaints.get(name)?.length ? 0 : Math.abs(steps.indexOf(name) - steps.indexOf(focus));
  const others = steps.filter((name) => name !== focus).sort((a, b) => distance(a) - distance(b));
  const seen = others.filter((name) => take(1) > 0 && (reportFailure(name, 3), true));
  let previewed = take(Math.min(fullPreview.length, 1));
  const status = take(1);
  const gaps = [take(1), take(previewed), take(status)];
  for (const name of [focus, ...seen]) reportFailure(name, Infinity);
  list += take(Math.min(choices.length, MOST_CHOICES) - list);
  editor += take(Math.min(tallest.rows.length, 8) - editor);
  previewed += take(Math.min(fullPreview.length, 8) - previewed);
  editor += take(tallest.rows.length - editor);
  previewed += take(fullPreview.length - previewed);

  const rows: Row[] = [];
  const add = (count: number | undefined, ...more: Row[]): number =>
    rows.push(...more.slice(0, count));
  add(status, {
    kind: 'status',
    text: cut(form.status.replaceAll('\t', ` ${signs.dot} `), columns - 2, signs.ellipsis),
  });
  add(gaps[2], BLANK);
  const focused = editor === tallest.rows.length ? tallest : editorRows(form, editor, signs);
  let top = 0;
  for (const name of steps) {
    if (name === focus) top = add(editor, ...focused.rows) - editor;
    else if (seen.includes(name)) add(1, idleRow(form, name, findProblems(name), signs));
    add(under.get(name) ?? 0, ...(complaints.get(name) ?? []));
    if (name === focus && list > 0) add(list, ...choiceRows(form, choices, list, signs));
  }
  add(gaps[1], BLANK);
  add(
    previewed,
    ...(previewed === fullPreview.length
      ? fullPreview
      : previewRows(preview, columns, previewed, signs)),
  );
  add(gaps[0], BLANK);
  add(noticed, ...notices);
  add(hints, hintsRow(form, fix !== undefined));
  return { rows, cursor: { x: focused.x, y: top + focused.y } };
}

/** Lays the form out for its window. The frame leaves the last row free, so nothing scrolls away. */
export function planFrame(form: Form, signs: Signs): Frame {
  const { columns } = form.size;
  const height = Math.max(1, form.size.rows - 1);
  const shared = { columns, accent: form.convention.formOptions.accent };
  if (columns < NARROWEST) {
    const text = cut('Widen the window', columns - 2, '');
    return { ...shared, rows: [{ kind: 'notice', text }], cursor: { x: 0, y: 0 } };
  }
  if (form.help === undefined) return { ...shared, ...planForm(form, height, signs) };
  const rows = helpRows(form, signs).slice(0, height);
  return { ...shared, rows, cursor: { x: 0, y: rows.length - 1 } };
}
