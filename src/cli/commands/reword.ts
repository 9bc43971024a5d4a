import { isRefused } from '../../branch/check-commits.ts';
import { fixMessages } from '../../branch/fix-messages.ts';
import { chooseCommits, planReword, toNewMessage } from '../../branch/prepare-reword.ts';
import type { RewordPlan } from '../../branch/prepare-reword.ts';
import { rewriteBranch } from '../../branch/rewrite-branch.ts';
import { openProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import type { DraftSaver } from '../../commit/drafts/draft-saver.ts';
import { copyNotes, runPostRewriteHook } from '../../git/rewrite.ts';
import { createChildLinter } from '../../commitlint/process/child-linter.ts';
import { printError } from '../../system/output.ts';
import { openTerminal } from '../../terminal/device.ts';
import { pluralize } from '../../text/pluralize.ts';
import { describeError, EXIT, isFailure } from '../../system/failure.ts';
import { adviseAfterReword } from '../advice/after-reword.ts';
import { formatRewordArguments, readRewordLine } from '../options/reword.ts';
import type { RewordLine } from '../options/reword.ts';
import { printCommitProblems, printHelpUrl } from '../reports/checks.ts';
import { formatOwnCommand } from '../advice/own-command.ts';
import { showProgress } from '../reports/progress.ts';
import {
  printRewordings,
  reportChoice,
  reportLostSignatures,
  reportOtherAuthors,
  reportRewrite,
} from '../reports/rewrite.ts';
import { chooseExitStatus, printWarnings } from '../reports/verdict.ts';
import { askMessages, reportDrafts } from './reword-form.ts';

/** Rewrites the branch and tells of it. `onMoved` is called as soon as the new messages are safe. */
async function applyMessages(
  project: Project,
  plan: RewordPlan,
  messages: ReadonlyMap<string, string>,
  onMoved?: () => void,
): Promise<void> {
  if (messages.size === 0) return printError('No message has changed, so the commits stay.');
  const repository = project.requireRepository();
  const rewrite = await showProgress('Writing', (onProgress) =>
    rewriteBranch(repository, plan, messages, onProgress),
  );
  onMoved?.();
  // The branch has moved, so what fails from here on is only worth a warning.
  const warn = (error: unknown): void => printError(`cz-ink: ${describeError(error)}`);
  await copyNotes(rewrite.newIds).catch(warn);
  await runPostRewriteHook(repository, rewrite.newIds).catch(warn);
  reportRewrite(repository, rewrite);
  const advice = await adviseAfterReword(repository, plan, rewrite).catch(warn);
  for (const text of advice ?? []) printError(text);
}

async function rewordUnattended(
  project: Project,
  plan: RewordPlan,
  line: RewordLine,
): Promise<number> {
  const fixed = await fixMessages(project.linter, plan);
  const rewordings = fixed.flatMap(({ commit, verdict }) => {
    const message = isRefused(verdict) ? undefined : toNewMessage(commit, verdict.text);
    return message === undefined ? [] : { commit, message };
  });
  if (line['dry-run']) printRewordings(rewordings);
  const judged = fixed.map(({ commit, verdict }) => ({
    ...commit,
    message: verdict.text,
    problems: verdict.problems,
    helpUrl: verdict.helpUrl,
  }));
  printCommitProblems(judged);
  const refused = judged.filter(isRefused);
  if (refused.length > 0) {
    printError(
      `The linter still refuses ${pluralize(refused.length, 'commit')}. Nothing was changed.`,
    );
    printHelpUrl(refused);
    printError(`To use the form, run: ${await formatOwnCommand(formatRewordArguments(line))}`);
    return chooseExitStatus(refused.flatMap(({ problems }) => problems));
  }
  if (line['dry-run']) printError('This was a dry run. Nothing was changed.');
  else
    await applyMessages(
      project,
      plan,
      new Map(rewordings.map((each) => [each.commit.id, each.message])),
    );
  return EXIT.done;
}

async function rewordInForm(project: Project, plan: RewordPlan, line: RewordLine): Promise<number> {
  const device = openTerminal([2, 1]);
  if (isFailure(device)) throw device;
  const savers = new Map<string, DraftSaver>();
  const again = await formatOwnCommand(formatRewordArguments(line));
  // However the run ends, its last line says where the typed messages are.
  process.once('exit', () => reportDrafts([...savers.values()], again));
  const asked = await askMessages(project, plan, device, savers);
  if (asked === 'cancel') return EXIT.cancelled;
  printError('');
  await applyMessages(project, plan, asked.messages, () => {
    for (const id of asked.messages.keys()) savers.get(id)?.drop();
  });
  const left = asked.skipped.filter(isRefused).length;
  if (left > 0) printError(`The linter still refuses ${pluralize(left, 'skipped commit')}.`);
  return EXIT.done;
}

/** `cz-ink reword`: gives commits new messages, and changes nothing else about them. */
export async function runReword(line: RewordLine): Promise<number> {
  const { selection, edit } = readRewordLine(line);
  const unattended = line.yes || line['dry-run'];
  const linter = createChildLinter({ startsNow: true });
  const project = await openProject(line.config, { strict: line.strict }, linter);
  const [choice, loaded] = await Promise.all([
    showProgress('Checking', (onProgress) => chooseCommits(project, selection, onProgress)),
    linter.load(),
  ]);
  if (unattended) printWarnings(loaded);
  reportChoice(choice);
  if (choice.chosen.length === 0) return EXIT.done;
  const plan = await planReword(project, choice, edit);
  reportOtherAuthors(plan);
  reportLostSignatures(plan);
  return (unattended ? rewordUnattended : rewordInForm)(project, plan, line);
}
