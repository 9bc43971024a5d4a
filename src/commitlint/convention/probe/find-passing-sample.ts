import { getValue, withFields } from '../../../message/answers.ts';
import type { Answers } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { USUAL_TYPES } from '../../../message/type-names.ts';
import { blame } from '../../verdict/blame.ts';
import { isSplit } from '../../verdict/configured-linter.ts';
import type { RuleProblem } from '../../verdict/configured-linter.ts';
import { listShapeFields } from '../../verdict/context.ts';
import type { LintContext } from '../../verdict/context.ts';
import { SAMPLE_BODY, SAMPLE_SIGN_OFF } from '../../verdict/sign-off.ts';
import { findTicketKeywords, listAffixes, TICKET } from '../ticket-forms.ts';
import {
  findWordsInErrors,
  findWordsInPatterns,
  findWordsInRuleValues,
  listPatternValues,
  readEnum,
} from './candidates.ts';
import { hasPluginRules, lintSample, runInBatches } from './trial.ts';
import type { ProbeContext, SampleChange } from './trial.ts';
import { isError } from '../../verdict/verdict.ts';

/** The search gives up after about this many lint calls. */
const MAX_TRIALS = 800;
const MAX_VALUES = 100;
const BATCH_SIZE = 32;

/** A sample, and the errors that the plugins' rules find in it. */
interface Attempt {
  readonly sample: Answers;
  readonly errors: readonly RuleProblem[];
}

/** One field of an attempt that is still to be varied. The subject stands for all free text. */
interface Step {
  readonly from: Attempt;
  readonly field: string;
  readonly isBlamed: boolean;
}

/** Tickets for trials: those that the errors and the config's patterns show, then the usual forms. */
export function listSampleTickets({ linter }: LintContext, messages: readonly string[]): string[] {
  const shown = [
    ...messages,
    ...findWordsInPatterns(linter).examples,
    ...findWordsInRuleValues(linter).examples,
  ];
  return [...new Set([...(shown.join('\n').match(TICKET) ?? []).slice(0, 2), 'ABC-123', '#123'])];
}

/** Other ways to write a sample's subject, body and footer, one of which a rule may be asking for. */
export function listProseVariants(
  context: LintContext,
  sample: Answers,
  ruleProblems: readonly RuleProblem[],
): SampleChange[] {
  const messages = ruleProblems.map(({ message }) => message);
  const tickets = listSampleTickets(context, messages);
  const name = listShapeFields(context).includes(FIELD.subject) ? FIELD.subject : FIELD.header;
  const subject = getValue(sample, name);
  const capitalized = subject.replace(/\b[a-z]/, (first) => first.toUpperCase());
  const affixes = tickets.flatMap((ticket) => listAffixes(ticket, messages));
  // A lone sentence has no other field to spend trials on, so a capital and a ticket are tried together.
  const besideTickets = listShapeFields(context).length === 1 ? [subject, capitalized] : [subject];
  const subjects = [
    capitalized,
    `${subject}.`,
    `${subject} for all of our guests`,
    ...besideTickets.flatMap((words) =>
      affixes.map(({ place, text }) => (place === 'start' ? text + words : words + text)),
    ),
  ];
  const references = ['Refs:', ...findTicketKeywords(messages)].flatMap((keyword) =>
    tickets.map((ticket) => `${keyword} ${ticket}`),
  );
  // A rule may want some line in the body, such as `Why: …`. One trial holds all that it may mean.
  const phrases = [
    ...findWordsInPatterns(context.linter).examples,
    ...messages.flatMap((message) => message.match(/(?<=["'`“「])[^"'`”」\n]+(?=["'`”」])/g) ?? []),
    ...context.linter.sourceWords,
  ];
  const issues = getValue(sample, FIELD.issues);
  return [
    ...[SAMPLE_SIGN_OFF, ...references].map((line) => ({ issues: `${issues}\n${line}`.trim() })),
    { body: SAMPLE_BODY },
    { body: [SAMPLE_BODY, ...new Set(phrases)].join('\n') },
    ...subjects.map((each) => ({ [name]: each })),
  ];
}

async function lintAttempt(context: ProbeContext, sample: Answers): Promise<Attempt | undefined> {
  const report = await lintSample({ ...context, sample });
  // A message that the linter ignores, or cannot split, proves nothing by passing.
  if (!report.parsed || !isSplit(report)) return undefined;
  return { sample, errors: report.ruleProblems.filter(isError) };
}

/** What the rules say of an attempt. The value of the `masked` field is left out where quoted back. */
function describeErrors({ sample, errors }: Attempt, masked?: string): string {
  const text = errors.map(({ rule, message }) => `${rule}: ${message}`).join('\n');
  return masked ? text.replaceAll(getValue(sample, masked), '') : text;
}

function listSteps(context: ProbeContext, from: Attempt): Step[] {
  const fields = listShapeFields(context);
  const reads = from.errors.flatMap((error) => error.reads ?? []);
  const seesAll = reads.includes(FIELD.header) || reads.includes('raw');
  const blamedFields = from.errors
    .map((error) => blame(error, fields))
    .map((field) => (fields.includes(field) ? field : FIELD.subject));
  return fields
    .filter((field) => seesAll || reads.includes(field) || blamedFields.includes(field))
    .toReversed()
    .map((field) => ({ from, field, isBlamed: blamedFields.includes(field) }));
}

function listChanges(context: ProbeContext, { from, field }: Step): SampleChange[] {
  const { sample, errors } = from;
  if (field === FIELD.subject) return listProseVariants(context, sample, errors);
  const { linter, style } = context;
  const type = getValue(sample, FIELD.type);
  const messages = errors.map(({ message }) => message);
  const wordSources = [
    findWordsInRuleValues(linter, type),
    findWordsInErrors(errors),
    findWordsInPatterns(linter),
  ];
  const enumValues = readEnum(linter, field, type);
  const candidates = [
    ...listPatternValues(style, field),
    ...(field === FIELD.type ? USUAL_TYPES.map(({ value }) => value) : ['api']),
    ...wordSources.flatMap(({ examples }) => examples.slice(0, 5)),
    ...listSampleTickets(context, messages),
    ...wordSources.flatMap(({ words }) => words.slice(0, 30)),
    ...linter.sourceWords,
    ...wordSources.flatMap(({ pieces }) => pieces),
  ];
  return [...new Set(enumValues.length > 0 ? enumValues : candidates)]
    .slice(0, MAX_VALUES)
    .map((value) => ({ [field]: value }));
}

/** Takes the next step out of the queue. A field that an error blames goes first. */
function takeStep(steps: Step[]): Step | undefined {
  const index = steps.findIndex(({ isBlamed }) => isBlamed);
  return steps.splice(Math.max(0, index), 1)[0];
}

/**
 * Looks for a sample that the plugins' rules accept. A rule that makes many checks may report only
 * its first fault, and then says nothing about one field until the others are right. So this changes
 * one field at a time, and goes on from each change that makes the rules say something new.
 */
async function searchSamples(context: ProbeContext, start: Attempt): Promise<Answers> {
  const seen = new Set([describeErrors(start)]);
  const steps = listSteps(context, start);
  let [best, trials] = [start, 0];
  for (let step = takeStep(steps); step && trials < MAX_TRIALS; step = takeStep(steps)) {
    const { from, field } = step;
    const changes = listChanges(context, step);
    seen.add(describeErrors(from, field));
    while (changes.length > 0) {
      const attempts = await runInBatches(context, changes.splice(0, BATCH_SIZE), (change) =>
        lintAttempt(context, withFields(from.sample, change)),
      );
      trials += attempts.length;
      for (const each of attempts.filter((tried) => tried !== undefined)) {
        if (each.errors.length === 0) return each.sample;
        if (each.errors.length < best.errors.length) best = each;
        const descriptions = [describeErrors(each), describeErrors(each, field)];
        if (!descriptions.some((text) => seen.has(text))) steps.push(...listSteps(context, each));
        for (const text of descriptions) seen.add(text);
      }
      await context.pause();
    }
  }
  return best.sample;
}

/** The context with a sample that passes as many of the plugins' rules as it can be made to. */
export async function findPassingSample(context: ProbeContext): Promise<ProbeContext> {
  if (!hasPluginRules(context.linter) || !listShapeFields(context).includes(FIELD.subject))
    return context;
  const start = await lintAttempt(context, context.sample);
  if (!start || start.errors.length === 0 || start.errors.some(({ threw }) => threw))
    return context;
  return { ...context, sample: await searchSamples(context, start) };
}
