import { openProject } from '../../commit/project.ts';
import { formatOwnCommand } from '../reports/own-command.ts';
import { chooseExitStatus } from '../reports/verdict.ts';
import type { DraftSaver } from '../../drafts/draft-saver.ts';
import { copyNotes, runPostRewriteHook } from '../../git/rewrite.ts';
import { formatRewordArguments } from '../options/reword.ts';
import type { RewordRequest } from '../options/reword.ts';
import { askMessages } from '../../branch/ask-messages.ts';
import { isRefused } from '../../branch/check-commits.ts';
import { fixMessages } from '../../branch/fix-messages.ts';
import { prepareReword, toNewMessage } from '../../branch/prepare-reword.ts';
import type { RewordContext } from '../../branch/prepare-reword.ts';
import { printCommitProblems, printHelpUrl } from '../reports/checks.ts';
import { printRewordings, reportRewrite } from '../reports/rewrite.ts';
import { reportDrafts } from '../../branch/reword-drafts.ts';
import { rewriteBranch } from '../../branch/rewrite-branch.ts';
import { describeLostSignatures } from '../../branch/signatures.ts';
import { printError } from '../../system/output.ts';
import { openTerminal } from '../../terminal/device.ts';
import { pluralize } from '../../text/counted.ts';
import { describeError, EXIT, isFailure } from '../../text/failure.ts';

/** Rewrites the branch and tells of it. `onMoved` is called as soon as the new messages are safe. */
async function applyMessages(
  context: RewordContext,
  messages: ReadonlyMap<string, string>,
  onMoved?: () => void,
): Promise<void> {
  if (messages.size === 0) return printError('No message has changed, so the commits stay.');
  const rebuilt = await rewriteBranch(context, messages);
  onMoved?.();
  // The branch has moved, so what fails from here on is only worth a warning.
  const warn = (error: unknown): void => printError(`cz-ink: ${describeError(error)}`);
  await copyNotes(rebuilt.newIds).catch(warn);
  await runPostRewriteHook(context.repository, rebuilt.newIds).catch(warn);
  await reportRewrite(context, rebuilt).catch(warn);
}

async function rewordUnattended(context: RewordContext): Promise<number> {
  const { request } = context;
  const fixed = await fixMessages(context);
  const rewordings = fixed.flatMap(({ commit, verdict }) => {
    const message = isRefused(verdict) ? undefined : toNewMessage(commit, verdict.text);
    return message === undefined ? [] : { commit, message };
  });
  if (request.dryRun) printRewordings(rewordings);
  const judged = fixed.map(({ commit, verdict }) => ({
    ...commit,
    message: verdict.text,
    problems: verdict.problems,
    fixed: verdict,
  }));
  printCommitProblems(judged);
  const refused = judged.filter(isRefused);
  if (refused.length > 0) {
    printError(
      `The linter still refuses ${pluralize(refused.length, 'commit')}. Nothing was changed.`,
    );
    printHelpUrl(refused);
    printError(`To use the form, run: ${await formatOwnCommand(formatRewordArguments(request))}`);
    return chooseExitStatus(refused.flatMap(({ problems }) => problems));
  }
  if (request.dryRun) printError('This was a dry run. Nothing was changed.');
  else
    await applyMessages(context, new Map(rewordings.map((each) => [each.commit.id, each.message])));
  return EXIT.done;
}

async function rewordInForm(context: RewordContext): Promise<number> {
  const device = openTerminal([2, 1]);
  if (isFailure(device)) throw device;
  const savers = new Map<string, DraftSaver>();
  const again = await formatOwnCommand(formatRewordArguments(context.request));
  // However the run ends, its last line says where the typed messages are.
  process.once('exit', () => reportDrafts([...savers.values()], again));
  const asked = await askMessages(context, device, savers);
  if (asked === 'cancel') return EXIT.cancelled;
  printError('');
  await applyMessages(context, asked.messages, () => {
    for (const id of asked.messages.keys()) savers.get(id)?.drop();
  });
  const left = asked.skipped.filter(isRefused).length;
  if (left > 0) printError(`The linter still refuses ${pluralize(left, 'skipped commit')}.`);
  return EXIT.done;
}

/** `cz-ink reword`: gives commits new messages, and changes nothing else about them. */
export async function runReword(request: RewordRequest): Promise<number> {
  const project = await openProject(request.config, { strict: request.strict });
  const context = await prepareReword(project, request);
  if (!context) return EXIT.done;
  const loss = describeLostSignatures(context.history, context.committer, context.signs);
  if (loss) printError(`${loss}\n`);
  return request.unattended ? rewordUnattended(context) : rewordInForm(context);
}
