import { withBreaking } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { formatHeader, isOptional, listFields } from '../../message/header-shape.ts';
import { findFixedPrefix, loosen } from '../../message/loosen.ts';
import { getOwn } from '../../text/get-own.ts';
import { matchesWhole } from '../../text/regexp.ts';
import { focus } from '../focus.ts';
import type { Form } from '../state.ts';
import { isListField } from '../steps.ts';

/** A way from one header field to a later one, and what the header has between them. */
export interface Transition {
  readonly to: string;
  readonly separator: string;
}

/**
 * The ways on from a field: to the next one, and past each one that is optional or may be filled
 * in. A field that follows from the type is never typed.
 */
function listTransitions({ convention: { style } }: Form, from: string): Transition[] {
  const headerShape = loosen(style.headerShape);
  const names = listFields(headerShape).filter(
    (name) => name === from || !getOwn(style.valuesByType, name),
  );
  const later = names.includes(from) ? names.slice(names.indexOf(from) + 1) : [];
  const firmAt = later.findIndex((name) => !isOptional(headerShape, name));
  return later.slice(0, firmAt < 0 ? undefined : firmAt + 1).map((to) => {
    const getValue = (name: string): string => ([from, to].includes(name) ? '\0' : '');
    return {
      to,
      separator:
        formatHeader(headerShape, { getValue, isBreaking: true, emoji: '' }).split('\0')[1] ?? '',
    };
  });
}

/** Punctuation from a Chinese or Japanese keyboard, such as `：` and `（`, as its ASCII twin. */
export function toHalfWidth(text: string): string {
  return text
    .replace(/[\u3000！＃（）：［］，]/g, (sign) => sign.normalize('NFKC'))
    .replace(/[【】]/g, (sign) => (sign === '【' ? '[' : ']'));
}

/** What is left of a separator once a character of it is typed; undefined if it is not next. */
function consume(separator: string, character: string, skippable = '!'): string | undefined {
  const at = toHalfWidth(separator).indexOf(toHalfWidth(character));
  const next =
    at >= 0 && [...toHalfWidth(separator.slice(0, at))].every((each) => skippable.includes(each));
  return next ? separator.slice(at + character.length) : undefined;
}

/** Moves the focus along a transition. A typed `!` marks the commit as breaking. */
export function followTransition(
  form: Form,
  { to, separator }: Transition,
  character: string,
): Form {
  const answers = toHalfWidth(character) === '!' ? withBreaking(form.answers, true) : form.answers;
  return { ...focus({ ...form, answers }, to), separator };
}

/** Out of habit, people end a type with `: `, also where their header has no colon. */
function findColonTransition(form: Form, character: string): Transition | undefined {
  const endsType =
    toHalfWidth(character) === ':' &&
    form.focus === FIELD.type &&
    form.convention.style.types.includes(form.list.query);
  const transitions = endsType ? listTransitions(form, FIELD.type) : [];
  const next = transitions.find(({ to }) => to === FIELD.subject) ?? transitions.at(-1);
  return next && { to: next.to, separator: ' ' };
}

/** The transition that a character typed in a list field starts, if it starts one. */
export function findTransition(form: Form, character: string): Transition | undefined {
  // A bracket that was opened by hand is closed by hand, so `(test:unit)` stays one scope.
  const skippable = form.separator === undefined ? '!)]' : '!';
  const pattern = getOwn(form.convention.style.patterns, form.focus);
  const takesSpaces = !pattern || matchesWhole(pattern, `${form.list.query} a`);
  const [found] = listTransitions(form, form.focus).flatMap(({ to, separator }) => {
    const rest = consume(separator, character, character === ' ' && takesSpaces ? '!' : skippable);
    return rest === undefined ? [] : [{ to, separator: rest }];
  });
  return found ?? findColonTransition(form, character);
}

/**
 * Deals with a character typed just after a transition: the rest of the separator is swallowed. Where
 * an optional field's opening bracket does not come, `retype` is true and the next field is focused.
 */
export function finishTransition(form: Form, character: string): { form: Form; retype: boolean } {
  const { separator = '', focus: name, convention } = form;
  const rest = consume(separator, character);
  if (rest !== undefined)
    return {
      form: followTransition(form, { to: name, separator: rest }, character),
      retype: false,
    };
  const headerShape = loosen(convention.style.headerShape);
  const [next] = listTransitions(form, name);
  if (
    next &&
    isListField(name) &&
    isOptional(headerShape, name) &&
    /[[(<]$/.test(toHalfWidth(separator))
  ) {
    return { form: followTransition(form, { to: next.to, separator: '' }, ''), retype: true };
  }
  return { form: { ...form, separator: '' }, retype: true };
}

/** Whether a character is the bracket that the shape writes before the focused field anyway. */
export function isOwnBracket({ convention, focus: name }: Form, character: string): boolean {
  const getValue = (each: string): string => (each === name ? '\0' : '');
  const header = formatHeader(convention.style.headerShape, {
    getValue,
    isBreaking: false,
    emoji: '',
  });
  const bracket = toHalfWidth(character);
  const lead = bracket + findFixedPrefix(convention.style.headerShape, name);
  return '([<'.includes(bracket) && toHalfWidth(header).includes(`${lead}\0`);
}
