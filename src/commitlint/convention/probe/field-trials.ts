import { blame } from '../../verdict/blame.ts';
import { headerFields } from '../../verdict/context.ts';
import type { Finding } from '../../verdict/configured-linter.ts';
import { getValue } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { readEnum } from './candidates.ts';
import { runInBatches, selectRules, tryValue } from './trial.ts';
import type { ProbeContext, TrialResult } from './trial.ts';
import { tryType } from './try-type.ts';

/** A member of a longer enum is not checked against that enum, which would take quadratic time. */
const MAX_CHECKED_ENUM = 100;

/** The results of trying values in one field. Each value is linted once. */
export interface FieldTrials {
  /** Lints those of the values that have not been tried yet. */
  readonly run: (values: readonly string[]) => Promise<void>;
  /** Whether a value that was tried adds no error. */
  readonly passes: (value: string) => boolean;
  /** Whether a value that was tried adds neither an error nor a warning. */
  readonly isClean: (value: string) => boolean;
  /** All that the rules have said so far. */
  readonly listFindings: () => Finding[];
  /** Whether a later trial may still show that a finding which is ignored now depends on this field. */
  readonly mayChange: () => boolean;
}

/** Starts the trials of a field. `namedValues` are those that a config names for it. */
export function createFieldTrials(
  context: ProbeContext,
  field: string,
  namedValues: ReadonlySet<string>,
): FieldTrials {
  const fields = headerFields(context);
  const allRules = selectRules(context.linter, `${field}-`, 'header-case');
  const { [`${field}-enum`]: enumRule, ...otherRules } = allRules;
  const enumValues = new Set(readEnum(context.linter, field, getValue(context.sample, FIELD.type)));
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
    unrelatedRules = result.findings
      .filter((finding) => blame(finding, fields) !== field)
      .map(({ rule }) => rule)
      .filter((rule) => unrelatedRules?.includes(rule) ?? true);
  };
  /** Undefined for a value that was not tried, or with which the header no longer splits. */
  const listOwnFindings = (value: string): Finding[] | undefined => {
    const result = results.get(value);
    return result?.fits
      ? result.findings.filter(({ rule }) => !unrelatedRules?.includes(rule))
      : undefined;
  };
  return {
    async run(values) {
      const newValues = [...new Set(values)].filter((value) => !results.has(value));
      await runInBatches(context, newValues, runTrial);
    },
    passes: (value) => listOwnFindings(value)?.every(({ level }) => level < 2) ?? false,
    isClean: (value) => listOwnFindings(value)?.length === 0,
    listFindings: () => [...results.values()].flatMap(({ findings }) => findings),
    mayChange: () => unrelatedRules?.length !== 0,
  };
}
