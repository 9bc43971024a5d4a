import { valueOf } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { proposeFixes } from './fixes/propose.ts';
import type { Route } from '../message/pipeline.ts';
import type { Fix, Problem, Verdict } from './verdict.ts';
import { own } from '../text/own.ts';
import type { Offer } from '../convention/convention.ts';
import { judge } from './judge.ts';
import { settingOf } from './linter.ts';
import type { Resolved } from '../convention/resolve.ts';

/** Each proposal is linted whole, so a very long message gets none. */
const LONGEST_MENDED = 100_000;
const MOST_STEPS = 4;

export interface Workshop {
  readonly resolved: Resolved;
  readonly route: Route;
  readonly scopesFor: (type: string) => Promise<Offer>;
}

interface Attempt {
  readonly fix: Fix;
  readonly problems: readonly Problem[];
}

/** The first proposal that clears a problem of a field, and brings no new one. */
async function step(
  shop: Workshop,
  answers: Answers,
  field: string,
  problems: readonly Problem[],
): Promise<Attempt | undefined> {
  const { convention, lab } = shop.resolved;
  const offer =
    field === 'scope'
      ? await shop.scopesFor(valueOf(answers, 'type'))
      : own(convention.offers, field);
  const stops = ['subject', 'header', 'body'].map(
    (part) => settingOf(lab.linter, `${part}-full-stop`)?.value,
  );
  const proposals = proposeFixes({
    answers,
    field,
    style: convention.style,
    value: valueOf(answers, field),
    choices: offer?.choices.map(({ value }) => value) ?? [],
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
    !before.has(problem.rule) && (field !== 'type' || problem.field === field);
  const lengths = (all: readonly Problem[]): number =>
    all.filter(({ rule }) => /^(header|subject)-max-length$/.test(rule)).length;
  const attempts = await Promise.all(
    proposals.map(async (fix) => ({
      fix,
      problems: (await judge(shop.resolved, fix.answers, shop.route)).problems,
    })),
  );
  return attempts.find(({ problems: after, fix }) => {
    // Squeezing the spaces out of a long subject is no cure for its length.
    const squeezed =
      lengths(after) < lengths(problems) &&
      fix.label.split(' ').length < valueOf(answers, field).trim().split(/ +/).length;
    return !after.some(isNew) && !squeezed && here(after).length < here(problems).length;
  });
}

async function mendField(
  shop: Workshop,
  answers: Answers,
  field: string,
  problems: readonly Problem[],
): Promise<Attempt | undefined> {
  let best: Attempt | undefined;
  for (let count = 0; count < MOST_STEPS; count++) {
    const left = best?.problems ?? problems;
    if (!left.some((problem) => problem.field === field)) break;
    const next = await step(shop, best?.fix.answers ?? answers, field, left);
    if (!next) break;
    best = next;
  }
  return best;
}

/** A verdict with a fix for each field where the linter agrees that one helps. */
export async function judgeAndMend(shop: Workshop, answers: Answers): Promise<Verdict> {
  const verdict = await judge(shop.resolved, answers, shop.route);
  const { problems, text } = verdict;
  if (text.length > LONGEST_MENDED || problems.some(({ broken }) => broken)) return verdict;
  const fields = [...new Set(problems.map(({ field }) => field))];
  const attempts = await Promise.all(
    fields.map((field) => mendField(shop, answers, field, problems)),
  );
  return { ...verdict, fixes: attempts.flatMap((attempt) => attempt?.fix ?? []) };
}

/** The verdict once every fix on offer has been applied. */
export async function mendAll(shop: Workshop, answers: Answers): Promise<Verdict> {
  let verdict = await judgeAndMend(shop, answers);
  for (let count = 0; verdict.fixes[0] && count < 10; count++) {
    verdict = await judgeAndMend(shop, verdict.fixes[0].answers);
  }
  return verdict;
}
