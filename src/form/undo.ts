import { carrySelection } from '../changes/selection.ts';
import { getBuffer } from './fields.ts';
import { getFocus, withProgress } from './state.ts';
import type { Doc, Form } from './state.ts';

const MAX_STEPS = 200;

/** `after`, with a way back to `before`. Letters typed in a row are one step, a word at a time. */
export function remember(before: Form, after: Form, isInWord = false): Form {
  // Some keys make their own step.
  if (after.undo !== before.undo) return after;
  const isSameField = getFocus(after) === getFocus(before);
  const isUnchanged =
    after.doc.answers === before.doc.answers &&
    after.doc.selection === before.doc.selection &&
    after.doc.fixup === before.doc.fixup &&
    (!isSameField || getBuffer(after).text === getBuffer(before).text);
  if (isUnchanged) return withProgress(after, { isInWord: false });
  // The space that turns a word into a sentence moves the focus, and still belongs to that word.
  const isSameText = isSameField || after.doc.guesses !== before.doc.guesses;
  const joinsLast = isInWord && before.progress.isInWord && isSameText;
  const steps = joinsLast ? after.undo : [...after.undo.slice(1 - MAX_STEPS), before.doc];
  return withProgress({ ...after, undo: steps }, { isInWord });
}

/** The form one step back. */
export function undo(form: Form): Form {
  const step = form.undo.at(-1) ?? form.doc;
  const doc: Doc = {
    ...step,
    // The files may have changed since that step.
    selection: carrySelection(form.known.snapshot, step.selection).selection,
    // The next letter must not replace the subject that has just come back.
    panel: 'typedHeader' in step.panel ? { ...step.panel, typedHeader: undefined } : step.panel,
  };
  return withProgress(
    { ...form, doc, undo: form.undo.slice(0, -1) },
    { isInWord: false, firstKeys: undefined },
  );
}
