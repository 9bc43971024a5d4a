import { getValue, areSameAnswers, withFields } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import type { CleanupOptions } from '../../message/cleanup-options.ts';
import { BELOW_HEADER, FIELD } from '../../message/fields.ts';
import { followType } from '../../message/follow-type.ts';
import { updateHeader } from '../../message/header.ts';
import { parseHeader } from '../../message/read-header.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { readSetting } from './configured-linter.ts';
import type { LintContext } from './context.ts';
import { fixHeaderShape } from './fixes/header-shape.ts';
import { findFixer } from './fixes/index.ts';
import { judge } from './judge.ts';
import { adviseSignOff } from './sign-off.ts';
import { filterErrors } from './verdict.ts';
import type { AppliedFix, Fix, Problem, Verdict } from './verdict.ts';

/** Each proposal is linted whole, so a very long message gets none. */
const MAX_FIXED_LENGTH = 100_000;
/** One fix may uncover the next problem, as a repaired shape uncovers a capital. */
const MAX_STEPS = 8;

/** What finding fixes needs beyond the linter. */
export interface FixContext extends LintContext {
  readonly cleanupOptions: CleanupOptions;
  /** The values that a field is known to accept with a type. */
  readonly listChoices: (field: string, type: string) => Promise<readonly string[]>;
  /** The value of a header field that is wanted, and that can have no other with this type. */
  readonly findOnlyValue: (field: string, type: string) => Promise<string | undefined>;
}

/** Some answers, and what the linter says of them. */
interface Judgement {
  readonly answers: Answers;
  readonly verdict: Verdict;
  /** The fixes that led to these answers. */
  readonly applied: readonly AppliedFix[];
}

const isInHeader = ({ field }: Problem): boolean => !BELOW_HEADER.includes(field);

async function judgeAnswers(context: FixContext, answers: Answers): Promise<Judgement> {
  return { answers, verdict: await judge(context, answers, context.cleanupOptions), applied: [] };
}

/**
 * The problems that a change has brought. A field that is still empty does not count: once a
 * mistyped type is right, a rule may want a scope for it.
 */
function listNewProblems(before: Judgement, after: Judgement): Problem[] {
  const known = new Set(before.verdict.problems.map(({ rule }) => rule));
  return after.verdict.problems.filter(
    ({ rule, field }) =>
      !known.has(rule) && !(field === FIELD.scope && getValue(after.answers, field) === ''),
  );
}

/** Whether a problem is gone. A plugin's rule that has moved on to another field has accepted this one. */
function isCleared({ rule, field }: Problem, { verdict }: Judgement): boolean {
  return !verdict.problems.some((problem) => problem.rule === rule && problem.field === field);
}

/** `after`, with a record of the fix that made it from `before`. */
function recordFix(
  context: FixContext,
  before: Judgement,
  after: Judgement,
  rule: string,
): Judgement {
  const label = describeFix(before, after, context);
  return { ...after, applied: [...before.applied, { rule, label }] };
}

/** The first proposal of a rule's fixer that clears the rule and brings no new problem. */
async function fixProblem(
  context: FixContext,
  current: Judgement,
  problem: Problem,
): Promise<Judgement | undefined> {
  const { answers } = current;
  const { field, rule } = problem;
  const [type, value] = [getValue(answers, FIELD.type), getValue(answers, field)];
  const isMissing = isInHeader(problem) && value === '';
  const onlyValue = isMissing ? await context.findOnlyValue(field, type) : undefined;
  const fixer = findFixer(rule, context.linter);
  const proposals = onlyValue
    ? [withFields(answers, { [field]: onlyValue })]
    : fixer?.({
        answers,
        field,
        style: context.style,
        value,
        setting: readSetting(context.linter, rule),
        choices: await context.listChoices(field, type),
        failingRules: current.verdict.problems.map((each) => each.rule),
      });
  for (const proposal of proposals ?? []) {
    // A config's own formatter writes typed answers, and a text edit would bypass it.
    const bypassesFormatter = context.prompt.format && proposal.original && !answers.original;
    if (areSameAnswers(proposal, answers) || bypassesFormatter) continue;
    const next = await judgeAnswers(context, followType(answers, proposal, context.style));
    if (isCleared(problem, next) && listNewProblems(current, next).length === 0)
      return recordFix(context, current, next, rule);
  }
  return undefined;
}

/** Applies one fix after another to the chosen problems, for as long as there is one. */
async function fixProblems(
  context: FixContext,
  start: Judgement,
  isChosen: (problem: Problem) => boolean,
): Promise<Judgement> {
  let current = start;
  for (let step = 0; step < MAX_STEPS; step++) {
    let next: Judgement | undefined;
    for (const problem of current.verdict.problems.filter(isChosen))
      next ??= await fixProblem(context, current, problem);
    if (!next) break;
    current = next;
  }
  return current;
}

/** Applies every fix of the header. One that misses the pattern first gets the right shape. */
async function fixHeader(context: FixContext, start: Judgement): Promise<Judgement> {
  const hasShape = ({ verdict }: Judgement): boolean =>
    Object.keys(parseHeader(splitFirstLine(verdict.text)[0], context.style.parser)).length > 0;
  const isRefused = filterErrors(start.verdict.problems).some(isInHeader);
  const shaped =
    isRefused && !hasShape(start) ? fixHeaderShape(start.answers, context.style) : undefined;
  if (shaped) {
    const reshaped = recordFix(context, start, await judgeAnswers(context, shaped), 'header-shape');
    const fixed = await fixProblems(context, reshaped, isInHeader);
    const helps = filterErrors(start.verdict.problems).some((problem) => isCleared(problem, fixed));
    if (helps && hasShape(fixed) && filterErrors(listNewProblems(start, fixed)).length === 0)
      return fixed;
  }
  return fixProblems(context, start, isInHeader);
}

/** What the form shows beside Ctrl-R: the one changed field, the new header, or what is done below it. */
function describeFix(before: Judgement, after: Judgement, { style }: FixContext): string {
  const [oldHeader, oldRest] = splitFirstLine(before.verdict.text);
  const [header, rest] = splitFirstLine(after.verdict.text);
  const changed = Object.keys(after.answers.fields).filter(
    (name) => getValue(after.answers, name) !== getValue(before.answers, name),
  );
  const [only = ''] = changed;
  const value = getValue(after.answers, only);
  if (header !== oldHeader) {
    const byValueAlone = updateHeader(withFields(before.answers, { [only]: value }), style);
    return changed.length === 1 && byValueAlone === header ? value : header;
  }
  const withoutBlankLines = (text: string): string => text.replace(/^\s*\n/gm, '');
  if (withoutBlankLines(rest) === withoutBlankLines(oldRest))
    return rest.length > oldRest.length ? 'add a blank line' : 'remove the blank line';
  return rest.split('\n').length > oldRest.split('\n').length ? 'wrap the long lines' : value;
}

const canBeFixed = ({ text, problems }: Verdict): boolean =>
  text.length <= MAX_FIXED_LENGTH && problems.length > 0 && !problems.some(({ broken }) => broken);

/** Judges some answers, and offers a fix for each field at fault. The header's fields share one. */
export async function judgeWithFixes(context: FixContext, answers: Answers): Promise<Verdict> {
  const start = await judgeAnswers(context, answers);
  const { verdict } = start;
  if (!canBeFixed(verdict)) return verdict;
  const header = await fixHeader(context, start);
  const fixes: Fix[] = [];
  for (const field of new Set(verdict.problems.map((problem) => problem.field))) {
    const fixed = BELOW_HEADER.includes(field)
      ? await fixProblems(context, start, (problem) => problem.field === field)
      : header;
    const helps = verdict.problems.some(
      (problem) => problem.field === field && isCleared(problem, fixed),
    );
    if (fixed !== start && helps)
      fixes.push({ field, label: describeFix(start, fixed, context), answers: fixed.answers });
  }
  return adviseSignOff(context, { ...verdict, fixes });
}

/** The verdict on a message once every safe fix has been applied to it. No fix here is a guess. */
export async function applyAllFixes(context: FixContext, answers: Answers): Promise<Verdict> {
  const start = await judgeAnswers(context, answers);
  if (!canBeFixed(start.verdict)) return start.verdict;
  const fixedHeader = await fixHeader(context, start);
  const { verdict, applied } = await fixProblems(context, fixedHeader, () => true);
  return { ...verdict, applied };
}
