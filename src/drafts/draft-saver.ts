import { messagesSince } from '../git/messages.ts';
import type { Repository } from '../git/repository.ts';
import { isBlank } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { printError } from '../runtime/output.ts';
import { describeError } from '../text/failure.ts';
import { findDraftFolder, listDrafts, removeDraft, saveDraft } from './draft-store.ts';
import type { StoredDraft } from './draft-store.ts';
import { containsDraft } from './draft.ts';
import type { Draft } from './draft.ts';

const DAY_MS = 24 * 60 * 60 * 1000;

/** What tells one run's drafts from another's. */
export type DraftKey = Pick<Draft, 'seed' | 'origin'>;

/** Looks after one run's draft. */
export interface DraftSaver {
  /** Takes over an earlier draft, which saves then replace. */
  readonly adopt: (storedDraft: StoredDraft) => void;
  /** Gives the reason where it fails. Blank answers remove the draft. */
  readonly save: (answers: Answers, text: string) => string | undefined;
  readonly drop: () => void;
  /** Says where the text is, after a run that made no commit. One that could not be saved is printed. */
  readonly reportSaved: (advice: string) => void;
}

/** The drafts of this branch, newest first. Those that HEAD carries by now are dropped. */
export async function openDrafts(
  repository: Repository,
): Promise<{ drafts: StoredDraft[]; notices: string[] }> {
  const { gitFolder, branch, head, comment } = repository;
  const { drafts, notices } = listDrafts(findDraftFolder(gitFolder, branch));
  const heads = new Set(drafts.map(({ draft }) => draft.head).filter((each) => each !== head));
  const since = new Map(
    await Promise.all([...heads].map(async (each) => [each, await messagesSince(each)] as const)),
  );
  const isCommitted = ({ draft }: StoredDraft): boolean =>
    since.get(draft.head)?.some((message) => containsDraft(message, draft, comment)) === true;
  drafts.filter(isCommitted).forEach(removeDraft);
  return { drafts: drafts.filter((each) => !isCommitted(each)), notices };
}

/** The draft that a run goes on with: its own command's, or for a plain run the newest. */
export function findOwnDraft(
  drafts: readonly StoredDraft[],
  { seed }: DraftKey,
  head?: string,
): StoredDraft | undefined {
  return drafts.find(({ draft }) => {
    if (seed !== undefined) return draft.seed === seed;
    // A refused message was most likely reworded and committed, if HEAD has moved since.
    return draft.origin === 'rejected' ? draft.head === head : draft.origin !== 'amend';
  });
}

/** The draft that is on offer where a run has none of its own. An old one would nag for ever. */
export function findOtherDraft(
  drafts: readonly StoredDraft[],
  head?: string,
): StoredDraft | undefined {
  return drafts.find(({ draft, time }) => draft.head === head || Date.now() - time < DAY_MS);
}

/** A keeper that has saved nothing yet. */
export function createDraftSaver(repository: Repository, draftKey: DraftKey): DraftSaver {
  const { gitFolder, branch, head } = repository;
  let storedDraft: StoredDraft | undefined;
  let unsaved: { text: string; reason: string } | undefined;
  const drop = (): void => {
    if (storedDraft) removeDraft(storedDraft);
    [storedDraft, unsaved] = [undefined, undefined];
  };
  return {
    adopt: (earlier) => {
      // Keys that came before it were saved apart, and are now played over it.
      drop();
      storedDraft = earlier;
    },
    save: (answers, text) => {
      if (isBlank(answers)) return void drop();
      try {
        storedDraft = saveDraft(
          findDraftFolder(gitFolder, branch),
          { answers, text, head, ...draftKey },
          storedDraft,
        );
        unsaved = undefined;
      } catch (error) {
        unsaved = { text, reason: describeError(error) };
      }
      return unsaved?.reason;
    },
    drop,
    reportSaved: (advice) => {
      if (unsaved)
        printError(
          `The draft could not be saved (${unsaved.reason}). This was the message:\n\n${unsaved.text}\n`,
        );
      else if (storedDraft) printError(`The message is kept as a draft. ${advice}`.trimEnd());
    },
  };
}
