import { getValue, withFields } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { blame } from '../../verdict/blame.ts';
import type { RuleProblem, Rules } from '../../verdict/configured-linter.ts';
import { listShapeFields } from '../../verdict/context.ts';
import {
  findWordsInErrors,
  findWordsInRuleValues,
  listPatternValues,
  readEnum,
} from './candidates.ts';
import { listProseVariants } from './find-passing-sample.ts';
import { runInBatches, selectRules, tryValue } from './trial.ts';
import type { ProbeContext, TrialResult } from './trial.ts';
import { LEVEL } from '../../verdict/verdict.ts';

/** A member of a longer enum is not checked against that enum, which would take quadratic time. */
const MAX_CHECKED_ENUM = 100;

/** The results of trying values in one field. Each value is linted once. */
export interface FieldTrials {
  /** The values that a prompt config, an enum rule or the header's pattern names for the field. */
  readonly namedValues: ReadonlySet<string>;
  /** Whether an enum rule refuses every value that it does not list. */
  readonly isClosedByEnum: boolean;
  /** Lints those of the values that have not been tried yet. */
  readonly run: (values: readonly string[]) => Promise<void>;
  /** Whether a value that was tried adds no error. */
  readonly passes: (value: string) => boolean;
  /** Whether a value that was tried adds neither an error nor a warning. */
  readonly isClean: (value: string) => boolean;
  /** All that the rules have said so far. */
  readonly listProblems: () => RuleProblem[];
  /** Whether a later trial may still show that a problem which is ignored now depends on this field. */
  readonly mayChange: () => boolean;
}

const canSeeScope = ({ reads = [] }: RuleProblem): boolean =>
  reads.some((part) => [FIELD.scope, FIELD.header, 'raw'].includes(part));

/** The scopes that might make a type pass, the likeliest first. The last two are any scope and none. */
function listScopesToTry(
  { linter }: ProbeContext,
  type: string,
  ruleProblems: readonly RuleProblem[],
  isNamed: boolean,
): string[] {
  const inValues = findWordsInRuleValues(linter, type);
  const inErrors = findWordsInErrors(ruleProblems);
  return [
    ...new Set([...inValues.words.slice(0, 10), ...inValues.pieces.slice(0, 10)]),
    ...new Set([...inErrors.words, ...inErrors.pieces].slice(0, 40)),
    ...readEnum(linter, FIELD.scope, type).slice(0, 10),
    ...(isNamed ? linter.sourceWords.slice(0, 60) : []),
    'zqxv',
    '',
  ];
}

/**
 * Asks the linter about a type, and drops each problem that goes away with some other scope: a rule
 * may refuse `deps(api): x` and accept `deps(npm): x`, and then `deps` is a type. A type that a
 * config names (`isNamed`) is also tried with other subjects and footers, such as a ticket.
 */
async function tryType(
  context: ProbeContext,
  type: string,
  rules: Rules,
  isNamed: boolean,
): Promise<TrialResult> {
  const result = await tryValue(context, FIELD.type, type, rules);
  const fields = listShapeFields(context);
  const blamesType = (ruleProblem: RuleProblem): boolean =>
    [FIELD.type, 'header'].includes(blame(ruleProblem, fields));
  // A word that no config names is only a candidate, so a complaint about its scope counts too.
  const ruleProblems = result.ruleProblems.filter(
    (ruleProblem) => blamesType(ruleProblem) || (!isNamed && canSeeScope(ruleProblem)),
  );
  if (!result.fits || ruleProblems.length === 0 || !ruleProblems.every(canSeeScope))
    return { ...result, ruleProblems };

  const scopes = fields.includes(FIELD.scope)
    ? listScopesToTry(context, type, ruleProblems, isNamed)
    : [];
  const changes = [
    ...scopes.map((scope) => ({ scope })),
    ...(isNamed ? listProseVariants(context, context.sample, ruleProblems) : []),
  ];
  const retries = await runInBatches(context, changes, (change) =>
    tryValue({ ...context, sample: withFields(context.sample, change) }, FIELD.type, type, rules),
  );
  const goesAway = ({ rule }: RuleProblem): boolean =>
    retries.some((retry) => retry.fits && retry.ruleProblems.every((each) => each.rule !== rule));
  return { ...result, ruleProblems: ruleProblems.filter((ruleProblem) => !goesAway(ruleProblem)) };
}

/** Starts the trials of a field. `listed` holds the values that the prompt config has for it. */
export function createFieldTrials(
  context: ProbeContext,
  field: string,
  listed: readonly string[],
): FieldTrials {
  const allRules = selectRules(context.linter, `${field}-`, 'header-case');
  const { [`${field}-enum`]: enumRule, ...otherRules } = allRules;
  const enumValues = new Set(readEnum(context.linter, field, getValue(context.sample, FIELD.type)));
  const namedValues = new Set([
    ...listed,
    ...enumValues,
    ...listPatternValues(context.style, field),
  ]);
  const hasLongEnum = enumRule && enumValues.size > MAX_CHECKED_ENUM;
  const results = new Map<string, TrialResult>();
  /**
   * The rules that have blamed another field in every trial so far, and so count against no value.
   * A rule that wants a ticket in the subject refuses the sample whatever its scope is.
   */
  let unrelatedRules: string[] | undefined;

  const runTrial = async (value: string): Promise<void> => {
    const rules = hasLongEnum && enumValues.has(value) ? otherRules : allRules;
    const result = await (field === FIELD.type
      ? tryType(context, value, rules, namedValues.has(value))
      : tryValue(context, field, value, rules));
    results.set(value, result);
    if (!result.fits) return;
    unrelatedRules = result.ruleProblems
      .filter((ruleProblem) => blame(ruleProblem, listShapeFields(context)) !== field)
      .map(({ rule }) => rule)
      .filter((rule) => unrelatedRules?.includes(rule) ?? true);
  };
  /** Undefined for a value that was not tried, or with which the header no longer splits. */
  const listOwnProblems = (value: string): RuleProblem[] | undefined => {
    const result = results.get(value);
    return result?.fits
      ? result.ruleProblems.filter(({ rule }) => !unrelatedRules?.includes(rule))
      : undefined;
  };
  return {
    namedValues,
    isClosedByEnum: enumValues.size > 0 && enumRule?.[0] === 2,
    async run(values) {
      const newValues = [...new Set(values)].filter((value) => !results.has(value));
      await runInBatches(context, newValues, runTrial);
    },
    passes: (value) => listOwnProblems(value)?.every(({ level }) => level < LEVEL.error) ?? false,
    isClean: (value) => listOwnProblems(value)?.length === 0,
    listProblems: () => [...results.values()].flatMap(({ ruleProblems }) => ruleProblems),
    mayChange: () => unrelatedRules?.length !== 0,
  };
}
