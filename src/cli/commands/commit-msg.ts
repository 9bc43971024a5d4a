import { loadForm, openForm } from '../open-form.ts';
import { chooseDraft } from '../../commit/drafts/choose-draft.ts';
import { openProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import type { Repository } from '../../git/repository.ts';
import { findLiteralNewline } from '../../commitlint/verdict/text-warnings.ts';
import { filterErrors, LEVEL } from '../../commitlint/verdict/verdict.ts';
import { createChildLinter } from '../../commitlint/process/child-linter.ts';
import { createOwnProcessLinter } from '../../commitlint/process/own-process-linter.ts';
import { splitComments, trimHeader } from '../../message/cleanup.ts';
import { findGeneralWarnings } from '../../release/breaking-line.ts';
import { readSavedMessage } from '../../system/message-file.ts';
import { exitOnSignals } from '../../system/signals.ts';
import type { Device } from '../../terminal/device.ts';
import { UNREADABLE } from '../../system/encoding.ts';
import { EXIT, Failure } from '../../system/failure.ts';
import { isTooLarge, TOO_LARGE } from '../../system/limits.ts';
import { trimBlankLines } from '../../text/lines.ts';
import { refuseEarlyExit } from '../exit.ts';
import { readCommitArguments } from '../hook/git-arguments.ts';
import {
  describeHookCleanup,
  removeDiff,
  replaceMessage,
  writeBack,
} from '../hook/message-file.ts';
import { keepMessageDuring, makeRejectedKey, saveRejected } from '../hook/refusal.ts';
import { openHookTerminal } from '../hook/terminal.ts';
import type { HookCall } from '../options/hook.ts';
import { explainRefusal } from '../advice/repair-options.ts';
import { chooseCheckStatus, explainStrictMode } from '../reports/strict-mode.ts';
import { printAdvice, printAppliedFixes, printProblems } from '../reports/verdict.ts';
import { readFixedContents } from '../../commit/contents.ts';

/** git's message file, read in the three ways that the hook needs. */
interface HookMessage {
  /** The whole file. */
  readonly file: string;
  /** The message with its comments, as the linter gets it. */
  readonly lintedText: string;
  /** The message that git will store. */
  readonly text: string;
  readonly cleanupOptions: ReturnType<typeof describeHookCleanup>;
}

function readHookMessage(saved: string, repository: Repository): HookMessage {
  const cleanupOptions = describeHookCleanup(repository, saved);
  const { comment, droppedPrefix } = cleanupOptions;
  // git is about to trim the header, so white space at its end must not stop a commit. It sets this
  // variable for its hooks; a file that is checked by hand is judged as it is.
  const file = process.env.GIT_INDEX_FILE ? trimHeader(saved) : saved;
  // Below the scissors is the diff of `git commit -v`, which may be of any size and encoding.
  const whole = trimBlankLines(removeDiff(file, comment));
  const text = droppedPrefix ? splitComments(whole, comment).message : whole;
  if (isTooLarge(text)) throw new Failure(`${TOO_LARGE}.`);
  return { file, lintedText: `${whole}\n\n`, text, cleanupOptions };
}

/** Applies the safe fixes to git's file, but only if there are any and the message then passes. */
async function fixInPlace(
  { linter }: Project,
  path: string,
  { text, cleanupOptions }: HookMessage,
): Promise<boolean> {
  const fixed = await linter.fixAll(await linter.read(text, cleanupOptions), cleanupOptions);
  if (!fixed.applied?.length || filterErrors(fixed.problems).length > 0) return false;
  replaceMessage(path, fixed.text, cleanupOptions);
  printAppliedFixes(fixed);
  printProblems(fixed.problems);
  printAdvice(findGeneralWarnings(fixed.text));
  return true;
}

/** Prints the problems and a way to commit that needs no terminal, and keeps the message as a draft. */
async function refuse(
  project: Project,
  { lintedText, text, cleanupOptions }: HookMessage,
  strict: boolean,
): Promise<number> {
  const { linter } = project;
  const { problems, fixed } = await linter.check(lintedText, cleanupOptions.comment);
  const answers = await linter.read(text, cleanupOptions);
  const verdict = { ...fixed, text, problems };
  const repairOptions = await explainRefusal(project, { answers, verdict }, cleanupOptions);
  const loaded = await linter.load();
  explainStrictMode(problems, loaded, project.place);
  await saveRejected(project.requireRepository(), text, { answers, repairOptions });
  return chooseCheckStatus(problems, loaded, strict);
}

/** Opens the form on a refused message, and gives the corrected one unless the user cancels. */
async function repairInForm(
  project: Project,
  device: Device,
  { text, cleanupOptions }: HookMessage,
): Promise<string | undefined> {
  // The form must outlive a rule that hangs or exits, so from here on the config runs in a child.
  const linter = createChildLinter();
  linter.open(project.place);
  loadForm({ ...project, linter }, true);
  const repository = project.requireRepository();
  const amend = readCommitArguments()?.options.includes('--amend');
  const outcome = await openForm({ ...project, linter }, device, {
    initial: { text, typed: true },
    draft: await chooseDraft(repository, makeRejectedKey(text)),
    contents: await readFixedContents(repository, { amend }),
    setup: { cleanupOptions, repairing: true },
  });
  return outcome.kind === 'commit' ? outcome.message.verdict.text : undefined;
}

/** `cz-ink hook commit-msg`: lints git's message, and repairs or opens one that is refused. */
export async function runCommitMsg(call: HookCall): Promise<number> {
  process.on('exit', refuseEarlyExit);
  const { path, config, settings } = call;
  const project = await openProject(config, settings, createOwnProcessLinter());
  const repository = project.requireRepository();
  const saved = readSavedMessage(path, repository.encoding);
  const message = readHookMessage(saved.text, repository);
  const { file, lintedText, text, cleanupOptions } = message;
  if (text === '') return EXIT.done;

  const runConfig = <T>(work: () => Promise<T>): Promise<T> =>
    keepMessageDuring(repository, text, work);
  const problems = await runConfig(() => project.linter.lint(lintedText, cleanupOptions.comment));
  const passes = problems.every(({ level }) => level < LEVEL.error);
  const needsRewriting = saved.needsRewriting || file !== saved.text;
  // Written back, a byte that could not be read would be lost. A passing message needs no writing.
  const isReadable = !saved.fault || !UNREADABLE.test(text);
  if (!isReadable && (!passes || needsRewriting)) {
    await saveRejected(repository, text);
    throw new Failure(`${path} ${saved.fault}`);
  }
  const mayFix = call.autofix && problems.length > 0 && isReadable;
  if (mayFix && (await runConfig(() => fixInPlace(project, path, message)))) return EXIT.done;
  if (passes) {
    printProblems(problems.map((problem) => ({ ...problem, field: '' })));
    printProblems(findLiteralNewline(text));
    printAdvice(findGeneralWarnings(text));
    if (needsRewriting) writeBack(path, file, repository);
    return EXIT.done;
  }

  const device = openHookTerminal(call);
  if (!device) return runConfig(() => refuse(project, message, call.strict));
  // The terminal is restored on exit, which a signal would otherwise skip.
  exitOnSignals();
  const repaired = await repairInForm(project, device, message);
  if (repaired === undefined) return EXIT.cancelled;
  // The draft stays until HEAD carries it: git may yet fail.
  writeBack(path, repaired, repository);
  return EXIT.done;
}
