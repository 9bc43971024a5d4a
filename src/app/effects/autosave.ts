import type { DraftSaver } from '../../drafts/draft-saver.ts';
import type { Draft } from '../../drafts/draft.ts';
import { formatPreview } from '../../form/problems.ts';
import type { Store } from '../store.ts';

/** The parts of a draft that the user can change in the form. */
const COMPARED = ['answers', 'text', 'selectedFiles', 'guessed'] as const;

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
  let saved: Pick<Draft, (typeof COMPARED)[number]> | undefined;
  let due: NodeJS.Immediate | undefined;
  let warned = false;

  const save = (): string | undefined => {
    clearImmediate(due);
    due = undefined;
    const { shown } = store.state();
    if (!begun) return undefined;
    const now = {
      answers: shown.answers,
      text: formatPreview(shown),
      selectedFiles: shown.selectedFiles,
      guessed: shown.guess?.fields,
    };
    if (COMPARED.every((part) => now[part] === saved?.[part])) return undefined;
    saved = now;
    return draftSaver.save({ ...now, git: shown.cleanupOptions.git }) ?? '';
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
