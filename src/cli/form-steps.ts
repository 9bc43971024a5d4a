// The forms of one run of `cz-ink`: the first, and those that follow a commit, a refusal or an action.
import { AS_STAGED } from '../changes/selection.ts';
import { prependOptions, toNextCommit } from '../commit/arguments/git-settings.ts';
import { carryMarks } from '../commit/contents.ts';
import type { Departure, FormInput, Submission } from '../../components/form-input.ts';
import { prepareCommit } from '../commit/prepare.ts';
import type { PreparedCommit } from '../commit/prepare.ts';
import type { Project } from '../commit/project.ts';
import type { CommitRequest } from '../commit/request.ts';
import { listDraftWarnings } from '../commit/selection-notices.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import type { FormStart } from '../form/questions/question.ts';
import type { FormSetup } from '../form/state.ts';
import { describeSkippedHooks } from '../git-hooks/skipped-hooks.ts';
import type { CommitOutcome } from '../git/commit-outcome.ts';
import { splitFirstLine } from '../text/lines.ts';
import { formatOwnCommand } from './advice/own-command.ts';
import { withSquashSummary } from './branch-messages.ts';
import { describeKeptSignoff } from './options/package-script.ts';

/** What one form of a run starts from. */
export interface Step {
  readonly request: CommitRequest;
  readonly prepared: PreparedCommit;
  /** The message of an earlier form that this one goes on with. */
  readonly start?: FormStart;
  /** The try that git has refused. */
  readonly refused?: { readonly submission: Submission; readonly outcome: CommitOutcome };
  /** In an amend that an action has started: the step that Esc returns to. */
  readonly beforeAmend?: Step;
}

/** The same command without its message, which belongs to one commit alone. */
const dropMessage = (request: CommitRequest): CommitRequest => ({
  ...request,
  source: undefined,
  fields: {},
  pathspecFile: undefined,
});

/** The step after a commit. The files and `--amend` were the first commit's. */
export async function stepToNextCommit(project: Project, first: CommitRequest): Promise<Step> {
  const fixup = first.fixup?.revision === undefined ? first.fixup : undefined;
  const request = { ...dropMessage(first), ...toNextCommit(first), fixup };
  return { request, prepared: await prepareCommit(project, request, true) };
}

async function withMarks(step: Step, { selection }: Departure): Promise<Step> {
  return {
    ...step,
    prepared: { ...step.prepared, contents: await carryMarks(step.prepared.contents, selection) },
  };
}

/** The form of `--amend`, with the marks of the one that was left. Its message stays a draft. */
export async function stepToAmend(project: Project, step: Step, left: Departure): Promise<Step> {
  const { settings, draft } = step.prepared;
  draft.saver.setAside();
  const request = {
    ...dropMessage(step.request),
    ...prependOptions(['--amend'], settings),
    fixup: undefined,
  };
  const beforeAmend = { ...step, start: left.start, refused: undefined };
  return withMarks(
    { request, prepared: await prepareCommit(project, request, true), beforeAmend },
    left,
  );
}

/** The form that the amend was started from. */
export function stepBack(step: Step, beforeAmend: Step, left: Departure): Promise<Step> {
  step.prepared.draft.saver.setAside();
  return withMarks(beforeAmend, left);
}

/** The rows that offer another try. `attempt` has the files that git was given. */
export function stepToRetry(
  { request, prepared }: Step,
  submission: Submission,
  outcome: CommitOutcome,
  attempt: Snapshot,
): Step {
  const { changes, mayBeEmpty } = prepared.contents;
  const { answers, fixupTarget } = submission.message;
  return {
    // A fixup stays with the commit that it was made for.
    request: fixupTarget ? { ...request, fixup: { revision: fixupTarget } } : request,
    prepared: {
      ...prepared,
      contents: { changes, mayBeEmpty, snapshot: attempt, selection: AS_STAGED },
    },
    start: { answers, hasInput: true },
    refused: { submission, outcome },
  };
}

/** Says what became of the draft's files, and names the options that this commit has or lacks unexpectedly. */
async function listNotices({ prepared, start }: Step): Promise<string[]> {
  const { draft, contents, draftOptions, settings } = prepared;
  const notices = [
    draftOptions &&
      !start &&
      `The draft's options (${draftOptions}) are not used here. To commit with them, run: ${await formatOwnCommand(['--retry'])}`,
    !settings.signoff && describeKeptSignoff(),
    describeSkippedHooks(settings.verify),
    ...(draft.own && !start
      ? listDraftWarnings(contents, draft.own.draft, contents.rewrittenFiles)
      : []),
  ];
  return notices.filter((notice) => typeof notice === 'string');
}

export async function toFormInput(
  project: Project,
  step: Step,
  madeCommits: readonly string[],
): Promise<FormInput> {
  const { request, prepared, start, refused, beforeAmend } = step;
  const { initial, draft, contents, cleanupOptions, hookMayComplete, settings } = prepared;
  const isNewCommit = !request.amend && !request.printOnly && !initial.isPrepared;
  let fixup: FormSetup['fixup'] = isNewCommit ? 'offered' : undefined;
  if (request.fixup) fixup = request.fixup.revision === undefined ? 'open' : 'given';
  return {
    initial: start ? initial : await withSquashSummary(project, initial),
    start,
    draft,
    contents,
    verbose: settings.verbose,
    setup: {
      cleanupOptions,
      hookMayComplete,
      madeCommits,
      fixup,
      guidance: initial.guidance,
      repairing: !start && draft.own?.draft.origin === 'rejected',
      notices: await listNotices(step),
      withModel: request.source?.kind === 'model' && !start,
      canContinue: !request.printOnly,
      canAmend: isNewCommit && contents.snapshot.head !== undefined,
      canSkipHooks: !request.printOnly && settings.verify,
      escape: beforeAmend && 'new commit',
      refusal: refused && {
        header: splitFirstLine(refused.submission.message.verdict.text)[0],
        rewritten: refused.outcome.rewritten,
        continues: refused.submission.continues === true,
      },
    },
  };
}
