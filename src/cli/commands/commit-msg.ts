import { openForm } from '../open-form.ts';
import { openProject } from '../../commit/project.ts';
import { describeHookCleanup, removeDiff, writeBack } from '../hook/message-file.ts';
import { locateHookRun, openHookTerminal } from '../hook/environment.ts';
import { formatOwnCommand } from '../reports/own-command.ts';
import { redeemReceipt } from '../../commit/receipt.ts';
import { chooseExitStatus, printProblems, printVerdict } from '../reports/verdict.ts';
import { chooseStrictStatus, explainStrictMode } from '../reports/strict-mode.ts';
import { findPassingMessage } from '../../suggest/passing-message.ts';
import { createDraftSaver } from '../../drafts/draft-saver.ts';
import type { DraftKey, DraftSaver } from '../../drafts/draft-saver.ts';
import { removeDraft } from '../../drafts/draft-store.ts';
import { isUneditedDraft } from '../../drafts/draft.ts';
import { openDrafts } from '../../drafts/find-draft.ts';
import type { Repository } from '../../git/repository.ts';
import { createThreadLinter } from '../../linter/child-linter.ts';
import type { Answers } from '../../message/answers.ts';
import { splitComments, trimHeader } from '../../message/cleanup.ts';
import { readMessage } from '../../message/read.ts';
import { PLAIN_STYLE } from '../../message/style.ts';
import type { HookRequest } from '../options/hook.ts';
import { readStart } from '../../system/message-file.ts';
import { decodeLeniently, decodeText, isOddlySaved } from '../../text/encoding.ts';
import { EXIT, Failure } from '../../text/failure.ts';
import { fingerprint } from '../../text/fingerprint.ts';
import { isTooLarge, TOO_LARGE } from '../../text/limits.ts';
import { trimBlankLines } from '../../text/lines.ts';

/** Keeps a refused message in place of the one that was refused before it. */
async function saveRejected(
  repository: Repository,
  draftSaver: DraftSaver,
  answers: Answers,
  text: string,
): Promise<void> {
  const { drafts } = await openDrafts(repository);
  const failed = draftSaver.save({ answers, text });
  draftSaver.reportSaved(`To fix it and commit, run: ${await formatOwnCommand()}`);
  if (failed) return;
  // A refused message that was worked on in the form stays.
  drafts
    .filter(({ draft }) => draft.origin === 'rejected' && isUneditedDraft(draft))
    .forEach(removeDraft);
}

/** `cz-ink hook commit-msg`: lints git's message, and opens the form on one that is refused. */
export async function runCommitMsg(request: HookRequest): Promise<number> {
  const { root, path, config, settings } = locateHookRun(request);
  const bytes = readStart(path);
  if (redeemReceipt(path, bytes, { root, config, ...settings })) return EXIT.done;
  const project = await openProject(config, settings, createThreadLinter());
  const { linter } = project;
  const repository = project.requireRepository();
  const { encoding } = repository;
  const saved = decodeLeniently(bytes, encoding);
  const cleanupOptions = describeHookCleanup(repository, saved);
  const { comment } = cleanupOptions;
  // git is about to trim the header, so white space at its end must not stop a commit. It sets this
  // variable for its hooks; a file that is checked by hand is judged as it is.
  const file = process.env.GIT_INDEX_FILE ? trimHeader(saved) : saved;
  // Below the scissors is the diff of `git commit -v`, which may be of any size and encoding.
  const whole = trimBlankLines(removeDiff(file, comment));
  const text = cleanupOptions.dropped ? splitComments(whole, comment).message : whole;
  if (text === '') return EXIT.done;
  if (isTooLarge(text)) throw new Failure(`${TOO_LARGE}.`);

  const draftKey: DraftKey = { seed: fingerprint(text), origin: 'rejected' };
  const draftSaver = createDraftSaver(repository, draftKey);
  const findings = await linter.lint(`${whole}\n\n`, comment).catch(async (error: unknown) => {
    // The config is broken, and git is about to throw the message away.
    await saveRejected(repository, draftSaver, readMessage(text, PLAIN_STYLE), text);
    throw error;
  });
  if (findings.every(({ level }) => level < 2)) {
    printProblems(findings.map((finding) => ({ ...finding, field: '' })));
    if (isOddlySaved(bytes) || file !== saved) writeBack(path, file, repository);
    return EXIT.done;
  }

  // Written back, a byte that could not be read would be lost.
  if (text.includes('\ufffd')) decodeText(bytes, path, encoding);
  const device = openHookTerminal(request);
  if (!device) {
    const { problems, fixed } = await linter.check(`${whole}\n\n`, comment);
    const answers = await linter.read(text, cleanupOptions);
    printVerdict(
      { ...fixed, text, problems },
      await findPassingMessage(project, { answers, cleanupOptions }),
    );
    await explainStrictMode(project, problems);
    await saveRejected(repository, draftSaver, answers, text);
    return request.strict ? chooseStrictStatus(project, problems) : chooseExitStatus(problems);
  }
  const pending = { initial: { text, typed: true }, draftKey, cleanupOptions, repairing: true };
  const result = await openForm(project, device, pending);
  if (typeof result === 'string') return EXIT.cancelled;
  // The draft stays until HEAD carries it: git may yet fail.
  writeBack(path, result.verdict.text, repository);
  return EXIT.done;
}
