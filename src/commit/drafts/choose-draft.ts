import type { Repository } from '../../git/repository.ts';
import { createDraftSaver } from './draft-saver.ts';
import type { DraftKey, DraftSaver } from './draft-saver.ts';
import {
  findDraftFolder,
  listDrafts,
  listDraftsBeside,
  readEditorText,
  removeDraft,
} from './draft-store.ts';
import type { DraftListing, StoredDraft } from './draft-store.ts';
import { adviseRestaging } from '../../changes/unstaged-file.ts';
import { listMessages } from '../../git/log.ts';
import { isBlank } from '../../message/answers.ts';
import { containsDraft, isUneditedDraft } from './draft.ts';
import type { Draft } from './draft.ts';

const DAY_MS = 24 * 60 * 60 * 1000;

const hasText = ({ draft }: StoredDraft): boolean => !isBlank(draft.answers);

/** Whether the form that is writing a draft is still open, in another terminal. */
function isOpenElsewhere({ pid }: Draft): boolean {
  if (pid === undefined || pid <= 0 || pid === process.pid) return false;
  try {
    // This sends no signal, and throws if the process is gone.
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/**
 * The drafts of this branch, newest first, and then those that other branches made on the same HEAD,
 * as before `git switch -c` or `git branch -m`. One whose text has been committed meanwhile is removed.
 */
export async function openDrafts(repository: Repository): Promise<DraftListing> {
  const { gitFolder, branch, head, comment } = repository;
  const folder = findDraftFolder(gitFolder, branch);
  const { drafts, notices } = listDrafts(folder);
  const heads = new Set(drafts.map(({ draft }) => draft.head).filter((each) => each !== head));
  const listSince = (old?: string): Promise<string[]> =>
    listMessages(old ? `${old}..HEAD` : 'HEAD', 50);
  const since = new Map(
    await Promise.all([...heads].map(async (each) => [each, await listSince(each)] as const)),
  );
  const wasCommitted = (storedDraft: StoredDraft): boolean => {
    const { draft } = storedDraft;
    const messages = since.get(draft.head);
    if (!messages) return false;
    const text = readEditorText(storedDraft, repository) ?? (hasText(storedDraft) && draft.text);
    // A selection alone was for the commit that has been made meanwhile.
    return !text || messages.some((message) => containsDraft(message, text, comment));
  };
  const committed = drafts.filter(wasCommitted);
  committed.forEach(removeDraft);
  // git finishes the commit where only cz-ink is killed, and nobody then stages the left-out files again.
  const advice = adviseRestaging(committed.flatMap(({ draft }) => draft.unstaged ?? []));
  const elsewhere = listDraftsBeside(folder).filter(({ draft }) => draft.head === head);
  const kept = drafts.filter((each) => !committed.includes(each));
  return { drafts: [...kept, ...elsewhere], notices: [...notices, ...advice] };
}

/** The draft that a run goes on with: its own command's, or for a plain run the newest. */
export function findOwnDraft(
  drafts: readonly StoredDraft[],
  { seed }: DraftKey,
  head?: string,
): StoredDraft | undefined {
  return drafts.find(({ draft }) => {
    if (isOpenElsewhere(draft)) return false;
    if (seed !== undefined) return draft.seed === seed;
    // A refused message was most likely reworded and committed, if HEAD has moved since.
    return draft.origin === 'rejected' ? draft.head === head : draft.origin === undefined;
  });
}

/** The draft that Ctrl-Z brings back in a run that has none of its own. Old ones are not mentioned. */
export function findOtherDraft(
  drafts: readonly StoredDraft[],
  head?: string,
): StoredDraft | undefined {
  return drafts
    .filter(hasText)
    .filter(({ draft }) => !(draft.origin === 'fixup' && draft.text.startsWith('fixup!')))
    .filter(({ draft }) => !(draft.origin === 'prepared' && isUneditedDraft(draft)))
    .find(({ draft, time }) => draft.head === head || Date.now() - time < DAY_MS);
}

/** Whether `--retry` may commit a draft. `key` is the one that the run would have without `--retry`. */
function canRetry(draft: Draft, key: DraftKey, head: string | undefined): boolean {
  switch (draft.origin) {
    case 'prepared':
      // The same merge must still be in progress.
      return draft.seed?.split(' ')[0] === key.seed?.split(' ')[0];
    case 'amend':
      return draft.head === head && (key.origin === 'amend' || draft.failed === true);
    case 'fixup':
      return draft.failed === true;
    case 'rejected':
      return draft.head === head;
    default:
      return true;
  }
}

/** The draft that `--retry` commits. */
export function findDraftToRetry(
  drafts: readonly StoredDraft[],
  key: DraftKey,
  head?: string,
): StoredDraft | undefined {
  return drafts
    .filter(hasText)
    .find(({ draft }) => !isOpenElsewhere(draft) && canRetry(draft, key, head));
}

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
  { drafts, notices }: DraftListing,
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
  const listing = await openDrafts(repository);
  const own = findOwnDraft(listing.drafts, key, repository.head);
  const saver = createDraftSaver(repository, key, { givenText });
  return toChosenDraft(listing, own, saver, repository.head);
}
