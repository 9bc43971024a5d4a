import { loadForm, openForm } from '../open-form.ts';
import { openProject } from '../../commit/project.ts';
import { runGitCommit } from '../../commit/run.ts';
import { prepareCommit } from '../../commit/prepare.ts';
import { printRemaining, printStored } from '../reports/commit.ts';
import { formatOwnCommand } from '../reports/own-command.ts';
import { chooseExitStatus } from '../reports/verdict.ts';
import { judgeUnattended } from '../unattended.ts';
import { canLeaveToHook } from '../../lint/verdict.ts';
import type { CommitRequest } from '../../commit/request.ts';
import { createThreadLinter } from '../../linter/child-linter.ts';
import { printMessage } from '../../system/output.ts';
import { openTerminal } from '../../terminal/device.ts';
import type { Device } from '../../terminal/device.ts';
import { EXIT, Failure, isFailure } from '../../text/failure.ts';

/** `cz-ink`: writes a message, and commits or prints it. */
export async function runCommit(request: CommitRequest): Promise<number> {
  const { unattended, printOnly, source } = request;
  const opening = openProject(request.config, {}, unattended ? createThreadLinter() : undefined);
  const takeTerminal = (): Device | Failure => openTerminal(printOnly ? [2] : [2, 1]);
  // The terminal is taken at once, so that early keys are neither echoed nor taken for flow
  // control. With `-F -` that must wait, since standard input still holds the message.
  const readsInput =
    (source?.kind === 'file' && source.path === '-') || request.pathspecFile?.path === '-';
  const early = unattended || readsInput ? undefined : takeTerminal();
  const project = await opening;
  const hasTerminal = early !== undefined && !isFailure(early);
  const prepared = await prepareCommit(
    project,
    request,
    hasTerminal ? () => loadForm(project) : undefined,
  );

  const device = unattended ? undefined : (early ?? takeTerminal());
  if (isFailure(device)) throw device;
  const message = device
    ? await openForm(project, device, prepared)
    : await judgeUnattended(project, prepared, source);
  if (typeof message === 'string') return EXIT.cancelled;

  const status = chooseExitStatus(message.verdict.problems);
  if (status !== EXIT.done && !canLeaveToHook(message.verdict, message.cleanupOptions))
    return status;
  if (printOnly) {
    printMessage(message.verdict.text);
    return EXIT.done;
  }
  const gitStatus = await runGitCommit(project, message, prepared).finally(async () =>
    message.draftSaver?.reportSaved(`Commit it with: ${await formatOwnCommand(['--retry'])}`),
  );
  if (gitStatus !== 0 || request.dryRun) return gitStatus;
  if (message.cleanupOptions.hookMayComplete) await printStored(message.verdict, unattended);
  if (!unattended) await printRemaining(project.requireRepository());
  return gitStatus;
}
