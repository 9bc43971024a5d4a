import { measureWidth } from '../text/graphemes.ts';
import { limitsFor } from './counter.ts';
import { toScreenText } from './soft-wrap.ts';
import type { Form } from './state.ts';
import { listVisibleFields } from './steps.ts';

// The arrow keys move by rows of the screen, so the form itself must know how wide its fields are.
/** A margin, the field's symbol and a space. */
export const GUTTER = 3;
const COUNTER_ROOM = 8;
const LONGEST_LABEL = 14;

/** A field's name as the form shows it. */
export function formatLabel(name: string): string {
  const words = toScreenText(name)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .slice(0, LONGEST_LABEL);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The column where values start. */
export function valueColumn(form: Form): number {
  const label = Math.max(
    8,
    ...listVisibleFields(form).map((name) => measureWidth(formatLabel(name))),
  );
  return GUTTER + label + (form.size.columns < 60 ? 1 : 2);
}

/** The columns that a field's text may take. The last one of the window is the cursor's. */
export function textWidth(form: Form, name: string): number {
  const counter = limitsFor(form, name).length > 0 ? COUNTER_ROOM : 0;
  return Math.max(2, form.size.columns - 1 - valueColumn(form) - counter);
}
