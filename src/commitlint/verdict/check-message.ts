import { NO_ANSWERS } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import { splitComments, trimHeader } from '../../message/cleanup.ts';
import { BELOW_HEADER } from '../../message/fields.ts';
import { listFields } from '../../message/header-shape.ts';
import { readMessage } from '../../message/read.ts';
import { unifyLineEnds } from '../../text/lines.ts';
import { blame } from './blame.ts';
import { explain } from './explain.ts';
import { applyAllFixes } from './find-fixes.ts';
import type { FixContext } from './find-fixes.ts';
import type { RuleProblem } from './configured-linter.ts';
import { isError } from './verdict.ts';
import type { Problem, Verdict } from './verdict.ts';

/** Reads a message into fields. A header that the linter accepts is never taken for a near miss. */
export async function readLinted(
  { linter, style, cleanupOptions }: FixContext,
  text: string,
): Promise<Answers> {
  if (text.trim() === '') return NO_ANSWERS;
  const { ruleProblems } = await linter.lint(`${trimHeader(text)}\n`, {
    comment: cleanupOptions.comment,
  });
  const refusesHeader = (ruleProblem: RuleProblem): boolean =>
    isError(ruleProblem) &&
    !BELOW_HEADER.includes(blame(ruleProblem, listFields(style.headerShape)));
  return readMessage(text, style, { accepted: !ruleProblems.some(refusesHeader) });
}

/** Lints a text just as it is, less the lines that start with `comment`, and applies every fix to it. */
export async function checkMessage(
  context: FixContext,
  text: string,
  comment?: string,
): Promise<{ problems: Problem[]; fixed: Verdict }> {
  const plain = unifyLineEnds(text);
  const answers = await readLinted(
    context,
    comment ? splitComments(plain, comment).message : plain,
  );
  const fixed = await applyAllFixes(context, answers);
  if (text.trim() === '') return { problems: [...fixed.problems], fixed };
  const report = await context.linter.lint(text, { comment });
  return { problems: await explain(context, answers, report), fixed };
}
