import { getValue, withFields } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import { compose } from '../../message/compose.ts';
import { BELOW_HEADER, FIELD } from '../../message/fields.ts';
import { writeHeader } from '../../message/header.ts';
import { blame } from '../verdict/blame.ts';
import { listShapeFields } from '../verdict/context.ts';
import { probeScopes } from './probe/field-options.ts';
import { runInBatches } from './probe/trial.ts';
import type { ProbeContext } from './probe/trial.ts';

/** The sample with its subject in each case and length that a rule may want, and with a stop. */
function listSubjectVariants(sample: Answers): Answers[] {
  const subject = getValue(sample, FIELD.subject);
  const texts = [
    subject,
    subject.replace(/the | page/g, ''),
    subject.replace('page', 'page for all of our guests'),
  ]
    .flatMap((text) => [
      text,
      text.replace(/^./, (first) => first.toUpperCase()),
      text.replace(/\b./g, (first) => first.toUpperCase()),
      text.toUpperCase(),
    ])
    .flatMap((text) => [text, `${text}.`]);
  return subject === '' ? [sample] : texts.map((text) => withFields(sample, { subject: text }));
}

/** The sample's header, changed until no rule objects to it, or as few as possible. */
export async function findExample(
  probe: ProbeContext,
): Promise<{ header: string; passes: boolean }> {
  const { linter, style, sample } = probe;
  const fields = listShapeFields(probe);
  const tryOut = async (answers: Answers): Promise<{ answers: Answers; faults: string[] }> => {
    const { ruleProblems } = await linter.lint(`${compose(answers, style)}\n`);
    const blamedFields = ruleProblems.map((ruleProblem) => blame(ruleProblem, fields));
    return { answers, faults: blamedFields.filter((field) => !BELOW_HEADER.includes(field)) };
  };
  let best = await tryOut(sample);
  const improve = async (variants: readonly Answers[]): Promise<void> => {
    for (const trial of await runInBatches(probe, variants, tryOut))
      if (trial.faults.length < best.faults.length) best = trial;
  };
  if (best.faults.includes(FIELD.scope)) {
    const { choices, example } = await probeScopes(probe, getValue(sample, FIELD.type), 10);
    const scopes = [...choices.slice(0, 2).map(({ value }) => value), 'api', 'API', example ?? ''];
    await improve(scopes.map((scope) => withFields(sample, { scope })));
  }
  if (best.faults.length > 0) await improve(listSubjectVariants(best.answers));
  return { header: writeHeader(best.answers, style), passes: best.faults.length === 0 };
}
