import { listMessages } from '../git/log.ts';
import type { Repository } from '../git/repository.ts';
import { isBlank } from '../message/answers.ts';
import type { DraftKey } from './draft-saver.ts';
import { findDraftFolder, listDrafts, removeDraft } from './draft-store.ts';
import type { StoredDraft } from './draft-store.ts';
import { containsDraft } from './draft.ts';

const DAY_MS = 24 * 60 * 60 * 1000;

const hasText = ({ draft }: StoredDraft): boolean => !isBlank(draft.answers);

/** A branch's drafts, and what the user should know about files that could not be used. */
export interface OpenedDrafts {
  readonly drafts: readonly StoredDraft[];
  readonly notices: readonly string[];
}

/** The drafts of this branch, newest first. One whose text has been committed meanwhile is removed. */
export async function openDrafts(repository: Repository): Promise<OpenedDrafts> {
  const { gitFolder, branch, head, comment } = repository;
  const { drafts, notices } = listDrafts(findDraftFolder(gitFolder, branch));
  const heads = new Set(drafts.map(({ draft }) => draft.head).filter((each) => each !== head));
  const since = new Map(
    await Promise.all(
      [...heads].map(
        async (each) => [each, await listMessages(each ? `${each}..HEAD` : 'HEAD', 50)] as const,
      ),
    ),
  );
  const isCommitted = ({ draft }: StoredDraft): boolean =>
    // Marks alone were for the commit that has been made meanwhile.
    (isBlank(draft.answers) && draft.head !== head) ||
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

/** The draft that Ctrl-Z brings back in a run that has none of its own. Old ones are not mentioned. */
export function findOtherDraft(
  drafts: readonly StoredDraft[],
  head?: string,
): StoredDraft | undefined {
  return drafts
    .filter(hasText)
    .find(({ draft, time }) => draft.head === head || Date.now() - time < DAY_MS);
}

/** The draft that `--retry` commits. One for `--amend` counts only if that is asked for, or git failed on it. */
export function findDraftToRetry(
  drafts: readonly StoredDraft[],
  amend: boolean,
  head?: string,
): StoredDraft | undefined {
  return drafts
    .filter(hasText)
    .find(
      ({ draft }) => amend || draft.origin !== 'amend' || (draft.failed && draft.head === head),
    );
}
