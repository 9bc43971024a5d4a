import { differsFromIndex } from '../changes/selection.ts';
import type { Repository } from '../git/repository.ts';
import { isBlank } from '../message/answers.ts';
import { printError } from '../system/output.ts';
import { describeError } from '../text/failure.ts';
import { findDraftFolder, findRewordFolder, removeDraft, saveDraft } from './draft-store.ts';
import type { StoredDraft } from './draft-store.ts';
import type { Draft } from './draft.ts';

/** What tells one run's drafts from another's. */
export type DraftKey = Pick<Draft, 'seed' | 'origin' | 'commit'>;

/** Saves and removes the draft of one run. */
export interface DraftSaver {
  /** Takes over an earlier draft, which saves then replace. */
  readonly adopt: (storedDraft: StoredDraft) => void;
  /** Saves the draft, or removes it if it has neither text nor marks. Where that fails, it returns the reason. */
  readonly save: (
    contents: Pick<Draft, 'answers' | 'text' | 'git' | 'selectedFiles' | 'guessed' | 'failed'>,
  ) => string | undefined;
  readonly drop: () => void;
  readonly hasDraft: () => boolean;
  /** Prints the text if it could not be saved. */
  readonly reportUnsaved: () => void;
  /** Says where the text is, after a run that made no commit. One that could not be saved is printed. */
  readonly reportSaved: (advice: string) => void;
}

/** Makes a saver that has saved nothing yet. */
export function createDraftSaver(repository: Repository, draftKey: DraftKey): DraftSaver {
  const { gitFolder, branch, head } = repository;
  const folder =
    draftKey.origin === 'reword' ? findRewordFolder(gitFolder) : findDraftFolder(gitFolder, branch);
  let storedDraft: StoredDraft | undefined;
  let unsaved: { text: string; reason: string } | undefined;
  const drop = (): void => {
    if (storedDraft) removeDraft(storedDraft);
    [storedDraft, unsaved] = [undefined, undefined];
  };
  const reportUnsaved = (): void => {
    if (!unsaved) return;
    printError(
      `The draft could not be saved (${unsaved.reason}). This was the message:\n\n${unsaved.text}\n`,
    );
  };
  return {
    adopt: (earlier) => {
      // Keys typed before the draft was loaded have a file of their own, which is no longer needed.
      drop();
      storedDraft = earlier;
    },
    save: (contents) => {
      if (isBlank(contents.answers) && !differsFromIndex(contents.selectedFiles))
        return void drop();
      try {
        storedDraft = saveDraft(folder, { ...contents, head, ...draftKey }, storedDraft);
        unsaved = undefined;
      } catch (error) {
        unsaved = { text: contents.text, reason: describeError(error) };
      }
      return unsaved?.reason;
    },
    drop,
    hasDraft: () => storedDraft !== undefined,
    reportUnsaved,
    reportSaved: (advice) => {
      if (unsaved) reportUnsaved();
      else if (storedDraft && !isBlank(storedDraft.draft.answers))
        printError(`The message is kept as a draft. ${advice}`.trimEnd());
    },
  };
}
