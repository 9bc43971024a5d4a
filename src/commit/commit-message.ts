import { differsFromIndex, NO_SELECTION } from '../changes/selection.ts';
import { commit } from '../git/interactive.ts';
import { commitSelected } from '../git/selected-files.ts';
import { readCommit } from '../git/messages.ts';
import type { Repository } from '../git/repository.ts';
import { listChangedFiles } from '../git/status.ts';
import { filterErrors } from '../lint/verdict.ts';
import type { Verdict } from '../lint/verdict.ts';
import { printError } from '../system/output.ts';
import { pluralize } from '../text/counted.ts';
import { encodeText } from '../text/encoding.ts';
import { splitFirstLine } from '../text/lines.ts';
import type { Project } from './project.ts';
import { formatOwnCommand } from '../cli/reports/own-command.ts';
import type { FinishedMessage } from './pending-commit.ts';
import type { PreparedCommit } from './prepare-commit.ts';
import { withReceipt } from './receipt.ts';
import { printSummary } from '../cli/reports/verdict.ts';

/** Prints the message as git has stored it, after a hook has had its chance to change it. */
async function printStored(verdict: Verdict, unattended: boolean): Promise<void> {
  const text = (await readCommit('HEAD')).text.trimEnd();
  if (text === verdict.text.trimEnd()) return unattended ? undefined : printSummary(verdict);
  printSummary({ ...verdict, text, problems: [] });
  const [, rest] = splitFirstLine(text);
  if (rest !== splitFirstLine(verdict.text)[1]) printError(rest.replace(/^(?=.)/gm, '  '));
}

async function printRemaining(repository: Repository): Promise<void> {
  const { length } = await listChangedFiles(repository).catch(() => []);
  if (length > 0)
    printError(`${pluralize(length, 'changed file')} ${length === 1 ? 'remains' : 'remain'}.`);
}

/** Runs `git commit` on a finished message. Its draft is kept unless git succeeds. */
export async function commitMessage(
  project: Project,
  { answers, verdict, cleanupOptions, selectedFiles = NO_SELECTION, draftSaver }: FinishedMessage,
  prepared: PreparedCommit,
  unattended: boolean,
): Promise<number> {
  // Clearing the form drops the options that its draft brought back.
  const { forGit, paths, dryRun } = cleanupOptions.restoredOptions
    ? prepared.settings
    : prepared.ownSettings;
  const [{ convention }, setup] = await Promise.all([
    project.linter.load(),
    project.linter.setup(),
  ]);
  project.linter.close();
  const options = [...(convention.formOptions.sign ? ['--gpg-sign'] : []), ...forGit];
  const repository = project.requireRepository();
  const bytes = encodeText(`${verdict.text}\n`, repository.encoding);
  // Marks change the index, and a plugin's rule that reads it may then judge otherwise.
  const isFinal =
    filterErrors(verdict.problems).length === 0 &&
    !(setup.hasPlugins && differsFromIndex(selectedFiles));
  const runGit = (env?: NodeJS.ProcessEnv): Promise<number> => {
    const run = (): Promise<number> => commit(repository, verdict.text, options, paths, env);
    return isFinal ? withReceipt(repository, setup, bytes, run) : run();
  };
  if (dryRun) return runGit();
  let status: number | undefined;
  try {
    status = await commitSelected(repository, selectedFiles, runGit);
    if (status === 0 && cleanupOptions.hookMayComplete) await printStored(verdict, unattended);
    if (status === 0 && !unattended) await printRemaining(repository);
    return status;
  } finally {
    if (status === 0) draftSaver?.drop();
    else {
      draftSaver?.save({
        answers,
        text: verdict.text,
        git: cleanupOptions.git,
        selectedFiles,
        failed: true,
      });
      draftSaver?.reportSaved(`Commit it with: ${await formatOwnCommand(['--retry'])}`);
    }
  }
}
