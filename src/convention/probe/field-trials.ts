import { blame } from '../../lint/blame.ts';
import { headerFields } from '../../lint/context.ts';
import type { Finding, Rules } from '../../lint/configured-linter.ts';
import { getValue, withFields } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { findWordsInErrors, findWordsInRuleValues, readEnum } from './candidates.ts';
import { inBatches, rulesFor, tryValue } from './trial.ts';
import type { ProbeContext, TrialResult } from './trial.ts';
import { listProseVariants } from './variants.ts';

/**
 * A type cannot be judged without a scope that suits it, or the ticket that it needs. Where a rule
 * that can see those objects, this looks for them, and the objection stands only if none is found.
 */
async function tryType(
  context: ProbeContext,
  type: string,
  rules: Rules,
  listed: boolean,
): Promise<TrialResult> {
  const outcome = await tryValue(context, FIELD.type, type, rules);
  const fields = headerFields(context);
  const aboutType = (finding: Finding): boolean =>
    [FIELD.type, 'header'].includes(blame(finding, fields));
  const readsScope = (finding: Finding): boolean =>
    finding.reads?.some((part) => [FIELD.scope, 'header', 'raw'].includes(part)) === true;
  const findings = outcome.findings.filter(
    (each) => aboutType(each) || (!listed && readsScope(each)),
  );
  if (!outcome.fits || findings.length === 0 || !findings.every(readsScope)) {
    return { ...outcome, findings };
  }
  const [fromValues, fromErrors] = [
    findWordsInRuleValues(context.linter, type),
    findWordsInErrors(findings.map(({ message }) => message)),
  ];
  const scopes = [
    ...new Set([...fromValues.words.slice(0, 10), ...fromValues.pieces.slice(0, 10)]),
    ...new Set([...fromErrors.words, ...fromErrors.pieces].slice(0, 40)),
    ...readEnum(context.linter, FIELD.scope, type).slice(0, 10),
    ...(listed ? context.linter.sourceWords.slice(0, 60) : []),
    'zqxv',
    '',
  ];
  const changes = [
    ...(fields.includes(FIELD.scope) ? scopes.map((scope) => ({ scope })) : []),
    ...(listed ? listProseVariants(context, context.sample, findings) : []),
  ];
  const others = await inBatches(context, changes, (change) =>
    tryValue({ ...context, sample: withFields(context.sample, change) }, FIELD.type, type, rules),
  );
  const stands = ({ rule }: Finding): boolean =>
    others.every((other) => !other.fits || other.findings.some((each) => each.rule === rule));
  return { ...outcome, findings: findings.filter(stands) };
}

/** The results of the trials of one field. Each value is linted once. */
export interface ProbeCache {
  /** Lints those of the values that have not been tried yet. */
  readonly run: (values: readonly string[]) => Promise<void>;
  /** Whether a value that was tried adds no error. */
  readonly passes: (value: string) => boolean;
  /** Whether a value that was tried adds neither an error nor a warning. */
  readonly isClean: (value: string) => boolean;
  /** All that the rules have said so far. */
  readonly findings: () => Finding[];
  /** Whether some rule has objected to every value so far, so that its cause is still unclear. */
  readonly isUnsettled: () => boolean;
}

/** Makes an empty cache for a field. `known` holds the values that a config names for it. */
export function createProbeCache(
  context: ProbeContext,
  field: string,
  known: ReadonlySet<string>,
): ProbeCache {
  const rules = rulesFor(context.linter, `${field}-`, 'header-case');
  const inEnum = new Set(readEnum(context.linter, field, getValue(context.sample, FIELD.type)));
  // An enum's own members pass it. Checking each against a long enum would take quadratic time.
  const { [`${field}-enum`]: enumRule, ...lessEnum } = rules;
  const long = enumRule && inEnum.size > 100;
  const outcomes = new Map<string, TrialResult>();
  /** The rules that have objected to every value. Their objection is to another part of the message. */
  let constant: string[] | undefined;
  const fields = headerFields(context);

  const runOne = async (value: string): Promise<void> => {
    const applied = long && inEnum.has(value) ? lessEnum : rules;
    const outcome = await (field === FIELD.type
      ? tryType(context, value, applied, known.has(value))
      : tryValue(context, field, value, applied));
    outcomes.set(value, outcome);
    if (!outcome.fits) return;
    const elsewhere = outcome.findings.filter((each) => blame(each, fields) !== field);
    constant = elsewhere.map(({ rule }) => rule).filter((rule) => constant?.includes(rule) ?? true);
  };
  const listObjections = (value: string): Finding[] | undefined => {
    const outcome = outcomes.get(value);
    return outcome?.fits
      ? outcome.findings.filter(({ rule }) => !constant?.includes(rule))
      : undefined;
  };
  return {
    run: async (values) => {
      await inBatches(
        context,
        [...new Set(values)].filter((value) => !outcomes.has(value)),
        runOne,
      );
    },
    passes: (value) => listObjections(value)?.every(({ level }) => level < 2) ?? false,
    isClean: (value) => listObjections(value)?.length === 0,
    findings: () => [...outcomes.values()].flatMap(({ findings }) => findings),
    isUnsettled: () => constant?.length !== 0,
  };
}
