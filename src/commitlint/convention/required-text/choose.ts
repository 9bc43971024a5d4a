import { getValue, NO_ANSWERS, withFields } from '../../../message/answers.ts';
import type { Answers, RequiredText } from '../../../message/answers.ts';
import { compose } from '../../../message/compose.ts';
import { FIELD } from '../../../message/fields.ts';
import { followType } from '../../../message/follow-type.ts';
import { isOptional, listFields } from '../../../message/header-shape.ts';
import { isFreeLine } from '../../../message/header.ts';
import { withRequiredText } from '../../../message/required-text.ts';
import type { Style } from '../../../message/style.ts';
import { getOwn } from '../../../system/get-own.ts';
import { blame } from '../../verdict/blame.ts';
import { isSplit, pickRules } from '../../verdict/configured-linter.ts';
import type { RuleProblem, Rules } from '../../verdict/configured-linter.ts';
import { listShapeFields } from '../../verdict/context.ts';
import type { FixContext } from '../../verdict/find-fixes.ts';
import { selectRules } from '../probe/trial.ts';
import type { Affix } from '../ticket-forms.ts';
import { LEVEL } from '../../verdict/verdict.ts';

/**
 * A required text to try. `control` is an ordinary text for the same place. Where that satisfies a rule as
 * well, the rule wants any text there, and the required text would be a guess.
 */
export interface Candidate extends Affix {
  readonly control?: string;
}

/** Stands for the error of a header that lacks a part of its shape, which no rule may report. */
const SHAPE_ERROR: RuleProblem = { rule: 'header shape', level: LEVEL.error, message: '' };
/** commitlint's own rules that may want a ticket or a sign-off in the footer. */
export const FOOTER_RULES = ['signed-off-by', 'trailer-exists', 'references-empty'];

/** The fields that the header's shape cannot do without, and that are still empty. */
function listMissingFields(answers: Answers, style: Style): string[] {
  const fields = isFreeLine(answers, style) ? [] : listFields(style.headerShape);
  return fields.filter((name) => !getValue(answers, name) && !isOptional(style.headerShape, name));
}

/** The answers with the sample's value in each missing field but one. Some follow from the type. */
function padAnswers({ style, sample }: FixContext, answers: Answers, except: string): Answers {
  const missingFields = listMissingFields(answers, style).filter((name) => name !== except);
  const pad = (given: Answers, name: string): Answers =>
    withFields(given, { [name]: getValue(given, name) || getValue(sample, name) });
  const typeAnswers = missingFields.includes(FIELD.type) ? pad(answers, FIELD.type) : answers;
  return missingFields.reduce(pad, followType(NO_ANSWERS, typeAnswers, style));
}

/** What some rules say of the answers. Warnings count too, since a required text should clear them. */
async function listErrors(
  context: FixContext,
  answers: Answers,
  rules: Rules,
): Promise<RuleProblem[]> {
  const { linter, style, cleanupOptions, prompt } = context;
  const text = compose(answers, style, cleanupOptions);
  if (text.trim() === '') return [];
  const report = await linter.lint(`${text}\n`, { rules, comment: cleanupOptions.comment });
  const lacksPart = prompt.headerShape
    ? listMissingFields(answers, style).some((name) => !getOwn(style.fallbacks, name))
    : !isSplit(report);
  return [
    ...report.ruleProblems,
    ...(lacksPart && !isFreeLine(answers, style) ? [SHAPE_ERROR] : []),
  ];
}

/** The first candidate that clears an error which its control does not, and that no rule objects to. */
export async function chooseRequiredText(
  context: FixContext,
  answers: Answers,
  { kind, field }: Pick<RequiredText, 'kind' | 'field'>,
  listCandidates: (messages: readonly string[]) => Candidate[],
): Promise<RequiredText | undefined> {
  const base = padAnswers(context, answers, field);
  const suspects = selectRules(context.linter, 'scope-empty', ...FOOTER_RULES);
  const errors = await listErrors(context, base, suspects);
  const failing = errors.map(({ rule }) => rule);
  if (failing.length === 0 || errors.some(({ threw }) => threw)) return undefined;
  const rules = pickRules(context.linter, failing);
  const listCleared = async ({ text, place }: Affix): Promise<string[]> => {
    const answersWithText = withRequiredText(base, { kind, field, text, place });
    const remainingErrors = await listErrors(context, answersWithText, rules);
    // A header that no longer splits has no parts for the rules to object to.
    if (remainingErrors.includes(SHAPE_ERROR) && place !== 'line') return [];
    return failing.filter((rule) => !remainingErrors.some((error) => error.rule === rule));
  };
  const candidates = listCandidates(errors.map(({ message }) => message));
  const clearedRules = await Promise.all(candidates.map(listCleared));
  for (const [index, { text, place, control }] of candidates.entries()) {
    if (!clearedRules[index]?.length) continue;
    const requiredText = { kind, field, text, place };
    const byControl = control === undefined ? [] : await listCleared({ text: control, place });
    const isNeeded = clearedRules[index].some((rule) => !byControl.includes(rule));
    if (isNeeded && !(await isRefused(context, base, requiredText))) return requiredText;
  }
  return undefined;
}

/** Whether a required text brings a new error to its own field. A header that gets too long can be shortened. */
async function isRefused(
  context: FixContext,
  base: Answers,
  requiredText: RequiredText,
): Promise<boolean> {
  const rules = selectRules(context.linter, `${requiredText.field}-`, 'header-');
  const [before, after] = await Promise.all([
    listErrors(context, base, rules),
    listErrors(context, withRequiredText(base, requiredText), rules),
  ]);
  return after.some(
    (error) =>
      !before.some(({ rule }) => rule === error.rule) &&
      !error.rule.endsWith('-length') &&
      blame(error, listShapeFields(context)) === requiredText.field,
  );
}
