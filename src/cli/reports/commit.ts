import type { Project } from '../../commit/project.ts';
import { formatFileList } from '../../commit/selection-notices.ts';
import type { CommitOutcome } from '../../git/commit-selection.ts';
import { readLogIfAny } from '../../git/log.ts';
import { filterErrors } from '../../lint/verdict.ts';
import type { Verdict } from '../../lint/verdict.ts';
import { readRelease, toReleaseJson } from '../../release/report.ts';
import type { DraftSaver } from '../../drafts/draft-saver.ts';
import { printError, printJson } from '../../system/output.ts';
import { describeError } from '../../text/failure.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { formatOwnCommand } from './own-command.ts';
import { toJsonProblems } from './strict-mode.ts';

/** Prints what git's own summary, with its header, does not say about a new commit. */
export async function reportCommit(
  { commit, status, stored }: CommitOutcome,
  shown: string,
  autosquashCommand: string | undefined,
): Promise<void> {
  if (!commit) return;
  const [before, after] = [shown, stored ?? shown].map((text) =>
    splitFirstLine(text.trimEnd())[1].trim(),
  );
  if (status !== 0)
    printError(
      `The commit ${await readShortId(commit)} was made, although git then ended with status ${status}.`,
    );
  if (after && after !== before)
    printError(
      `A hook changed the message. Below the header it is:\n${after.replace(/^(?=.)/gm, '  ')}`,
    );
  if (autosquashCommand) printError(`To fold it in, run: ${autosquashCommand}`);
}

/** How to go on. After a hook has rewritten files, `--retry` alone would commit their old versions. */
async function adviseRetry(rewritten: readonly string[], hasForm: boolean): Promise<string> {
  if (rewritten.length === 0) return `Commit it with: ${await formatOwnCommand(['--retry'])}`;
  const step = hasForm
    ? `open the form, and press Ctrl-R if it offers them: ${await formatOwnCommand()}`
    : `stage them with git add, and run: ${await formatOwnCommand(['--retry'])}`;
  return `A hook rewrote ${formatFileList(rewritten)}.\nTo commit the new versions, ${step}`;
}

/** Waits for git. Where it makes no commit, this says so, and where the message is. */
export async function reportIfFailed(
  committing: Promise<CommitOutcome>,
  draftSaver: DraftSaver | undefined,
  hasForm: boolean,
): Promise<CommitOutcome> {
  let outcome: CommitOutcome | undefined;
  try {
    return (outcome = await committing);
  } finally {
    if (!outcome?.commit) {
      draftSaver?.reportSaved(await adviseRetry(outcome?.rewritten ?? [], hasForm));
      if (outcome) printError(`No commit was made: git ended with status ${outcome.status}.`);
    }
  }
}

/** A commit's id as git shortens it in this repository. */
export async function readShortId(commit: string): Promise<string> {
  return (await readLogIfAny(['shortId'], ['-1', commit]))[0]?.shortId ?? commit;
}

/** Prints the one object of `--json`. Where a hook has changed the message, it tells of the stored one. */
export async function printCommitJson(
  project: Project,
  verdict: Verdict,
  { commit, stored }: Pick<CommitOutcome, 'commit' | 'stored'>,
  paths: readonly string[] | undefined,
): Promise<void> {
  const { linter } = project;
  const message = stored ?? verdict.text;
  // The commit exists, so a linter that has broken down since must not hide its id.
  const { problems } =
    message === verdict.text ? verdict : await linter.check(`${message}\n`).catch(() => verdict);
  printJson({
    commit: commit ?? null,
    message,
    valid: filterErrors(problems).length === 0,
    problems: await toJsonProblems(project, problems),
    release: toReleaseJson(await readRelease(project, [{ message, paths }])),
  });
}

/** Prints the object of `--json` for a run that could not go on, as when nothing is staged. */
export function printFailureJson(message: string, error: unknown): void {
  const [reason] = splitFirstLine(describeError(error));
  printJson({ commit: null, message, valid: false, problems: [], release: null, error: reason });
}
