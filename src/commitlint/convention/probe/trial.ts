import { getValue, withFields } from '../../../message/answers.ts';
import type { Answers } from '../../../message/answers.ts';
import { compose } from '../../../message/compose.ts';
import { BELOW_HEADER, FIELD } from '../../../message/fields.ts';
import { followType } from '../../../message/follow-type.ts';
import { listEnclosingFields, listFields } from '../../../message/header-shape.ts';
import { writeHeader } from '../../../message/header.ts';
import { makeExample } from '../../../message/pattern/examples.ts';
import { parseHeader } from '../../../message/read-header.ts';
import type { Style } from '../../../message/style.ts';
import { getOwn } from '../../../system/get-own.ts';
import { matchesWhole } from '../../../text/regexp.ts';
import { blame } from '../../verdict/blame.ts';
import { isSplit } from '../../verdict/configured-linter.ts';
import type {
  ConfiguredLinter,
  RuleProblem,
  Report,
  Rules,
} from '../../verdict/configured-linter.ts';
import { listShapeFields } from '../../verdict/context.ts';
import type { LintContext } from '../../verdict/context.ts';
import { readEnum } from './candidates.ts';
import { isError } from '../../verdict/verdict.ts';

/** All that is needed to ask the linter about a value. A trial changes one field of `sample`. */
export interface ProbeContext extends LintContext {
  /** Lets other work run between batches of trials. */
  readonly pause: () => Promise<void>;
}

/** New values for some fields of a sample. */
export type SampleChange = Record<string, string>;

/** What the linter says of one value in one field. */
export interface TrialResult {
  /** The header still splits, with the value in its field. */
  readonly fits: boolean;
  /** Only those of rules that could have seen the field. */
  readonly ruleProblems: readonly RuleProblem[];
}

const SAMPLES: Readonly<Record<string, readonly string[]>> = {
  type: ['feat', 'FEAT', 'Feat'],
  scope: ['api', 'API'],
  subject: [
    'add the login page',
    'Add the login page',
    'add the login page.',
    'Add the login page.',
  ],
  header: ['add the login page'],
  emoji: ['✨', ':sparkles:'],
  ticket: ['ABC-123', '#123', '123'],
};

/** A value that a field's pattern takes. */
export function chooseSampleValue(
  { linter, style }: LintContext,
  name: string,
  pattern = getOwn(style.patterns, name),
): string {
  const enumValues = readEnum(linter, name).slice(0, 20);
  const usualValues = getOwn(SAMPLES, name) ?? [];
  const likely = [
    ...usualValues.filter((value) => enumValues.includes(value)),
    ...enumValues,
    ...usualValues,
  ];
  if (!pattern) return likely[0] ?? 'abc';
  return likely.find((value) => matchesWhole(pattern, value)) ?? makeExample(pattern) ?? 'abc';
}

/** The rules that may care about a field: commitlint's own for it, and all of the plugins'. */
export function selectRules(
  { rules, pluginRules }: ConfiguredLinter,
  ...prefixes: string[]
): Rules {
  return Object.fromEntries(
    Object.entries(rules).filter(
      ([name, [level]]) =>
        level > 0 && (pluginRules.has(name) || prefixes.some((prefix) => name.startsWith(prefix))),
    ),
  );
}

/** Whether a plugin has a rule that is switched on. Most trials are needed only then. */
export function hasPluginRules(linter: ConfiguredLinter): boolean {
  return Object.keys(selectRules(linter)).length > 0;
}

/** The context with some parts of its style replaced. */
export function changeStyle(context: ProbeContext, changes: Partial<Style>): ProbeContext {
  return { ...context, style: { ...context.style, ...changes } };
}

/** The sample with some fields changed. A field that follows from the type changes with it. */
export function changeSample({ sample, style }: LintContext, changes: SampleChange): Answers {
  return withFields(followType(sample, withFields(sample, changes), style), changes);
}

/** The names of the rules that report an error. */
export function listFailingRules({ ruleProblems }: Report): string[] {
  return ruleProblems.filter(isError).map(({ rule }) => rule);
}

/** Whether a report has no error. */
export const passes = (report: Report): boolean => listFailingRules(report).length === 0;

/** Whether a report has an error from a rule that has none in the `base` report. */
export function addsError(report: Report, base: Report): boolean {
  return listFailingRules(report).some((rule) => !listFailingRules(base).includes(rule));
}

/** Lints the sample with some fields changed, by the plugins' rules unless others are given. */
export function lintSample(
  context: ProbeContext,
  changes: SampleChange = {},
  rules = selectRules(context.linter),
): Promise<Report> {
  return context.linter.lint(compose(changeSample(context, changes), context.style), { rules });
}

/** Like `lintSample`, but it also splits a header that the linter ignores, such as `Revert x`. */
export async function lintAndSplit(
  context: ProbeContext,
  changes: SampleChange = {},
  rules?: Rules,
): Promise<Report> {
  const report = await lintSample(context, changes, rules);
  if (report.parsed) return report;
  const header = writeHeader(changeSample(context, changes), context.style);
  return { ...report, parsed: parseHeader(header, context.style.parser) };
}

/** Whether the parser gives a value back in its field. A greedy subject may take a later field too. */
export function isParsedBack(
  { style }: LintContext,
  { parsed }: Report,
  name: string,
  value: string,
): boolean {
  const fields = listFields(style.headerShape);
  const followsSubject = fields.slice(0, fields.indexOf(name)).includes(FIELD.subject);
  const pattern = getOwn(style.patterns, name);
  const mayBeSwallowed = followsSubject && (!pattern || matchesWhole(pattern, value));
  // A pattern may check the subject's first and last letter outside its group.
  const core = name === FIELD.subject ? value.slice(1, -1) : value;
  return [name, ...(mayBeSwallowed ? [FIELD.subject] : [])].some((part) =>
    getOwn(parsed, part)?.includes(core),
  );
}

/** Whether each fault that a problem lists is in the body or the footer. One rule may join many. */
function isAllBelowHeader(context: LintContext, ruleProblem: RuleProblem): boolean {
  const faults = ruleProblem.message
    .split(/[;,|] |[；，\n]/)
    .filter((fault) => fault.trim() !== '');
  const isBelow = (message: string): boolean =>
    BELOW_HEADER.includes(blame({ ...ruleProblem, message }, listShapeFields(context)));
  return faults.every(isBelow) && ruleProblem.message.trim() !== '';
}

/** Asks the linter about one value. */
export async function tryValue(
  context: ProbeContext,
  name: string,
  value: string,
  rules?: Rules,
): Promise<TrialResult> {
  const changes = { [name]: value };
  for (const each of value === '' ? [] : listEnclosingFields(context.style.headerShape, name))
    changes[each] = getValue(context.sample, each) || chooseSampleValue(context, each);
  const report = await lintAndSplit(context, changes, rules);
  const hasGroup = context.linter.parser.names.includes(name) && value !== '' && report.parsed;
  const inPlace = !hasGroup || isParsedBack(context, report, name, value);
  // A shape that the prompt config imposes need not match the linter's pattern.
  const isImposedShape =
    context.prompt.headerShape && context.linter.configured && !isSplit(report);
  const sees = (part: string): boolean => [name, 'header', 'raw'].includes(part);
  return {
    fits: Boolean(isImposedShape) || (isSplit(report) && inPlace),
    ruleProblems: report.ruleProblems.filter(
      (ruleProblem) =>
        !ruleProblem.reads ||
        (ruleProblem.reads.some(sees) && !isAllBelowHeader(context, ruleProblem)),
    ),
  };
}

/** Runs trials side by side, a batch at a time, so that a slow rule is waited for once a batch. */
export async function runInBatches<T, R>(
  context: ProbeContext,
  items: readonly T[],
  run: (item: T) => Promise<R>,
): Promise<R[]> {
  const batches: Promise<R[]>[] = [];
  for (let start = 0; start < items.length; start += 32) {
    if (start > 0) await context.pause();
    const batch = Promise.all(items.slice(start, start + 32).map(run));
    // It is awaited below; until then a failure must not count as unhandled.
    batch.catch(() => undefined);
    batches.push(batch);
  }
  return (await Promise.all(batches)).flat();
}
