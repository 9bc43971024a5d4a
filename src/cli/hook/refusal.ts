// What the commit-msg hook does with a refused message, where it cannot open the form.
import { createDraftSaver } from '../../commit/drafts/draft-saver.ts';
import type { DraftContents, DraftKey } from '../../commit/drafts/draft-saver.ts';
import { removeDraft } from '../../commit/drafts/draft-store.ts';
import { isUneditedDraft } from '../../commit/drafts/draft.ts';
import { openDrafts } from '../../commit/drafts/find-draft.ts';
import type { Repository } from '../../git/repository.ts';
import { printError } from '../../system/output.ts';
import { fingerprint } from '../../text/fingerprint.ts';
import { formatOwnCommand } from '../advice/own-command.ts';
import { warnOfGuess } from '../reports/verdict.ts';
import { readCommitArguments } from './git-arguments.ts';

/** The key of a refused message's draft. */
export function makeRejectedKey(text: string): DraftKey {
  return { seed: fingerprint(text), origin: 'rejected' };
}

/** Keeps a message while the process is exiting, when nothing can be waited for. */
export function saveRejectedOnExit(
  repository: Repository,
  contents: Pick<DraftContents, 'answers' | 'text'>,
): void {
  const draftSaver = createDraftSaver(repository, makeRejectedKey(contents.text));
  draftSaver.save({ ...contents, git: readCommitArguments() });
  draftSaver.reportSaved('');
}

/** What decides the advice for a message that is kept. */
interface RefusalCause {
  /** The options with which `--retry` would commit it. */
  readonly repairOptions?: readonly string[];
  /** True where the message was not judged at all. */
  readonly isConfigBroken?: boolean;
}

/** Keeps a refused message in place of the one that was refused before it, and says how to go on. */
export async function saveRejected(
  repository: Repository,
  contents: Pick<DraftContents, 'answers' | 'text'>,
  { repairOptions, isConfigBroken }: RefusalCause,
): Promise<void> {
  const { drafts } = await openDrafts(repository);
  const draftSaver = createDraftSaver(repository, makeRejectedKey(contents.text));
  const git = readCommitArguments();
  const failed = draftSaver.save({ ...contents, git });
  const command = await formatOwnCommand(repairOptions && ['--retry', ...repairOptions]);
  let advice = 'Correct it and commit again, or open it in a terminal with';
  if (repairOptions) advice = 'To fix it and commit, run';
  else if (isConfigBroken) advice = 'Once the config works, open it in a terminal with';
  draftSaver.reportSaved(`${advice}: ${command}`);
  if (failed) return;
  warnOfGuess(repairOptions);
  if (repairOptions && !git && process.env.GIT_INDEX_FILE)
    printError('Add any -a, --amend or paths that you gave to git.');
  // A refused message that was worked on in the form stays.
  drafts
    .filter(({ draft }) => draft.origin === 'rejected' && isUneditedDraft(draft))
    .forEach(removeDraft);
}
