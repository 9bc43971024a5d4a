import { getValue, withFields } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import type { CleanupOptions } from '../../message/cleanup-options.ts';
import { addTrailers, cleanUp, compose } from '../../message/compose.ts';
import { BELOW_HEADER, FIELD } from '../../message/fields.ts';
import { isOptional } from '../../message/header-shape.ts';
import {
  findEmoji,
  hasExclamation,
  isFreeLine,
  readNote,
  updateHeader,
} from '../../message/header.ts';
import { joinSections, writeSections } from '../../message/sections.ts';
import { encodingFault } from '../../system/encoding.ts';
import { describeError } from '../../system/failure.ts';
import { isTooLarge, TOO_LARGE } from '../../system/limits.ts';
import { splitFirstLine, trimBlankLines } from '../../text/lines.ts';
import { findUnfinishedCoAuthors } from './co-authors.ts';
import type { ConfiguredLinter, Report } from './configured-linter.ts';
import { listShapeFields } from './context.ts';
import type { LintContext } from './context.ts';
import { explain } from './explain.ts';
import { findTextWarnings } from './text-warnings.ts';
import { filterErrors, LEVEL } from './verdict.ts';
import type { Problem, Verdict } from './verdict.ts';

function createError(rule: string, field: string, message: string): Problem {
  return { rule, level: LEVEL.error, field, message };
}

async function format({ prompt, style }: LintContext, answers: Answers): Promise<string> {
  if (!prompt.format || answers.original) return compose(answers, style);
  const sections = writeSections(answers, style);
  const text = await prompt.format({
    type: getValue(answers, FIELD.type),
    scope: getValue(answers, FIELD.scope),
    emoji: findEmoji(answers, style),
    markBreaking: hasExclamation(answers, style) ? '!' : '',
    subject: getValue(answers, FIELD.subject),
    defaultHeader: sections.header,
    body: sections.body,
    breaking: readNote(answers),
    footer: sections.issues.trimStart(),
    defaultMessage: joinSections(sections, style),
  });
  if (typeof text !== 'string') throw new Error(`it returned ${typeof text}, not text`);
  return trimBlankLines(text);
}

/** Why a text cannot be a commit message at all, whatever the rules are. */
function findFatalProblem(
  context: LintContext,
  text: string,
  cleanupOptions: CleanupOptions,
): Problem | undefined {
  if (isTooLarge(text))
    return { ...createError('message-size', FIELD.body, TOO_LARGE), broken: true };
  if (text.includes('\0'))
    return createError('message-nul', FIELD.commit, 'git takes no NUL character (^@)');
  const fault = encodingFault(text, cleanupOptions.encoding);
  if (fault) return createError('message-encoding', FIELD.commit, fault);
  if (text.trim() !== '' && !text.startsWith('\n')) return undefined;
  const fields = listShapeFields(context);
  const first = fields.find((name) => getValue(context.sample, name) !== '') ?? FIELD.subject;
  return createError(`${first}-empty`, first, `${first} may not be empty`);
}

/** Refuses a header such as `feat(api):`, which lax rules let through and nobody means. */
function findDanglingHeader(
  { style }: LintContext,
  answers: Answers,
  found: readonly Problem[],
): Problem[] {
  const { headerShape } = style;
  const header = updateHeader(answers, style).trimEnd();
  const dangles =
    !isFreeLine(answers, style) &&
    !isOptional(headerShape, FIELD.subject) &&
    getValue(answers, FIELD.subject).trim() === '' &&
    header !== getValue(answers, FIELD.type) &&
    header !== splitFirstLine(answers.original?.text ?? '')[0];
  const isRefused = filterErrors(found).some(({ field }) => !BELOW_HEADER.includes(field));
  const message = 'subject may not be empty';
  return dangles && !isRefused
    ? [{ ...createError('subject-empty', FIELD.subject, message), isOwnCheck: true }]
    : [];
}

/**
 * The linter cannot split a header that has no subject yet, and so says nothing of its type or scope.
 * This finds their problems with the sample's subject as a stand-in.
 */
async function findProblemsBeforeSubject(
  context: LintContext,
  answers: Answers,
  found: readonly Problem[],
): Promise<Problem[]> {
  const { linter, style, sample } = context;
  const subject = getValue(sample, FIELD.subject);
  const filled = listShapeFields(context).filter((name) => getValue(answers, name) !== '');
  const applies =
    subject !== '' &&
    filled.length > 0 &&
    !filled.includes(FIELD.subject) &&
    !isFreeLine(answers, style) &&
    filterErrors(found).some(({ field }) => !BELOW_HEADER.includes(field)) &&
    !found.some(({ broken }) => broken);
  if (!applies) return [];
  const whole = withFields(answers, { [FIELD.subject]: subject });
  const problems = await explain(context, whole, await linter.lint(`${compose(whole, style)}\n`));
  return problems.filter(
    ({ rule, field, message, broken }) =>
      filled.includes(field) &&
      !broken &&
      !message.replace(context.example, '').includes(subject) &&
      !found.some((each) => each.rule === rule && each.field === field),
  );
}

/**
 * Lints a message as `commitlint --edit` does, which skips the lines that look like git's comments,
 * also where git keeps them. An objection that only comes from skipping them says so.
 */
async function lintAsHook(
  linter: ConfiguredLinter,
  text: string,
  { comment, droppedPrefix }: CleanupOptions,
): Promise<Report> {
  // git stores a final line break, so a hook and CI lint the text with one.
  const stored = `${text}\n`;
  // Of the header `#7 add a cache`, the hook would see nothing, and so accept any such header.
  if (!comment || (text.startsWith(comment) && !droppedPrefix)) return linter.lint(stored);
  const report = await linter.lint(stored, { comment });
  if (report.ruleProblems.length === 0 || !text.includes(`\n${comment}`)) return report;
  const { ruleProblems: allLinesProblems } = await linter.lint(stored);
  const reason = ` (commitlint skips lines that start with ${comment})`;
  const ruleProblems = report.ruleProblems.map((ruleProblem) =>
    allLinesProblems.some(({ rule }) => rule === ruleProblem.rule)
      ? ruleProblem
      : { ...ruleProblem, message: ruleProblem.message + reason },
  );
  return { ...report, ruleProblems };
}

/** Writes a message from its fields, and lints it. The verdict has no fixes yet. */
export async function judge(
  context: LintContext,
  answers: Answers,
  cleanupOptions: CleanupOptions,
): Promise<Verdict> {
  let text: string;
  try {
    text = cleanUp(await format(context, answers), cleanupOptions);
  } catch (error) {
    const message = `formatMessageCB failed: ${describeError(error)}`;
    const problems = [{ ...createError('format', FIELD.commit, message), broken: true }];
    return { text: compose(answers, context.style, cleanupOptions), problems, fixes: [] };
  }
  text = await (context.addTrailers ?? addTrailers)(text, cleanupOptions);
  const fatal = findFatalProblem(context, text, cleanupOptions);
  if (fatal) return { text, problems: [{ ...fatal, isOwnCheck: true }], fixes: [] };
  const report = await lintAsHook(context.linter, text, cleanupOptions);
  const found = await explain(context, answers, report);
  return {
    text,
    problems: [
      ...found,
      ...(await findProblemsBeforeSubject(context, answers, found)),
      ...findDanglingHeader(context, answers, found),
      ...findUnfinishedCoAuthors(answers),
      ...findTextWarnings(text, answers, cleanupOptions),
    ],
    fixes: [],
    helpUrl: context.linter.helpUrl,
  };
}
