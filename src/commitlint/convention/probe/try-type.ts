// A plugin's rule may judge the type together with the rest of the header. It may refuse
// `deps(api): x` and accept `deps(npm): x`, so one refusal does not prove that `deps` is no type.
import { blame } from '../../verdict/blame.ts';
import { headerFields } from '../../verdict/context.ts';
import type { Finding, Rules } from '../../verdict/configured-linter.ts';
import { withFields } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { findWordsInErrors, findWordsInRuleValues, readEnum } from './candidates.ts';
import { runInBatches, tryValue } from './trial.ts';
import type { ProbeContext, TrialResult } from './trial.ts';
import { listProseVariants } from './variants.ts';

const canSeeScope = ({ reads = [] }: Finding): boolean =>
  reads.some((part) => [FIELD.scope, FIELD.header, 'raw'].includes(part));

/** The scopes that might make a type pass, the likeliest first. The last two are any scope and none. */
function listScopesToTry(
  { linter }: ProbeContext,
  type: string,
  findings: readonly Finding[],
  isNamed: boolean,
): string[] {
  const inValues = findWordsInRuleValues(linter, type);
  const inErrors = findWordsInErrors(findings.map(({ message }) => message));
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
 * Asks the linter about a type, and drops each finding that goes away with some other scope. A type
 * that a config names (`isNamed`) is also tried with other subjects and footers, such as a ticket.
 */
export async function tryType(
  context: ProbeContext,
  type: string,
  rules: Rules,
  isNamed: boolean,
): Promise<TrialResult> {
  const result = await tryValue(context, FIELD.type, type, rules);
  const fields = headerFields(context);
  const blamesType = (finding: Finding): boolean =>
    [FIELD.type, 'header'].includes(blame(finding, fields));
  // A word that no config names is only a candidate, so a complaint about its scope counts too.
  const findings = result.findings.filter(
    (finding) => blamesType(finding) || (!isNamed && canSeeScope(finding)),
  );
  if (!result.fits || findings.length === 0 || !findings.every(canSeeScope))
    return { ...result, findings };

  const scopes = fields.includes(FIELD.scope)
    ? listScopesToTry(context, type, findings, isNamed)
    : [];
  const changes = [
    ...scopes.map((scope) => ({ scope })),
    ...(isNamed ? listProseVariants(context, context.sample, findings) : []),
  ];
  const retries = await runInBatches(context, changes, (change) =>
    tryValue({ ...context, sample: withFields(context.sample, change) }, FIELD.type, type, rules),
  );
  const goesAway = ({ rule }: Finding): boolean =>
    retries.some((retry) => retry.fits && retry.findings.every((each) => each.rule !== rule));
  return { ...result, findings: findings.filter((finding) => !goesAway(finding)) };
}
