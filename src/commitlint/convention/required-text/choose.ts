import { blame } from '../../verdict/blame.ts';
import { isSplit } from '../../verdict/configured-linter.ts';
import type { Finding } from '../../verdict/configured-linter.ts';
import { getValue, withFields } from '../../../message/answers.ts';
import type { Answers, RequiredText } from '../../../message/answers.ts';
import { compose } from '../../../message/compose.ts';
import { FIELD } from '../../../message/fields.ts';
import { withRequiredText } from '../../../message/required-text.ts';
import { followType } from '../../../message/follow-type.ts';
import { isFreeLine } from '../../../message/header.ts';
import { isOptional, listFields } from '../../../message/header-shape.ts';
import type { CleanupOptions } from '../../../message/cleanup-options.ts';
import { getOwn } from '../../../system/get-own.ts';
import { selectRules } from '../probe/trial.ts';
import type { ProbeContext } from '../probe/trial.ts';

/** What trying out required texts needs. */
export interface RequiredTextContext extends ProbeContext {
  readonly cleanupOptions: CleanupOptions;
}

/**
 * A required text to try. `control` is an ordinary text for the same place. Where that satisfies a rule as
 * well, the rule wants any text there, and the required text would be a guess.
 */
export interface Candidate extends RequiredText {
  readonly control?: string;
}

/** Stands for the error of a header that lacks a part of its shape, which no rule may report. */
const SHAPE_ERROR: Finding = { rule: 'header shape', level: 2, message: '' };
const FOOTER_RULES = ['signed-off-by', 'trailer-exists', 'references-empty'];

/** The answers with the sample's value in each required field that is still empty, but for one. */
function padAnswers(
  { style, sample }: RequiredTextContext,
  answers: Answers,
  except: string,
): Answers {
  const emptyFields = isFreeLine(answers, style)
    ? []
    : listFields(style.headerShape).filter(
        (name) =>
          name !== except && getValue(answers, name) === '' && !isOptional(style.headerShape, name),
      );
  const values = Object.fromEntries(emptyFields.map((name) => [name, getValue(sample, name)]));
  const typeAnswers = withFields(
    answers,
    emptyFields.includes(FIELD.type) ? { type: values.type ?? '' } : {},
  );
  const filledAnswers = followType({ fields: {} }, typeAnswers, style);
  const rest = emptyFields.filter((name) => getValue(filledAnswers, name) === '');
  return withFields(
    filledAnswers,
    Object.fromEntries(rest.map((name) => [name, values[name] ?? ''])),
  );
}

/** What some rules say of the answers. Warnings count too, since a required text should clear them. */
async function listErrors(
  context: RequiredTextContext,
  answers: Answers,
  only: readonly string[],
): Promise<Finding[]> {
  const { linter, style, cleanupOptions, prompt } = context;
  const rules = Object.fromEntries(
    Object.entries(linter.rules).filter(([name]) => only.includes(name)),
  );
  const text = compose(answers, style, cleanupOptions);
  if (text.trim() === '') return [];
  const report = await linter.lint(`${text}\n`, { rules, comment: cleanupOptions.comment });
  const lacksPart = prompt.headerShape
    ? listFields(style.headerShape).some(
        (name) =>
          !getValue(answers, name) &&
          !isOptional(style.headerShape, name) &&
          !getOwn(style.fallbacks, name),
      )
    : !isSplit(report);
  return [...report.findings, ...(lacksPart && !isFreeLine(answers, style) ? [SHAPE_ERROR] : [])];
}

/** The first candidate that clears an error which its control does not, and that no rule objects to. */
export async function chooseRequiredText(
  context: RequiredTextContext,
  answers: Answers,
  field: string,
  listCandidates: (messages: readonly string[]) => Candidate[],
): Promise<RequiredText | undefined> {
  const base = padAnswers(context, answers, field);
  const suspects = Object.keys(selectRules(context.linter, 'scope-empty', ...FOOTER_RULES));
  const errors = await listErrors(context, base, suspects);
  const failing = errors.map(({ rule }) => rule);
  if (failing.length === 0 || errors.some(({ threw }) => threw)) return undefined;
  const listCleared = async (requiredText: RequiredText): Promise<string[]> => {
    const remainingErrors = await listErrors(
      context,
      withRequiredText(base, requiredText),
      failing,
    );
    // A header that no longer splits has no parts for the rules to object to.
    if (remainingErrors.includes(SHAPE_ERROR) && requiredText.place !== 'line') return [];
    return failing.filter((rule) => !remainingErrors.some((error) => error.rule === rule));
  };
  const candidates = listCandidates(errors.map(({ message }) => message));
  const clearedRules = await Promise.all(candidates.map(listCleared));
  for (const [index, { control, ...requiredText }] of candidates.entries()) {
    if (!clearedRules[index]?.length) continue;
    const byControl =
      control === undefined ? [] : await listCleared({ ...requiredText, text: control });
    const isNeeded = clearedRules[index].some((rule) => !byControl.includes(rule));
    if (isNeeded && !(await isRefused(context, base, requiredText))) return requiredText;
  }
  return undefined;
}

/** Whether a required text brings a new error to its own field. A header that gets too long can be shortened. */
async function isRefused(
  context: RequiredTextContext,
  base: Answers,
  requiredText: RequiredText,
): Promise<boolean> {
  const rules = Object.keys(selectRules(context.linter, `${requiredText.field}-`, 'header-'));
  const [before, after] = await Promise.all([
    listErrors(context, base, rules),
    listErrors(context, withRequiredText(base, requiredText), rules),
  ]);
  return after.some(
    (error) =>
      !before.some(({ rule }) => rule === error.rule) &&
      !error.rule.endsWith('-length') &&
      blame(error, listFields(context.style.headerShape)) === requiredText.field,
  );
}
