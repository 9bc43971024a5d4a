import { NO_SELECTION } from '../changes/selection.ts';
import { commit } from '../git/interactive.ts';
import { findCommitId } from '../git/revisions.ts';
import { commitSelected } from '../git/selected-files.ts';
import { filterErrors } from '../lint/verdict.ts';
import { encodeText } from '../text/encoding.ts';
import type { Project } from './project.ts';
import type { FormResult, PendingCommit } from './pending-commit.ts';
import { dropRefused } from './arguments/saved-arguments.ts';
import { withReceipt } from './receipt.ts';

/** git's status where it refuses an option. */
const GIT_USAGE_ERROR = 129;

/** git's status, and the full id of the commit. A commit may exist although the status is not 0. */
export interface CommitOutcome {
  readonly status: number;
  readonly commit?: string;
}

/** Runs `git commit` on a finished message. Its draft is kept unless git succeeds. */
export async function makeCommit(
  project: Project,
  pending: PendingCommit,
  { answers, verdict, cleanupOptions, selectedFiles = NO_SELECTION, draftSaver }: FormResult,
  json = false,
): Promise<CommitOutcome> {
  // Clearing the form drops the options that its draft brought back.
  const { settings } = (!cleanupOptions.restoredOptions && pending.withoutDraft) || pending;
  const { forGit = [], paths = [], dryRun } = settings ?? {};
  const [{ convention }, setup] = await Promise.all([
    project.linter.load(),
    project.linter.setup(),
  ]);
  if (!json) project.linter.close();
  const options = [...(convention.formOptions.sign ? ['--gpg-sign'] : []), ...forGit];
  const repository = project.requireRepository();
  const bytes = encodeText(`${verdict.text}\n`, repository.encoding);
  // A config that may read the index or other files could judge otherwise in the hook.
  const isFinal = filterErrors(verdict.problems).length === 0 && setup.isCertain;
  const runGit = (env?: NodeJS.ProcessEnv): Promise<number> => {
    const run = (): Promise<number> => commit(repository, verdict.text, options, paths, env);
    return isFinal ? withReceipt(repository, setup, bytes, run) : run();
  };
  if (dryRun) return { status: await runGit() };
  let status: number | undefined;
  try {
    status = await commitSelected(repository, selectedFiles, runGit);
    return { status, commit: status === 0 ? await findCommitId('HEAD') : undefined };
  } finally {
    if (status === 0) draftSaver?.drop();
    else {
      draftSaver?.save({
        answers,
        text: verdict.text,
        git: status === GIT_USAGE_ERROR ? dropRefused(cleanupOptions.git) : cleanupOptions.git,
        selectedFiles,
        failed: true,
      });
    }
  }
}
