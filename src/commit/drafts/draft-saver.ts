import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Snapshot } from '../../changes/snapshot.ts';
import type { Repository } from '../../git/repository.ts';
import { isBlank, isUnedited, NO_ANSWERS } from '../../message/answers.ts';
import { removePath, withScratchFile } from '../../system/files.ts';
import { printError } from '../../system/output.ts';
import { describeError } from '../../system/failure.ts';
import {
  findDraftFolder,
  findRewordFolder,
  locateEditorFile,
  moveDraft,
  readEditorText,
  releaseDraft,
  removeDraft,
  saveDraft,
} from './draft-store.ts';
import type { StoredDraft } from './draft-store.ts';
import type { Draft, GitArguments } from './draft.ts';

/** What tells one run's drafts from another's. */
export type DraftKey = Pick<Draft, 'seed' | 'origin' | 'commit'>;

/** The key of a fixup. It takes up no draft that was typed for another commit, and leaves none for one. */
export const FIXUP_KEY: DraftKey = { seed: 'fixup', origin: 'fixup' };

/** The parts of a draft that change during a run. */
export type DraftContents = Pick<
  Draft,
  'answers' | 'text' | 'git' | 'selection' | 'guessed' | 'failed' | 'unstaged' | 'rewritten'
>;

/** Saves and removes the draft of one run. */
export interface DraftSaver {
  /** Takes over an earlier draft, which saves then replace. */
  readonly adopt: (storedDraft: StoredDraft) => void;
  /** Saves the draft, or removes it if there is nothing to lose. Where that fails, it returns the reason. */
  readonly save: (contents: DraftContents) => string | undefined;
  /** Takes the draft along, where HEAD or the branch has changed while the form was open. */
  readonly follow: (now: Pick<Snapshot, 'head' | 'branch'>) => void;
  /** Keeps the text for a later commit. The marks go into another commit, and so are dropped. */
  readonly setAside: () => void;
  readonly drop: () => void;
  readonly hasDraft: () => boolean;
  /** Calls `edit` with a file for the user's editor. Unless `edit` succeeds, the file stays with the draft. */
  readonly withEditorFile: <T>(edit: (file: string) => Promise<T>) => Promise<T>;
  /** The text that was saved in an editor that then failed. */
  readonly readEditorText: () => string | undefined;
  /** Ends a run that made no commit, and prints the text if it could not be saved. */
  readonly reportUnsaved: () => void;
  /** The same, but it also says where a saved text is. */
  readonly reportSaved: (advice: string) => void;
}

function isWorthSaving(contents: DraftContents, givenText: string | undefined): boolean {
  const { answers, selection, failed } = contents;
  if (selection) return true;
  const isAsGiven = isUnedited(answers) && answers.original?.text.trim() === givenText?.trim();
  return !isBlank(answers) && (failed === true || !isAsGiven);
}

interface SaverOptions {
  /** A message that git or a template gave. Until that is edited, there is nothing to lose. */
  readonly givenText?: string;
  /** The run's options and paths, which the draft keeps for `--retry`. */
  readonly git?: GitArguments;
  /** Those with an adopted draft's own. They are kept until that draft is cleared. */
  readonly gitOfAdopted?: GitArguments;
}

/** Makes a saver that has saved nothing yet. */
export function createDraftSaver(
  repository: Repository,
  draftKey: DraftKey,
  { givenText, git, gitOfAdopted }: SaverOptions = {},
): DraftSaver {
  const { gitFolder, branch } = repository;
  let { head } = repository;
  let folder =
    draftKey.origin === 'reword' ? findRewordFolder(gitFolder) : findDraftFolder(gitFolder, branch);
  let storedDraft: StoredDraft | undefined;
  let adoptedText: string | undefined;
  let keptArguments = git;
  let lastContents: DraftContents = { answers: NO_ANSWERS, text: '' };
  let isEditing = false;
  let unsavedReason: string | undefined;

  const attempt = (write: () => StoredDraft): string | undefined => {
    try {
      [storedDraft, unsavedReason] = [write(), undefined];
    } catch (error) {
      unsavedReason = describeError(error);
    }
    return unsavedReason;
  };
  const drop = (): void => {
    if (storedDraft) removeDraft(storedDraft);
    [storedDraft, unsavedReason, keptArguments] = [undefined, undefined, git];
  };
  const findEditorText = (): string | undefined =>
    storedDraft && readEditorText(storedDraft, repository);
  const save = (contents: DraftContents): string | undefined => {
    // The advice on staged versions that are not on disk must outlast the edits of a form.
    lastContents = { unstaged: lastContents.unstaged, ...contents };
    if (!isWorthSaving(contents, givenText) && !isEditing && !findEditorText()) return void drop();
    // A form that only shows an earlier draft does not keep other runs from it.
    const pid = contents.text === adoptedText ? undefined : process.pid;
    const draft = { git: keptArguments, ...lastContents, head, pid };
    return attempt(() => saveDraft(folder, { ...draft, ...draftKey }, storedDraft));
  };
  const reportUnsaved = (): void => {
    const saved = storedDraft;
    if (saved && !unsavedReason) attempt(() => releaseDraft(folder, saved));
    if (!unsavedReason) return;
    printError(
      `The draft could not be saved (${unsavedReason}). This was the message:\n\n${lastContents.text}\n`,
    );
  };

  return {
    adopt: (earlier) => {
      // Keys typed before the draft was loaded have a file of their own, which is no longer needed.
      drop();
      storedDraft = moveDraft(earlier, folder);
      lastContents = earlier.draft;
      adoptedText = earlier.draft.text;
      keptArguments = gitOfAdopted ?? git;
    },
    save,
    follow: (now) => {
      head = now.head;
      folder = findDraftFolder(gitFolder, now.branch);
      storedDraft &&= moveDraft(storedDraft, folder);
    },
    setAside: () => {
      save({ ...lastContents, selection: undefined });
      reportUnsaved();
    },
    drop,
    hasDraft: () => storedDraft !== undefined,
    withEditorFile: async (edit) => {
      isEditing = true;
      const reason = save(lastContents);
      const file = storedDraft && !reason && locateEditorFile(storedDraft);
      try {
        if (!file) return await withScratchFile(gitFolder, 'COMMIT_EDITMSG', edit);
        mkdirSync(dirname(file), { recursive: true });
        const result = await edit(file);
        removePath(dirname(file));
        return result;
      } finally {
        isEditing = false;
        if (file && !findEditorText()) removePath(dirname(file));
        save(lastContents);
      }
    },
    readEditorText: findEditorText,
    reportUnsaved,
    reportSaved: (advice) => {
      reportUnsaved();
      if (storedDraft && !unsavedReason && (!isBlank(lastContents.answers) || findEditorText()))
        printError(`The message is kept as a draft. ${advice}`.trimEnd());
    },
  };
}
