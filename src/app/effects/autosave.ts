import type { DraftSaver } from '../../drafts/draft-saver.ts';
import type { Marks } from '../../files/marks.ts';
import { formatPreview } from '../../form/problems.ts';
import type { Answers } from '../../message/answers.ts';
import type { Store } from '../store.ts';

/** Saves the form's text as it changes. */
export interface Autosave {
  /** From now on there is something to lose. */
  readonly begin: () => void;
  /** Saves at once. */
  readonly flush: () => void;
}

/** Keeps the draft in step with the screen, after the key has been echoed. */
export function autosave(store: Store, draftSaver: DraftSaver): Autosave {
  let begun = false;
  let saved: { answers: Answers; text: string; marks: Marks } | undefined;
  let due: NodeJS.Immediate | undefined;
  let warned = false;

  const save = (): string | undefined => {
    clearImmediate(due);
    due = undefined;
    const { shown } = store.state();
    if (!begun) return undefined;
    const now = { answers: shown.answers, text: formatPreview(shown), marks: shown.marks };
    if (now.answers === saved?.answers && now.text === saved.text && now.marks === saved.marks)
      return undefined;
    saved = now;
    return draftSaver.save({ ...now, git: shown.pipeline.git }) ?? '';
  };
  const saveAndWarn = (): void => {
    const reason = save();
    if (reason === undefined || warned === (reason !== '')) return;
    warned = reason !== '';
    store.dispatch({
      kind: 'banner',
      name: 'saving',
      text: reason && `The draft cannot be saved: ${reason}`,
    });
  };
  store.watch(() => (due ??= setImmediate(saveAndWarn)));
  return { begin: () => (begun = true), flush: () => void save() };
}
