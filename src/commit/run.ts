import { saveSelection } from '../changes/saved-selection.ts';
import { AS_STAGED } from '../changes/selection.ts';
import { openChanges } from '../git/changes.ts';
import { commitSelection } from '../git/commit-selection.ts';
import type { CommitOutcome } from '../git/commit-selection.ts';
import { commit } from '../git/interactive.ts';
import { filterErrors } from '../lint/verdict.ts';
import { encodeText } from '../text/encoding.ts';
import { dropRefused } from './arguments/saved-arguments.ts';
import type { FormResult, PendingCommit } from './pending-commit.ts';
import type { Project } from './project.ts';
import { withReceipt } from './receipt.ts';

/** git's status where it refuses an option. */
const GIT_USAGE_ERROR = 129;

/** Keeps all that `--retry` and the next form need. Without an outcome, git has not run. */
function saveFailedDraft(
  pending: PendingCommit,
  {
    answers,
    verdict,
    cleanupOptions,
    snapshot = pending.snapshot,
    selection,
    draftSaver,
  }: FormResult,
  outcome: CommitOutcome | undefined,
): void {
  const { git } = cleanupOptions;
  if (snapshot) draftSaver?.follow(snapshot);
  draftSaver?.save({
    answers,
    text: verdict.text,
    git: outcome?.status === GIT_USAGE_ERROR ? dropRefused(git) : git,
    selection: snapshot && selection && saveSelection(snapshot, selection),
    rewritten: outcome?.rewritten.length ? outcome.rewritten : undefined,
    failed: true,
  });
}

/**
 * Runs `git commit` on a finished message, and keeps its draft unless a commit is made. With `json`,
 * all that git and its hooks print goes to standard error, and the linter stays open for the report.
 */
export async function makeCommit(
  project: Project,
  pending: PendingCommit,
  result: FormResult,
  json = false,
): Promise<CommitOutcome> {
  const { linter } = project;
  const repository = project.requireRepository();
  // Clearing the form drops the options that its draft brought back.
  const { settings, changes = openChanges(repository, {}) } =
    (!result.cleanupOptions.restoredOptions && pending.withoutDraft) || pending;
  const { verdict, snapshot, selection = AS_STAGED, draftSaver } = result;
  const { text } = verdict;
  const { forGit = [], paths = [], dryRun } = settings ?? {};
  const [{ convention }, setup] = await Promise.all([linter.load(), linter.setup()]);
  if (!json) linter.close();
  const options = [...(convention.formOptions.sign ? ['--gpg-sign'] : []), ...forGit];
  // A config that may read the index or other files could judge otherwise in the hook.
  const isFinal = filterErrors(verdict.problems).length === 0 && setup.isCertain;
  const runGit = (env?: NodeJS.ProcessEnv): Promise<number> => {
    const run = (): Promise<number> =>
      commit(repository, text, options, paths, env, json ? [0, 2] : undefined);
    if (!isFinal) return run();
    return withReceipt(repository, setup, encodeText(`${text}\n`, repository.encoding), run);
  };
  if (dryRun) return { status: await runGit(), rewritten: [] };

  let outcome: CommitOutcome | undefined;
  try {
    const plan = { repository, changes, shown: snapshot, selection, text };
    return (outcome = await commitSelection(plan, runGit));
  } finally {
    if (outcome?.commit) draftSaver?.drop();
    else saveFailedDraft(pending, result, outcome);
  }
}
