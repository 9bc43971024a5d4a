import { blame } from '../../lint/blame.ts';
import { isSplit } from '../../lint/linter.ts';
import type { Finding } from '../../lint/linter.ts';
import { getValue, withFields } from '../../message/answers.ts';
import type { Answers, Fill } from '../../message/answers.ts';
import { compose } from '../../message/compose.ts';
import { FIELD } from '../../message/fields.ts';
import { withFill } from '../../message/fills.ts';
import { followType } from '../../message/follow-type.ts';
import { isFreeLine } from '../../message/header.ts';
import { isOptional, listFields } from '../../message/layout.ts';
import type { CommitPipeline } from '../../message/pipeline.ts';
import { own } from '../../text/own.ts';
import { rulesFor } from '../probe/trial.ts';
import type { ProbeContext } from '../probe/trial.ts';

/** What trying out fills needs. */
export interface FillContext extends ProbeContext {
  readonly pipeline: CommitPipeline;
}

/**
 * A fill to try. `control` is an ordinary text for the same place. Where that satisfies a rule as
 * well, the rule wants any text there, and the fill would be a guess.
 */
export interface Candidate extends Fill {
  readonly control?: string;
}

/** Stands for the error of a header that lacks a part of its layout, which no rule may report. */
const SHAPE: Finding = { rule: 'header shape', level: 2, message: '' };
const FOOTER_RULES = ['signed-off-by', 'trailer-exists', 'references-empty'];

/** The answers with the sample's value in each required field that is still empty, but for one. */
function padAnswers({ style, sample }: FillContext, answers: Answers, except: string): Answers {
  const blank = isFreeLine(answers, style)
    ? []
    : listFields(style.layout).filter(
        (name) =>
          name !== except && getValue(answers, name) === '' && !isOptional(style.layout, name),
      );
  const values = Object.fromEntries(blank.map((name) => [name, getValue(sample, name)]));
  const typed = withFields(answers, blank.includes(FIELD.type) ? { type: values.type ?? '' } : {});
  const followed = followType({ fields: {} }, typed, style);
  const rest = blank.filter((name) => getValue(followed, name) === '');
  return withFields(followed, Object.fromEntries(rest.map((name) => [name, values[name] ?? ''])));
}

async function listErrors(
  context: FillContext,
  answers: Answers,
  only: readonly string[],
): Promise<Finding[]> {
  const { linter, style, pipeline, prompt } = context;
  const rules = Object.fromEntries(
    Object.entries(linter.rules).filter(([name]) => only.includes(name)),
  );
  const text = compose(answers, style, pipeline);
  if (text.trim() === '') return [];
  const report = await linter.lint(`${text}\n`, { rules, comment: pipeline.comment });
  const lacksPart = prompt.layout
    ? listFields(style.layout).some(
        (name) =>
          !getValue(answers, name) &&
          !isOptional(style.layout, name) &&
          !own(style.fallbacks, name),
      )
    : !isSplit(report);
  return [
    ...report.findings.filter(({ level }) => level === 2),
    ...(lacksPart && !isFreeLine(answers, style) ? [SHAPE] : []),
  ];
}

/** The first candidate that clears an error which its control does not, and that no rule objects to. */
export async function chooseFill(
  context: FillContext,
  answers: Answers,
  field: string,
  listCandidates: (messages: readonly string[]) => Candidate[],
): Promise<Fill | undefined> {
  const base = padAnswers(context, answers, field);
  const suspects = Object.keys(rulesFor(context.linter, 'scope-empty', ...FOOTER_RULES));
  const errors = await listErrors(context, base, suspects);
  const failing = errors.map(({ rule }) => rule);
  if (failing.length === 0 || errors.some(({ threw }) => threw)) return undefined;
  const listCleared = async (fill: Fill): Promise<string[]> => {
    const left = await listErrors(context, withFill(base, fill), failing);
    // A header that no longer splits has no parts for the rules to object to.
    if (left.includes(SHAPE) && fill.place !== 'line') return [];
    return failing.filter((rule) => !left.some((error) => error.rule === rule));
  };
  const candidates = listCandidates(errors.map(({ message }) => message));
  const cleared = await Promise.all(candidates.map(listCleared));
  for (const [index, { control, ...fill }] of candidates.entries()) {
    if (!cleared[index]?.length) continue;
    const byControl = control === undefined ? [] : await listCleared({ ...fill, text: control });
    const isNeeded = cleared[index].some((rule) => !byControl.includes(rule));
    if (isNeeded && !(await isRefused(context, base, fill))) return fill;
  }
  return undefined;
}

/** Whether a fill brings a new error to its own field. A header that gets too long can be shortened. */
async function isRefused(context: FillContext, base: Answers, fill: Fill): Promise<boolean> {
  const rules = Object.keys(rulesFor(context.linter, `${fill.field}-`, 'header-'));
  const [before, after] = await Promise.all([
    listErrors(context, base, rules),
    listErrors(context, withFill(base, fill), rules),
  ]);
  return after.some(
    (error) =>
      !before.some(({ rule }) => rule === error.rule) &&
      !error.rule.endsWith('-length') &&
      blame(error, listFields(context.style.layout)) === fill.field,
  );
}
