import { commit } from '../git/interactive.ts';
import type { CommandContext } from './command-context.ts';
import { formatOwnCommand } from './own-command.ts';
import type { FinishedMessage } from './pending-commit.ts';
import type { PreparedCommit } from './prepare-commit.ts';

/** Runs `git commit` on a message that the linter accepts. Its draft is kept unless git succeeds. */
export async function commitMessage(
  command: CommandContext,
  { answers, verdict, pipeline, draftSaver }: FinishedMessage,
  prepared: PreparedCommit,
): Promise<number> {
  // Clearing the form drops the options that its draft brought back.
  const { forGit, paths, dryRun } = pipeline.restoredOptions
    ? prepared.settings
    : prepared.ownSettings;
  const { sign } = (await command.worker.ask('load')).convention.formOptions;
  command.worker.close();
  const options = [...(sign ? ['--gpg-sign'] : []), ...forGit];
  if (dryRun) return commit(command.requireRepository(), verdict.text, options, paths);
  let status: number | undefined;
  try {
    status = await commit(command.requireRepository(), verdict.text, options, paths);
    return status;
  } finally {
    if (status === 0) draftSaver?.drop();
    else {
      draftSaver?.save({ answers, text: verdict.text, git: pipeline.git, failed: true });
      draftSaver?.reportSaved(`Commit it with: ${await formatOwnCommand(['--retry'])}`);
    }
  }
}
