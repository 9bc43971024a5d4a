import { commit } from '../git/interactive.ts';
import type { CommitRequest } from '../options/commit.ts';
import type { CommandContext } from './command-context.ts';
import type { FinishedMessage } from './pending-commit.ts';
import type { PreparedCommit } from './prepare-commit.ts';

/** Runs `git commit` on a message that the linter accepts. Its draft is kept unless git succeeds. */
export async function commitMessage(
  command: CommandContext,
  { answers, verdict, draftSaver }: FinishedMessage,
  { gitOptions }: PreparedCommit,
  { paths, unattended, amend, dryRun }: CommitRequest,
): Promise<number> {
  const { sign } = (await command.worker.ask('load')).convention.formOptions;
  command.worker.close();
  const options = [...(sign ? ['--gpg-sign'] : []), ...gitOptions];
  let status: number | undefined;
  try {
    status = await commit(command.requireRepository(), verdict.text, options, paths);
    return status;
  } finally {
    if (status !== 0) {
      if (unattended) draftSaver?.save(answers, verdict.text);
      draftSaver?.reportSaved(`Commit it with: cz-ink --retry${amend ? ' --amend' : ''}`);
    } else if (!dryRun) draftSaver?.drop();
  }
}
