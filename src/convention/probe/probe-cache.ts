import { getValue, withFields } from '../../message/answers.ts';
import { blame } from '../../lint/blame.ts';
import { readEnum, findWordsInErrors, findWordsInRuleValues } from './candidates.ts';
import type { Finding, Rules } from '../../lint/linter.ts';
import { headerFields, inBatches, rulesFor, tryValue } from './trial.ts';
import type { ProbeContext, TrialResult } from './trial.ts';

/**
 * A type cannot be judged without a scope that suits it. Where a rule that reads both objects,
 * this looks for such a scope, and the objection stands only if none is found.
 */
async function tryType(
  context: ProbeContext,
  type: string,
  rules: Rules,
  listed: boolean,
): Promise<TrialResult> {
  const outcome = await tryValue(context, 'type', type, rules);
  const fields = headerFields(context);
  const aboutType = (finding: Finding): boolean =>
    ['type', 'header'].includes(blame(finding, fields));
  const readsScope = (finding: Finding): boolean =>
    finding.reads?.some((part) => ['scope', 'header', 'raw'].includes(part)) === true;
  const findings = outcome.findings.filter(
    (each) => aboutType(each) || (!listed && readsScope(each)),
  );
  if (
    !outcome.fits ||
    !fields.includes('scope') ||
    findings.length === 0 ||
    !findings.every(readsScope)
  ) {
    return { ...outcome, findings };
  }
  const [fromValues, fromErrors] = [
    findWordsInRuleValues(context.linter, type),
    findWordsInErrors(findings.map(({ message }) => message)),
  ];
  const scopes = [
    ...new Set([...fromValues.words.slice(0, 10), ...fromValues.pieces.slice(0, 10)]),
    ...new Set([...fromErrors.words, ...fromErrors.pieces].slice(0, 40)),
    ...readEnum(context.linter, 'scope', type).slice(0, 10),
    'zqxv',
  ];
  const others = await inBatches(context, scopes, (scope) =>
    tryValue({ ...context, sample: withFields(context.sample, { scope }) }, 'type', type, rules),
  );
  const stands = ({ rule }: Finding): boolean =>
    others.every((other) => !other.fits || other.findings.some((each) => each.rule === rule));
  return { ...outcome, findings: findings.filter(stands) };
}

/** Tries values in one field, each once, and judges them against all that it has seen. */
export function createProbeCache(
  context: ProbeContext,
  field: string,
  known: ReadonlySet<string>,
): {
  run: (values: readonly string[]) => Promise<void>;
  objections: (value: string) => Finding[] | undefined;
  findings: () => Finding[];
  unsettled: () => boolean;
} {
  const rules = rulesFor(context.linter, `${field}-`, 'header-case');
  const inEnum = new Set(readEnum(context.linter, field, getValue(context.sample, 'type')));
  // An enum's own members pass it, and asking would cost time by the square of its length.
  const { [`${field}-enum`]: enumRule, ...lessEnum } = rules;
  const long = enumRule && inEnum.size > 100;
  const outcomes = new Map<string, TrialResult>();
  /** Rules that object whatever the value is, and so object to something else. */
  let constant: string[] | undefined;
  const fields = headerFields(context);

  const runOne = async (value: string): Promise<void> => {
    const applied = long && inEnum.has(value) ? lessEnum : rules;
    const outcome = await (field === 'type'
      ? tryType(context, value, applied, known.has(value))
      : tryValue(context, field, value, applied));
    outcomes.set(value, outcome);
    if (!outcome.fits) return;
    const elsewhere = outcome.findings.filter((each) => blame(each, fields) !== field);
    constant = elsewhere.map(({ rule }) => rule).filter((rule) => constant?.includes(rule) ?? true);
  };
  return {
    run: async (values) => {
      await inBatches(
        context,
        [...new Set(values)].filter((value) => !outcomes.has(value)),
        runOne,
      );
    },
    objections: (value) => {
      const outcome = outcomes.get(value);
      return outcome?.fits
        ? outcome.findings.filter(({ rule }) => !constant?.includes(rule))
        : undefined;
    },
    findings: () => [...outcomes.values()].flatMap(({ findings }) => findings),
    unsettled: () => constant?.length !== 0,
  };
}
