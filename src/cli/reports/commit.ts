import type { Project } from '../../commit/project.ts';
import { formatFileList } from '../../commit/selection-notices.ts';
import { readCommit } from '../../git/log.ts';
import { filterErrors } from '../../lint/verdict.ts';
import type { Verdict } from '../../lint/verdict.ts';
import { readRelease, toReleaseJson } from '../../release/report.ts';
import type { DraftSaver } from '../../drafts/draft-saver.ts';
import { printError, printJson } from '../../system/output.ts';
import { describeError } from '../../text/failure.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { formatOwnCommand } from './own-command.ts';
import { toJsonProblems } from './strict-mode.ts';

/** The message of a new commit, after the hooks have had their chance to change it. */
async function readStoredText(commit: string): Promise<string> {
  return (await readCommit(commit)).text.replace(/\n$/, '');
}

/**
 * Prints what git's own summary, with its header, does not say about a new commit. It gives the
 * message as it was stored.
 */
export async function reportCommit(
  { commit, status }: { readonly commit: string; readonly status: number },
  shown: string,
  autosquashCommand: string | undefined,
): Promise<string> {
  const stored = await readStoredText(commit);
  const [before, after] = [shown, stored].map((text) => splitFirstLine(text.trimEnd())[1].trim());
  if (status !== 0)
    printError(
      `The commit ${commit.slice(0, 7)} was made, although git then ended with status ${status}.`,
    );
  if (after && after !== before)
    printError(
      `A hook changed the message. Below the header it is:\n${after.replace(/^(?=.)/gm, '  ')}`,
    );
  if (autosquashCommand) printError(`To fold it in, run: ${autosquashCommand}`);
  return stored;
}

/** Says where the message is, after git has made no commit of it. */
export async function printRetryAdvice(draftSaver: DraftSaver | undefined): Promise<void> {
  draftSaver?.reportSaved(`Commit it with: ${await formatOwnCommand(['--retry'])}`);
}

/** Names the files that a hook changed before it failed, since `--retry` commits what is staged. */
export function printRewritten(paths: readonly string[]): void {
  if (paths.length > 0) printError(`A hook rewrote ${formatFileList(paths)}.`);
}

/** Prints the one object of `--json`. Where a hook has changed the message, it tells of the stored one. */
export async function printCommitJson(
  project: Project,
  verdict: Verdict,
  commit: string | undefined,
  paths: readonly string[] | undefined,
): Promise<void> {
  const { linter } = project;
  const message = commit ? await readStoredText(commit) : verdict.text;
  // The commit exists, so a linter that has broken down since must not hide its id.
  const { problems } =
    message === verdict.text ? verdict : await linter.check(`${message}\n`).catch(() => verdict);
  printJson({
    commit: commit ?? null,
    message,
    valid: filterErrors(problems).length === 0,
    problems: await toJsonProblems(project, problems),
    release: toReleaseJson(await readRelease(linter, [{ message, paths }])),
  });
}

/** Prints the object of `--json` for a run that could not go on, as when nothing is staged. */
export function printFailureJson(message: string, error: unknown): void {
  const [reason] = splitFirstLine(describeError(error));
  printJson({ commit: null, message, valid: false, problems: [], release: null, error: reason });
}
