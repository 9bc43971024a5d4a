// What the commit-msg hook does with a refused message, where it cannot open the form.
import { createDraftSaver } from '../../commit/drafts/draft-saver.ts';
import type { DraftKey } from '../../commit/drafts/draft-saver.ts';
import { removeDraft } from '../../commit/drafts/draft-store.ts';
import { isUneditedDraft } from '../../commit/drafts/draft.ts';
import { openDrafts } from '../../commit/drafts/choose-draft.ts';
import type { Repository } from '../../git/repository.ts';
import { printError } from '../../system/output.ts';
import { fingerprint } from '../../text/fingerprint.ts';
import { formatOwnCommand } from '../advice/own-command.ts';
import { warnOfGuess } from '../reports/verdict.ts';
import { readCommitArguments } from './git-arguments.ts';
import type { Answers } from '../../message/answers.ts';
import { readMessage } from '../../message/read.ts';
import { PLAIN_STYLE } from '../../message/style.ts';

/** The key of a refused message's draft. */
export function makeRejectedKey(text: string): DraftKey {
  return { seed: fingerprint(text), origin: 'rejected' };
}

/** What is known of a refused message, apart from its text. */
interface Refusal {
  /** Its fields, where the linter could read them. */
  readonly answers?: Answers;
  /** The options with which `--retry` would commit it. */
  readonly repairOptions?: readonly string[];
  /** True where the message was not judged at all. */
  readonly isConfigBroken?: boolean;
}

/** Keeps a refused message in place of the one that was refused before it, and says how to go on. */
export async function saveRejected(
  repository: Repository,
  text: string,
  { answers = readMessage(text, PLAIN_STYLE), repairOptions, isConfigBroken }: Refusal = {},
): Promise<void> {
  const { drafts } = await openDrafts(repository);
  const draftSaver = createDraftSaver(repository, makeRejectedKey(text));
  const git = readCommitArguments();
  const failed = draftSaver.save({ answers, text, git });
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

/** Waits for work that runs the config. Where that fails or exits, git would throw the message away. */
export async function keepMessageDuring<T>(
  repository: Repository,
  text: string,
  work: () => Promise<T>,
): Promise<T> {
  // While the process is exiting, nothing can be waited for.
  const saveOnExit = (): void => {
    const draftSaver = createDraftSaver(repository, makeRejectedKey(text));
    draftSaver.save({ answers: readMessage(text, PLAIN_STYLE), text, git: readCommitArguments() });
    draftSaver.reportSaved('');
  };
  process.prependListener('exit', saveOnExit);
  try {
    return await work();
  } catch (error) {
    await saveRejected(repository, text, { isConfigBroken: true });
    throw error;
  } finally {
    process.off('exit', saveOnExit);
  }
}
