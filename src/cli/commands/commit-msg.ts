import { openForm } from '../open-form.ts';
import { openProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import type { Repository } from '../../git/repository.ts';
import { findLiteralNewline } from '../../lint/text-warnings.ts';
import { filterErrors } from '../../lint/verdict.ts';
import { createThreadLinter } from '../../linter/child-linter.ts';
import { splitComments, trimHeader } from '../../message/cleanup.ts';
import { readMessage } from '../../message/read.ts';
import { PLAIN_STYLE } from '../../message/style.ts';
import { findGeneralWarnings } from '../../release/breaking-line.ts';
import { findPassingMessage } from '../../suggest/passing-message.ts';
import { readStart } from '../../system/message-file.ts';
import { decodeLeniently, decodeText, isOddlySaved } from '../../text/encoding.ts';
import { EXIT, Failure } from '../../text/failure.ts';
import { isTooLarge, TOO_LARGE } from '../../text/limits.ts';
import { trimBlankLines } from '../../text/lines.ts';
import { locateHookRun } from '../hook/locate.ts';
import {
  describeHookCleanup,
  removeDiff,
  replaceMessage,
  writeBack,
} from '../hook/message-file.ts';
import { makeRejectedKey, saveRejected } from '../hook/refusal.ts';
import { openHookTerminal } from '../hook/terminal.ts';
import type { HookRequest } from '../options/hook.ts';
import { findRepairOptions } from '../reports/repair.ts';
import { chooseStrictStatus, explainStrictMode } from '../reports/strict-mode.ts';
import {
  chooseExitStatus,
  printAdvice,
  printAppliedFixes,
  printProblems,
  printVerdict,
} from '../reports/verdict.ts';

/** git's message file, read in the three ways that the hook needs. */
interface HookMessage {
  /** The whole file. */
  readonly file: string;
  /** The message with its comments, as the linter gets it. */
  readonly linted: string;
  /** The message that git will store. */
  readonly text: string;
  readonly cleanupOptions: ReturnType<typeof describeHookCleanup>;
}

function readHookMessage(saved: string, repository: Repository): HookMessage {
  const cleanupOptions = describeHookCleanup(repository, saved);
  const { comment, dropped } = cleanupOptions;
  // git is about to trim the header, so white space at its end must not stop a commit. It sets this
  // variable for its hooks; a file that is checked by hand is judged as it is.
  const file = process.env.GIT_INDEX_FILE ? trimHeader(saved) : saved;
  // Below the scissors is the diff of `git commit -v`, which may be of any size and encoding.
  const whole = trimBlankLines(removeDiff(file, comment));
  const text = dropped ? splitComments(whole, comment).message : whole;
  if (isTooLarge(text)) throw new Failure(`${TOO_LARGE}.`);
  return { file, linted: `${whole}\n\n`, text, cleanupOptions };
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
  { linted, text, cleanupOptions }: HookMessage,
  strict: boolean,
): Promise<number> {
  const { linter } = project;
  const { problems, fixed } = await linter.check(linted, cleanupOptions.comment);
  const answers = await linter.read(text, cleanupOptions);
  const passing = await findPassingMessage(project, { answers, cleanupOptions });
  printVerdict({ ...fixed, text, problems }, passing);
  await explainStrictMode(project, problems);
  const repair = await findRepairOptions(project, answers, cleanupOptions, passing).catch(
    () => undefined,
  );
  await saveRejected(project.requireRepository(), { answers, text }, { repairOptions: repair });
  return strict ? chooseStrictStatus(project, problems) : chooseExitStatus(problems);
}

/** `cz-ink hook commit-msg`: lints git's message, and repairs or opens one that is refused. */
export async function runCommitMsg(request: HookRequest): Promise<number> {
  const { path, config, settings } = locateHookRun(request);
  const bytes = readStart(path);
  const project = await openProject(config, settings, createThreadLinter());
  const repository = project.requireRepository();
  const saved = decodeLeniently(bytes, repository.encoding);
  const message = readHookMessage(saved, repository);
  const { file, linted, text, cleanupOptions } = message;
  if (text === '') return EXIT.done;

  const findings = await project.linter
    .lint(linted, cleanupOptions.comment)
    .catch(async (error: unknown) => {
      // The config is broken, and git is about to throw the message away.
      const answers = readMessage(text, PLAIN_STYLE);
      await saveRejected(repository, { answers, text }, { isConfigBroken: true });
      throw error;
    });
  // Written back, a byte that could not be read would be lost.
  const isReadable = !text.includes('\ufffd');
  const mayFix = request.autofix && findings.length > 0 && isReadable;
  if (mayFix && (await fixInPlace(project, path, message))) return EXIT.done;
  if (findings.every(({ level }) => level < 2)) {
    printProblems(findings.map((finding) => ({ ...finding, field: '' })));
    printProblems(findLiteralNewline(text));
    printAdvice(findGeneralWarnings(text));
    if (isOddlySaved(bytes) || file !== saved) writeBack(path, file, repository);
    return EXIT.done;
  }

  if (!isReadable) decodeText(bytes, path, repository.encoding);
  const device = openHookTerminal(request);
  if (!device) return refuse(project, message, request.strict);
  const result = await openForm(project, device, {
    initial: { text, typed: true },
    draftKey: makeRejectedKey(text),
    cleanupOptions,
    repairing: true,
  });
  if (typeof result === 'string') return EXIT.cancelled;
  // The draft stays until HEAD carries it: git may yet fail.
  writeBack(path, result.verdict.text, repository);
  return EXIT.done;
}
