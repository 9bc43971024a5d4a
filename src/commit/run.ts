import type { UnstagedFile } from '../changes/unstaged-file.ts';
import { saveSelection } from '../changes/saved-selection.ts';
import { AS_STAGED } from '../changes/selection.ts';
import type { DraftContents } from '../drafts/draft-saver.ts';
import { openChanges } from '../git/changes.ts';
import { commitSelection } from '../git/commit-selection.ts';
import type { CommitOutcome } from '../git/commit-outcome.ts';
import { commit } from '../git/interactive.ts';
import { filterErrors } from '../lint/verdict.ts';
import { encodeText } from '../text/encoding.ts';
import { dropRefused } from './arguments/saved-arguments.ts';
import type { FormResult, PendingCommit } from './pending-commit.ts';
import type { Project } from './project.ts';
import { withReceipt } from './receipt.ts';

/** git's status where it refuses an option. */
const GIT_USAGE_ERROR = 129;

/** Makes the function that runs `git commit` on a finished message. */
async function prepareGitCommit(
  project: Project,
  { settings }: PendingCommit,
  { verdict: { text, problems } }: FormResult,
  json: boolean,
): Promise<() => Promise<number>> {
  const { linter } = project;
  const repository = project.requireRepository();
  const { forGit = [], paths = [] } = settings ?? {};
  const [{ convention }, setup] = await Promise.all([linter.load(), linter.setup()]);
  if (!json) linter.close();
  const options = [...(convention.formOptions.sign ? ['--gpg-sign'] : []), ...forGit];
  const run = (): Promise<number> =>
    commit(repository, text, options, paths, json ? [0, 2] : undefined);
  // A config that may read the index or other files could judge otherwise in the hook.
  if (filterErrors(problems).length > 0 || !setup.isCertain) return run;
  return () => withReceipt(repository, setup, encodeText(`${text}\n`, repository.encoding), run);
}

/**
 * Stages what is marked, and runs `git commit` on a finished message. It prints nothing of its own, and
 * keeps the draft unless a commit is made. With `json`, all that git and its hooks print goes to
 * standard error, and the linter stays open for the report.
 */
export async function makeCommit(
  project: Project,
  pending: PendingCommit,
  result: FormResult,
  json = false,
): Promise<CommitOutcome> {
  const repository = project.requireRepository();
  const { settings, changes = openChanges(repository, {}) } = pending;
  const { answers, verdict, cleanupOptions, selection = AS_STAGED, draftSaver } = result;
  const { text } = verdict;
  const runGit = await prepareGitCommit(project, pending, result, json);
  if (settings?.dryRun) return { status: await runGit() };

  // `--retry` shows nothing, but its marks were restored on the first snapshot.
  const shown = result.snapshot ?? (selection.size > 0 ? pending.snapshot : undefined);
  const marks = shown && saveSelection(shown, selection);
  let draft: DraftContents = {
    answers,
    text,
    git: cleanupOptions.git,
    selection: marks,
    failed: true,
  };
  if (shown) draftSaver?.follow(shown);
  // From here on git's index holds the marks. The draft must say so even if this process is killed.
  const onStaged = (files: readonly UnstagedFile[]): void => {
    const unstaged = files.filter(({ versionNotOnDisk }) => versionNotOnDisk);
    draft = { ...draft, selection: undefined, unstaged };
    draftSaver?.save(draft);
  };

  let outcome: CommitOutcome | undefined;
  try {
    outcome = await commitSelection(
      { repository, changes, shown, selection, text, onStaged },
      runGit,
    );
    // Under `--patch`, it is the user who adds to the commit while git runs.
    return settings?.interactive ? { ...outcome, addedByHook: [] } : outcome;
  } finally {
    const git = outcome?.status === GIT_USAGE_ERROR ? dropRefused(draft.git) : draft.git;
    if (outcome?.commit) draftSaver?.drop();
    else draftSaver?.save({ ...draft, git, rewritten: outcome?.rewritten });
  }
}
