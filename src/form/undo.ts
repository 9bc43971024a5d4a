import { carrySelection } from '../changes/selection.ts';
import type { Form } from './state.ts';

const MOST_STEPS = 200;

/** `after`, with a way back to `before`. Letters typed in a row are one step, a word at a time. */
export function remember(before: Form, after: Form, typing = false): Form {
  if (
    after.answers === before.answers &&
    after.selection === before.selection &&
    (after.focus !== before.focus || after.list.query === before.list.query)
  ) {
    return { ...after, typing: false };
  }
  // The space that turns a word into a sentence moves the focus, and still belongs to that word.
  const isSameText = after.focus === before.focus || after.guess !== before.guess;
  if (typing && before.typing && isSameText) return { ...after, typing };
  const { answers, focus, cursor, list, cleanupOptions, selection, guess, fixup } = before;
  return {
    ...after,
    typing,
    undo: [
      ...after.undo.slice(1 - MOST_STEPS),
      { answers, focus, cursor, list, cleanupOptions, selection, guess, fixup },
    ],
  };
}

/** The form one step back. */
export function undo(form: Form): Form {
  const step = form.undo.at(-1) ?? form;
  const { snapshot } = form;
  return {
    ...form,
    ...step,
    // The files may have changed since that step.
    selection: snapshot ? carrySelection(snapshot, step.selection).selection : step.selection,
    undo: form.undo.slice(0, -1),
    typing: false,
    separator: undefined,
  };
}
