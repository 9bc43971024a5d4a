import type { Repository } from '../../git/repository.ts';
import { createDraftSaver } from './draft-saver.ts';
import type { DraftKey, DraftSaver } from './draft-saver.ts';
import type { StoredDraft } from './draft-store.ts';
import { findOtherDraft, findOwnDraft, openDrafts } from './find-draft.ts';
import type { OpenedDrafts } from './find-draft.ts';

/** The draft that a run goes on with, if there is one, and the saver of what the run writes. */
export interface ChosenDraft {
  readonly saver: DraftSaver;
  readonly own?: StoredDraft;
  /** Without an own one: the draft that Ctrl-Z brings back. */
  readonly other?: StoredDraft;
  /** What the user should know about the drafts that cannot be used. */
  readonly notices: readonly string[];
}

/** Puts a run's own draft, which may be none, together with what the other drafts offer. */
export function toChosenDraft(
  { drafts, notices }: OpenedDrafts,
  own: StoredDraft | undefined,
  saver: DraftSaver,
  head: string | undefined,
): ChosenDraft {
  return { saver, own, other: own ? undefined : findOtherDraft(drafts, head), notices };
}

/** Finds the draft of a form that another program has opened. `givenText` is as for the saver. */
export async function chooseDraft(
  repository: Repository,
  key: DraftKey,
  givenText?: string,
): Promise<ChosenDraft> {
  const opened = await openDrafts(repository);
  const own = findOwnDraft(opened.drafts, key, repository.head);
  return toChosenDraft(
    opened,
    own,
    createDraftSaver(repository, key, { givenText }),
    repository.head,
  );
}
