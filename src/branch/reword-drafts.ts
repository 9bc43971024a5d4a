import { toChosenDraft } from '../commit/drafts/choose-draft.ts';
import type { ChosenDraft } from '../commit/drafts/choose-draft.ts';
import { createDraftSaver } from '../commit/drafts/draft-saver.ts';
import type { DraftSaver } from '../commit/drafts/draft-saver.ts';
import { findRewordFolder, listDrafts } from '../commit/drafts/draft-store.ts';
import type { StoredDraft } from '../commit/drafts/draft-store.ts';
import { listHeaderValues } from '../git/commit-objects.ts';
import type { Repository } from '../git/repository.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { getObject } from './branch-history.ts';
import type { CheckedCommit } from './check-commits.ts';
import { describeStart, readOldText } from './prepare-reword.ts';
import type { RewordPlan } from './prepare-reword.ts';

/** Finds what earlier runs have typed for a commit, even if a rebase has changed its id since. */
export function chooseCommitDraft(
  repository: Repository,
  plan: RewordPlan,
  commit: CheckedCommit,
): ChosenDraft {
  const { edit, history } = plan;
  // A rebase keeps a commit's author, its author date and its message.
  const author = listHeaderValues(getObject(history, commit.id), 'author');
  const identity = fingerprint(JSON.stringify([author, commit.message]));
  const seed = `${identity} ${fingerprint(JSON.stringify([edit.message, edit.fields]))}`;
  const belongs = ({ draft }: StoredDraft): boolean =>
    draft.commit === commit.id ||
    (draft.seed?.startsWith(`${identity} `) === true &&
      !history.commits.some(({ id }) => id === draft.commit));
  const { drafts: all, notices } = listDrafts(findRewordFolder(repository.gitFolder));
  const drafts = all.filter(belongs);
  // Options that differ from the draft's say something new. That draft is then one Ctrl-Z away.
  const { typed } = describeStart(plan, commit).initial;
  const ownDraft = drafts.find(({ draft }) => !typed || draft.seed === seed);
  const saver = createDraftSaver(repository, { seed, origin: 'reword', commit: commit.id });
  const oldText = readOldText(commit);
  // An unchanged message needs no draft. The run says once where its drafts are.
  const quietSaver: DraftSaver = {
    ...saver,
    save: (contents) => (contents.text === oldText ? void saver.drop() : saver.save(contents)),
    reportSaved: () => undefined,
  };
  return toChosenDraft({ drafts, notices }, ownDraft, quietSaver, repository.head);
}
