import { isPlainSentence } from '../commitlint/convention/sentence.ts';
import { CO_AUTHOR_RULE } from '../commitlint/verdict/co-authors.ts';
import { LEVEL, mergeAlike } from '../commitlint/verdict/verdict.ts';
import type { Fix, Problem, Verdict, Advice } from '../commitlint/verdict/verdict.ts';
import { getValue, withFields, withoutRequiredTexts } from '../message/answers.ts';
import { compose } from '../message/compose.ts';
import { FIELD } from '../message/fields.ts';
import { memoizeLast } from '../system/memoize.ts';
import { isListField, listHeaderFields } from './fields.ts';
import { findFileProblems } from './files/summary.ts';
import { findFixupTarget, getMessage } from './fixup.ts';
import { awaitsFirstGuess } from './guess.ts';
import { takeHighlightedScope } from './panels/choices.ts';
import { findReply, isAnswered } from './questions/question.ts';
import type { Question, ReleaseReply } from './questions/question.ts';
import { getFocus, readField } from './state.ts';
import type { Form } from './state.ts';

/** The question of what the linter says of the message on the screen. */
export function askForVerdict(form: Form): Question<'verdict'> {
  const message = form.doc.fixup ? findFixupTarget(form) : form.doc.answers;
  const key = [form.known.convention, message];
  return { kind: 'verdict', key, changes: 'form', answers: getMessage(form) };
}

/** The verdict on the message on the screen, once the linter has given it. */
export function findCurrentVerdict(form: Form): Verdict | undefined {
  return isAnswered(form, askForVerdict(form)) ? findReply(form, 'verdict')?.value : undefined;
}

/** Several parts of one frame ask for it, and a long body takes time to wrap. */
const composeOnce = memoizeLast(compose);

/** The message as it would be committed. */
export function formatPreview(shown: Form): string {
  const form = takeHighlightedScope(shown);
  const { style, formatted } = form.known.convention;
  const verdict = formatted ? findReply(form, 'verdict')?.value : findCurrentVerdict(form);
  return verdict?.text ?? composeOnce(getMessage(form), style, form.setup.cleanupOptions);
}

/** The preview on the screen. It has a gap where a type is still to be guessed. */
export function formatShownPreview(form: Form): string {
  if (!awaitsFirstGuess(form, FIELD.type) || form.doc.fixup) return formatPreview(form);
  const answers = withFields(form.doc.answers, { [FIELD.type]: form.setup.symbols.ellipsis });
  return compose(answers, form.known.convention.style, form.setup.cleanupOptions);
}

/** Whether the message says enough for a release to be named. */
export function hasSubject(form: Form): boolean {
  const message = getMessage(form);
  const isWritten = [FIELD.subject, FIELD.header].some((name) => getValue(message, name) !== '');
  return isWritten && !awaitsFirstGuess(form, FIELD.type);
}

/** What the release tool said of the message, or of the one before the last keys. */
export function findRelease(form: Form): ReleaseReply | undefined {
  return hasSubject(form) ? findReply(form, 'release')?.value : undefined;
}

/** The advice that blocks nothing, from the verdict and from the release tool. */
function listWarnings(form: Form): Advice[] {
  return [
    ...(findReply(form, 'verdict')?.value.warnings ?? []),
    ...(findRelease(form)?.warnings ?? []),
  ];
}

/** The problems worth showing: a field that has not been reached yet is not at fault. */
export function listVisibleProblems(form: Form): Problem[] {
  const { visited, refused } = form.progress;
  const judged = findReply(form, 'verdict');
  const inFiles = findFileProblems(form);
  if (!judged || form.setup.fixup === 'given') return inFiles;
  const { problems } = judged.value;
  if (form.doc.fixup)
    return [
      ...inFiles,
      ...(refused ? problems : []).map((each) => ({ ...each, field: FIELD.commit })),
    ];
  const [focus, header] = [getFocus(form), listHeaderFields(form)];
  const shows = ({ field, rule, broken }: Problem): boolean => {
    if (broken || field === FIELD.commit) return true;
    // A header whose type is still to be guessed breaks rules that the whole one will not.
    if (awaitsFirstGuess(form, FIELD.type) && header.includes(field)) return false;
    if (refused) return true;
    // A name is not at fault while it is being typed.
    if (rule === CO_AUTHOR_RULE) return focus !== field;
    // Nor is a half-typed word in a list, which may yet become a sentence.
    if (field === focus && isListField(field) && readField(form, FIELD.subject) === '')
      return false;
    // By the answers that were judged: a late "may not be empty" must not flash under new text.
    if (getValue(judged.answers, field) !== '') return readField(form, field) !== '';
    if (field === FIELD.breaking && form.doc.answers.isBreaking) return true;
    if (readField(form, field) !== '') return false;
    // An empty field of the header has been passed over once a later one has text, or has been left.
    const later = header.includes(field) ? header.slice(header.indexOf(field) + 1) : [];
    const typed = withoutRequiredTexts(form.doc.answers);
    if (later.some((name) => getValue(typed, name) !== '')) return true;
    return field !== focus && [field, ...later].some((name) => visited.includes(name));
  };
  const advice = listWarnings(form).map((warning): Problem => ({
    ...warning,
    level: LEVEL.warning,
  }));
  return [...inFiles, ...mergeAlike([...problems.filter(shows), ...advice])];
}

/**
 * The fix for Ctrl-R: the focused field's, or else the first that shows. The screen keeps the
 * `latest` one while the linter works, but only a `current` one is about this very text.
 */
export function findOfferedFix(form: Form, age: 'latest' | 'current' = 'latest'): Fix | undefined {
  const verdict = age === 'current' ? findCurrentVerdict(form) : findReply(form, 'verdict')?.value;
  if (!verdict || form.doc.fixup) return undefined;
  const faulty = new Set(listVisibleProblems(form).map(({ field }) => field));
  const hasRelease = age === 'latest' || findReply(form, 'release')?.verdict === verdict;
  const warnings = hasRelease ? listWarnings(form) : (verdict.warnings ?? []);
  const fixes = [...verdict.fixes, ...warnings.flatMap(({ fix }) => fix ?? [])].filter(
    ({ field }) => faulty.has(field),
  );
  const lacksType =
    faulty.has(FIELD.type) && isPlainSentence(form.doc.answers, form.known.convention);
  const guessed = lacksType ? findReply(form, 'guessed-fix')?.value : undefined;
  return guessed ?? fixes.find(({ field }) => field === getFocus(form)) ?? fixes[0];
}
