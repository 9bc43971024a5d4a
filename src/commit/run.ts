import type { UnstagedFile } from '../changes/unstaged-file.ts';
import { saveSelection } from '../changes/saved-selection.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import type { DraftContents } from './drafts/draft-saver.ts';
import { commitSelection } from '../git/commit-selection.ts';
import type { CommitOutcome } from '../git/commit-outcome.ts';
import { commit } from '../git/interactive.ts';
import { filterErrors } from '../commitlint/verdict/verdict.ts';
import { encodeText } from '../system/encoding.ts';
import { toSavedArguments } from './arguments/saved-arguments.ts';
import type { PreparedCommit } from './prepare.ts';
import type { Project } from './project.ts';
import { runWithReceipt } from './receipt.ts';
import type { Verdict } from '../commitlint/verdict/verdict.ts';
import type { Answers } from '../message/answers.ts';
import { dropUnknown } from './arguments/git-settings.ts';

/** A message, and what the linter has said of it. */
export interface JudgedMessage {
  readonly answers: Answers;
  readonly verdict: Verdict;
  /** For a fixup: the full id of the commit that it belongs to. */
  readonly fixupTarget?: string;
}

/** git's status where it refuses an option. */
const GIT_USAGE_ERROR = 129;

/** A finished message, with the files that it is for. */
export interface ChosenCommit {
  readonly message: JudgedMessage;
  /** The repository on which the marks were made. Without it, what is staged now is committed. */
  readonly snapshot?: Snapshot;
  readonly selection: Selection;
  /** True for `--no-verify` this once. The draft does not keep it. */
  readonly skipsHooks?: boolean;
  /** What came of an earlier try of this run. */
  readonly earlier?: CommitOutcome;
}

/** Makes the function that runs `git commit` on a finished message. */
async function prepareGitCommit(
  project: Project,
  { settings: { forGit, paths } }: PreparedCommit,
  { message, skipsHooks }: ChosenCommit,
  json: boolean,
): Promise<() => Promise<number>> {
  const { linter } = project;
  const { text, problems } = message.verdict;
  const repository = project.requireRepository();
  const [{ convention }, setup] = await Promise.all([linter.load(), linter.setup()]);
  const options = [...(convention.formOptions.sign ? ['--gpg-sign'] : []), ...forGit];
  if (skipsHooks) options.push('--no-verify');
  const run = (): Promise<number> =>
    commit(repository, text, options, paths, json ? [0, 2] : undefined);
  // A config that may read the index or other files could judge otherwise in the hook.
  if (filterErrors(problems).length > 0 || !setup.isCertain) return run;
  return () => runWithReceipt(repository, setup, encodeText(`${text}\n`, repository.encoding), run);
}

/**
 * Stages what is marked, and runs `git commit` on a finished message. It prints nothing of its own, and
 * keeps the draft unless a commit is made. With `json`, all that git and its hooks print goes to
 * standard error.
 */
export async function makeCommit(
  project: Project,
  prepared: PreparedCommit,
  chosen: ChosenCommit,
  json: boolean,
): Promise<CommitOutcome> {
  const repository = project.requireRepository();
  const { message, snapshot: shown, selection, earlier } = chosen;
  const { settings, contents } = prepared;
  const { saver } = prepared.draft;
  const { text } = message.verdict;
  const { answers } = message;
  const runGit = await prepareGitCommit(project, prepared, chosen, json);
  if (settings.dryRun) return { status: await runGit() };

  const marks = shown && saveSelection(shown, selection);
  const saved = toSavedArguments(settings, repository);
  let draft: DraftContents = { answers, text, git: saved, selection: marks, failed: true };
  if (shown) saver.follow(shown);
  // From here on git's index holds the marks. The draft must say so even if this process is killed.
  const onStaged = (files: readonly UnstagedFile[]): void => {
    const unstaged = files.filter(({ versionNotOnDisk }) => versionNotOnDisk);
    draft = { ...draft, selection: undefined, unstaged };
    saver.save(draft);
  };

  let outcome: CommitOutcome | undefined;
  try {
    outcome = await commitSelection(
      { repository, changes: contents.changes, shown, selection, text, earlier, onStaged },
      runGit,
    );
    // Under `--patch`, it is the user who adds to the commit while git runs.
    return settings.interactive ? { ...outcome, addedByHook: [] } : outcome;
  } finally {
    // Where git has refused an option, no retry must fail the same way.
    const isMisused = saved && outcome?.status === GIT_USAGE_ERROR;
    const git = isMisused ? { ...saved, options: dropUnknown(saved.options) } : saved;
    if (outcome?.commit) saver.drop();
    else saver.save({ ...draft, git, rewritten: outcome?.rewritten });
  }
}
