import { getValue } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import type { CommitPipeline } from '../message/pipeline.ts';
import type { LintContext } from './context.ts';
import { proposeFixes } from './fixes/propose.ts';
import { judge } from './judge.ts';
import { readSetting } from './linter.ts';
import type { Fix, Problem, Verdict } from './verdict.ts';

/** Each proposal is linted whole, so a very long message gets none. */
const LONGEST_FIXED = 100_000;
const MOST_STEPS = 4;

export interface FixContext extends LintContext {
  readonly pipeline: CommitPipeline;
  readonly listChoices: (field: string, answers: Answers) => Promise<readonly string[]>;
}

interface Attempt {
  readonly fix: Fix;
  readonly problems: readonly Problem[];
}

/** The first proposal that clears a problem of a field, and brings no new one. */
async function step(
  context: FixContext,
  answers: Answers,
  field: string,
  problems: readonly Problem[],
): Promise<Attempt | undefined> {
  const stops = [FIELD.subject, 'header', FIELD.body].map(
    (part) => readSetting(context.linter, `${part}-full-stop`)?.value,
  );
  const proposals = proposeFixes({
    answers,
    field,
    style: context.style,
    value: getValue(answers, field),
    choices: await context.listChoices(field, answers),
    stops: [
      ...new Set([
        '.',
        ...stops.filter((stop): stop is string => typeof stop === 'string' && stop !== ''),
      ]),
    ],
  });
  const here = (all: readonly Problem[]): Problem[] =>
    all.filter((problem) => problem.field === field);
  const before = new Set(problems.map(({ rule }) => rule));
  // A mended type may bring a new demand on the scope; that is no fault of the fix.
  const isNew = (problem: Problem): boolean =>
    !before.has(problem.rule) && (field !== FIELD.type || problem.field === field);
  const lengths = (all: readonly Problem[]): number =>
    all.filter(({ rule }) => /^(header|subject)-max-length$/.test(rule)).length;
  const attempts = await Promise.all(
    proposals.map(async (fix) => ({
      fix,
      problems: (await judge(context, fix.answers, context.pipeline)).problems,
    })),
  );
  return attempts.find(({ problems: after, fix }) => {
    // Squeezing the spaces out of a long subject is no cure for its length.
    const squeezed =
      lengths(after) < lengths(problems) &&
      fix.label.split(' ').length < getValue(answers, field).trim().split(/ +/).length;
    return !after.some(isNew) && !squeezed && here(after).length < here(problems).length;
  });
}

async function fixField(
  context: FixContext,
  answers: Answers,
  field: string,
  problems: readonly Problem[],
): Promise<Attempt | undefined> {
  let best: Attempt | undefined;
  for (let count = 0; count < MOST_STEPS; count++) {
    const left = best?.problems ?? problems;
    if (!left.some((problem) => problem.field === field)) break;
    const next = await step(context, best?.fix.answers ?? answers, field, left);
    if (!next) break;
    best = next;
  }
  return best;
}

/** A verdict with a fix for each field where the linter agrees that one helps. */
export async function judgeWithFixes(context: FixContext, answers: Answers): Promise<Verdict> {
  const verdict = await judge(context, answers, context.pipeline);
  const { problems, text } = verdict;
  if (text.length > LONGEST_FIXED || problems.some(({ broken }) => broken)) return verdict;
  const fields = [...new Set(problems.map(({ field }) => field))];
  const attempts = await Promise.all(
    fields.map((field) => fixField(context, answers, field, problems)),
  );
  return { ...verdict, fixes: attempts.flatMap((attempt) => attempt?.fix ?? []) };
}

/** The verdict once every fix on offer has been applied. */
export async function applyAllFixes(context: FixContext, answers: Answers): Promise<Verdict> {
  let verdict = await judgeWithFixes(context, answers);
  for (let count = 0; verdict.fixes[0] && count < 10; count++) {
    verdict = await judgeWithFixes(context, verdict.fixes[0].answers);
  }
  return verdict;
}
