import { isRefused } from '../../branch/check-commits.ts';
import type { CheckedCommit } from '../../branch/check-commits.ts';
import { fixMessages } from '../../branch/fix-messages.ts';
import {
  chooseCommits,
  describeStart,
  planReword,
  toNewMessage,
} from '../../branch/prepare-reword.ts';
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
import { formatRewordArguments, readEdit, readSelection } from '../options/reword.ts';
import type { RewordLine } from '../options/reword.ts';
import { formatShortHeader, printCommitProblems, printHelpUrl } from '../reports/checks.ts';
import { formatOwnCommand } from '../advice/own-command.ts';
import { showProgress } from '../reports/progress.ts';
import { printRewordings, reportChoice, reportPlan, reportRewrite } from '../reports/rewrite.ts';
import { chooseExitStatus, printSummary, printWarnings } from '../reports/verdict.ts';
import { openForm } from '../open-form.ts';
import { chooseCommitDraft } from '../../branch/reword-drafts.ts';
import { readFixedContents } from '../../commit/contents.ts';
import type { Key } from '../../form/key.ts';
import { shortenRef } from '../../git/branches.ts';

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
  await adviseAfterReword(repository, plan, rewrite).catch(warn);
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
  const messages = new Map(rewordings.map(({ commit, message }) => [commit.id, message]));
  if (line['dry-run']) printError('This was a dry run. Nothing was changed.');
  else await applyMessages(project, plan, messages);
  return EXIT.done;
}

/** What the form says of the commit that it rewords. */
function formatHeading({ chosen, shared }: RewordPlan, commit: CheckedCommit): string[] {
  const heading = [`reword ${chosen.indexOf(commit) + 1} of ${chosen.length}`, commit.shortId];
  // The warning that was printed may have scrolled out of sight.
  const isShared = shared.commits.some(({ id }) => id === commit.id);
  return isShared ? [...heading, `also on ${shared.refs.map(shortenRef).join(' or ')}`] : heading;
}

/** Says how to get the typed messages back, and prints those that could not be saved. */
function reportDrafts(savers: readonly DraftSaver[], command: string): void {
  for (const saver of savers) saver.reportUnsaved();
  const count = savers.filter((saver) => saver.hasDraft()).length;
  if (count === 0) return;
  const kept = count === 1 ? 'Your message is kept' : `Your ${count} messages are kept`;
  printError(`${kept}. To go on, run: ${command}`);
}

/** Opens the form on each chosen commit in turn, and then rewrites the branch. */
async function rewordInForm(project: Project, plan: RewordPlan, line: RewordLine): Promise<number> {
  const device = openTerminal([2, 1]);
  if (isFailure(device)) throw device;
  const savers = new Map<string, DraftSaver>();
  const again = await formatOwnCommand(formatRewordArguments(line));
  // However the run ends, its last line says where the typed messages are.
  process.once('exit', () => reportDrafts([...savers.values()], again));
  const repository = project.requireRepository();
  const messages = new Map<string, string>();
  let keys: readonly Key[] = [];
  let stillRefused = 0;
  for (const commit of plan.chosen) {
    const { initial, cleanupOptions } = describeStart(plan, commit);
    const draft = chooseCommitDraft(repository, plan, commit);
    savers.set(commit.id, draft.saver);
    const outcome = await openForm(project, device, {
      initial,
      draft,
      contents: await readFixedContents(repository, { commit }),
      keys,
      setup: {
        cleanupOptions,
        guidance: `Was: ${formatShortHeader(commit.message)}`,
        heading: formatHeading(plan, commit),
        escape: 'skip',
        repairing: isRefused(commit) && !draft.own,
      },
    });
    keys = outcome.unusedKeys;
    if (outcome.kind === 'cancel') return EXIT.cancelled;
    if (outcome.kind === 'commit') {
      printSummary(outcome.message.verdict);
      const message = toNewMessage(commit, outcome.message.verdict.text);
      if (message !== undefined) messages.set(commit.id, message);
    } else {
      if (isRefused(commit)) stillRefused++;
      printError(`- ${formatShortHeader(commit.message)} (skipped)`);
    }
  }
  printError('');
  await applyMessages(project, plan, messages, () => {
    for (const id of messages.keys()) savers.get(id)?.drop();
  });
  if (stillRefused > 0)
    printError(`The linter still refuses ${pluralize(stillRefused, 'skipped commit')}.`);
  return EXIT.done;
}

/** `cz-ink reword`: gives commits new messages, and changes nothing else about them. */
export async function runReword(line: RewordLine): Promise<number> {
  const selection = readSelection(line);
  const edit = readEdit(line);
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
  reportPlan(plan);
  return (unattended ? rewordUnattended : rewordInForm)(project, plan, line);
}
