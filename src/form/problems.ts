import { isPlainSentence } from '../convention/sentence.ts';
import { CO_AUTHOR_RULE } from '../lint/co-authors.ts';
import { mergeAlike } from '../lint/verdict.ts';
import type { Fix, Problem, Warning } from '../lint/verdict.ts';
import { getValue, sameAnswers, withFields } from '../message/answers.ts';
import { compose } from '../message/compose.ts';
import { FIELD } from '../message/fields.ts';
import { memoizeLast } from '../text/memoize.ts';
import { findFileProblems } from './files/summary.ts';
import { awaitsFirstGuess } from './guess.ts';
import { takeHighlightedScope } from './typing/list-keys.ts';
import type { Form } from './state.ts';
import { isListField, listHeaderFields } from './steps.ts';

/** Whether the verdict is about the answers on the screen. */
export function isJudged({ verdict, answers }: Form): boolean {
  return verdict !== undefined && sameAnswers(verdict.answers, answers);
}

/** Several parts of one frame ask for it, and a long body takes time to wrap. */
const composed = memoizeLast(compose);

/** The message as it would be committed. */
export function formatPreview(shown: Form): string {
  const form = takeHighlightedScope(shown);
  const { verdict, convention, answers, cleanupOptions } = form;
  if (verdict && (convention.formatted || isJudged(form))) return verdict.text;
  return composed(answers, convention.style, cleanupOptions);
}

/** The preview on the screen. It has a gap where a type is still to be guessed. */
export function formatShownPreview(form: Form, gap: string): string {
  if (!awaitsFirstGuess(form, FIELD.type)) return formatPreview(form);
  const answers = withFields(form.answers, { [FIELD.type]: gap });
  return compose(answers, form.convention.style, form.cleanupOptions);
}

/** The advice that blocks nothing, from the verdict and from the release tool. */
function listWarnings({ verdict, release }: Form): Warning[] {
  return [...(verdict?.warnings ?? []), ...(release?.warnings ?? [])];
}

/** The problems worth showing: a field that has not been reached yet is not at fault. */
export function visibleProblems(form: Form): Problem[] {
  const { verdict, answers, attempted, visited, focus } = form;
  const inFiles = findFileProblems(form);
  if (!verdict || form.fixup?.isGiven) return inFiles;
  if (form.fixup)
    return [
      ...inFiles,
      ...(attempted ? verdict.problems : []).map((each) => ({ ...each, field: FIELD.commit })),
    ];
  const header = listHeaderFields(form);
  const shows = ({ field, rule, broken }: Problem): boolean => {
    if (attempted || broken || field === FIELD.commit) return true;
    // A name is not at fault while it is being typed.
    if (rule === CO_AUTHOR_RULE) return focus !== field;
    // Nor is a half-typed word in a list, which may yet become a sentence.
    if (field === focus && isListField(field) && getValue(answers, FIELD.subject) === '')
      return false;
    // By the answers that were judged: a late "may not be empty" must not flash under new text.
    if (getValue(verdict.answers, field) !== '') return getValue(answers, field) !== '';
    if (field === FIELD.breaking && answers.isBreaking) return true;
    if (getValue(answers, field) !== '' || field === focus) return false;
    return (
      visited.includes(field) ||
      (header.includes(field) &&
        header.slice(header.indexOf(field)).some((name) => visited.includes(name)))
    );
  };
  const advice = listWarnings(form).map((warning): Problem => ({ ...warning, level: 1 }));
  return [...inFiles, ...mergeAlike([...verdict.problems.filter(shows), ...advice])];
}

/** The fix that Ctrl-R applies: the focused field's, or else the first that shows. */
export function offeredFix(form: Form): Fix | undefined {
  const faulty = new Set(visibleProblems(form).map(({ field }) => field));
  const repairs = form.verdict?.fixes ?? [];
  const warnings = listWarnings(form);
  const fixes = [...repairs, ...warnings.flatMap(({ fix }) => fix ?? [])].filter(({ field }) =>
    faulty.has(field),
  );
  const lacksType = faulty.has(FIELD.type) && isPlainSentence(form.answers, form.convention);
  const guessed = lacksType ? form.guessedFix?.fix : undefined;
  return guessed ?? fixes.find(({ field }) => field === form.focus) ?? fixes[0];
}
