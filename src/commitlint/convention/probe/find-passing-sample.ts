import { blame } from '../../verdict/blame.ts';
import { headerFields } from '../../verdict/context.ts';
import { isSplit } from '../../verdict/configured-linter.ts';
import type { Finding } from '../../verdict/configured-linter.ts';
import { getValue, withFields } from '../../../message/answers.ts';
import type { Answers } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { listMatches } from '../../../message/pattern/examples.ts';
import { USUAL_TYPES } from '../../../message/type-names.ts';
import { getOwn } from '../../../system/get-own.ts';
import {
  findWordsInErrors,
  findWordsInPatterns,
  findWordsInRuleValues,
  readEnum,
} from './candidates.ts';
import { runInBatches, lintSample, selectRules } from './trial.ts';
import type { ProbeContext } from './trial.ts';
import { listProseVariants, listSampleTickets } from './variants.ts';
import type { SampleChange } from './variants.ts';

/** The search gives up after about this many lint calls. */
const MAX_TRIALS = 800;
const MAX_VALUES = 100;
const BATCH_SIZE = 32;

/** A sample, and the errors that the plugins' rules find in it. */
interface Attempt {
  readonly sample: Answers;
  readonly errors: readonly Finding[];
}

/** One field of an attempt that is still to be varied. The subject stands for all free text. */
interface Step {
  readonly from: Attempt;
  readonly field: string;
  readonly isBlamed: boolean;
}

async function lintAttempt(context: ProbeContext, sample: Answers): Promise<Attempt | undefined> {
  const report = await lintSample({ ...context, sample }, {}, selectRules(context.linter));
  // A message that the linter ignores, or cannot split, proves nothing by passing.
  if (!report.parsed || !isSplit(report)) return undefined;
  return { sample, errors: report.findings.filter(({ level }) => level === 2) };
}

/** What the rules say of an attempt. The values of `masked` fields are left out where quoted back. */
function describeErrors({ sample, errors }: Attempt, masked: readonly string[] = []): string {
  return masked
    .map((name) => getValue(sample, name))
    .filter((value) => value !== '')
    .reduce(
      (text, value) => text.replaceAll(value, ''),
      errors.map(({ rule, message }) => `${rule}: ${message}`).join('\n'),
    );
}

function listSteps(context: ProbeContext, from: Attempt): Step[] {
  const fields = headerFields(context);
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

function listChanges(
  context: ProbeContext,
  { from: { sample, errors }, field }: Step,
): SampleChange[] {
  if (field === FIELD.subject) return listProseVariants(context, sample, errors);
  const { linter, style } = context;
  const type = getValue(sample, FIELD.type);
  const messages = errors.map(({ message }) => message);
  const pattern = getOwn(style.patterns, field);
  const wordSources = [
    findWordsInRuleValues(linter, type),
    findWordsInErrors(messages),
    findWordsInPatterns(linter),
  ];
  const enumValues = readEnum(linter, field, type);
  const candidates = [
    ...(pattern ? listMatches(pattern) : []),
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
    seen.add(describeErrors(from, [field]));
    while (changes.length > 0) {
      const attempts = await runInBatches(context, changes.splice(0, BATCH_SIZE), (change) =>
        lintAttempt(context, withFields(from.sample, change)),
      );
      trials += attempts.length;
      for (const each of attempts.filter((tried) => tried !== undefined)) {
        if (each.errors.length === 0) return each.sample;
        if (each.errors.length < best.errors.length) best = each;
        const descriptions = [describeErrors(each), describeErrors(each, [field])];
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
  const hasPlugins = Object.keys(selectRules(context.linter)).length > 0;
  if (!hasPlugins || !headerFields(context).includes(FIELD.subject)) return context;
  const start = await lintAttempt(context, context.sample);
  if (!start || start.errors.length === 0 || start.errors.some(({ threw }) => threw))
    return context;
  return { ...context, sample: await searchSamples(context, start) };
}
