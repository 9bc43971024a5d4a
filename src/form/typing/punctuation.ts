import { withBreaking } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { formatHeader, isOptional, listFields } from '../../message/header-shape.ts';
import { findFixedPrefix, loosen } from '../../message/loosen.ts';
import type { Style } from '../../message/style.ts';
import { getOwn } from '../../system/get-own.ts';
import { matchesWhole } from '../../text/regexp.ts';
import { focus } from '../focus.ts';
import { isListField } from '../fields.ts';
import { getFocus, withDoc, withPanel } from '../state.ts';
import type { ChoicesPanel, Form } from '../state.ts';

/** A way from one header field to a later one, and what the header has between them. */
export interface Transition {
  readonly to: string;
  readonly separator: string;
}

/** A list field with what has been typed in it. */
type TypedLabel = Pick<ChoicesPanel, 'field' | 'query' | 'separator'>;

/** The punctuation that may still be typed on the way into the focused field. */
export function getSeparator({ doc: { panel } }: Form): string | undefined {
  return 'separator' in panel ? panel.separator : undefined;
}

/**
 * The ways on from a field: to the next one, and past each one that is optional or may be filled
 * in. A field that follows from the type is never typed.
 */
function listTransitions(style: Style, from: string): Transition[] {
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
  const { answers } = form.doc;
  const marked =
    toHalfWidth(character) === '!' ? withDoc(form, { answers: withBreaking(answers, true) }) : form;
  return withPanel(focus(marked, to), { separator });
}

/** Out of habit, people end a type with `: `, also where their header has no colon. */
function findColonTransition(
  style: Style,
  { field, query }: TypedLabel,
  character: string,
): Transition | undefined {
  const endsType =
    toHalfWidth(character) === ':' && field === FIELD.type && style.types.includes(query);
  const transitions = endsType ? listTransitions(style, FIELD.type) : [];
  const next = transitions.find(({ to }) => to === FIELD.subject) ?? transitions.at(-1);
  return next && { to: next.to, separator: ' ' };
}

/** The transition that a character typed in a list field starts, if it starts one. */
export function findTransition(
  style: Style,
  label: TypedLabel,
  character: string,
): Transition | undefined {
  // A bracket that was opened by hand is closed by hand, so `(test:unit)` stays one scope.
  const skippable = label.separator === undefined ? '!)]' : '!';
  const pattern = getOwn(style.patterns, label.field);
  const takesSpaces = !pattern || matchesWhole(pattern, `${label.query} a`);
  const [found] = listTransitions(style, label.field).flatMap(({ to, separator }) => {
    const rest = consume(separator, character, character === ' ' && takesSpaces ? '!' : skippable);
    return rest === undefined ? [] : [{ to, separator: rest }];
  });
  return found ?? findColonTransition(style, label, character);
}

/**
 * Deals with a character typed just after a transition: the rest of the separator is swallowed. Where
 * an optional field's opening bracket does not come, `retype` is true and the next field is focused.
 */
export function finishTransition(form: Form, character: string): { form: Form; retype: boolean } {
  const [name, separator] = [getFocus(form), getSeparator(form) ?? ''];
  const { style } = form.known.convention;
  const rest = consume(separator, character);
  if (rest !== undefined)
    return {
      form: followTransition(form, { to: name, separator: rest }, character),
      retype: false,
    };
  const headerShape = loosen(style.headerShape);
  const [next] = listTransitions(style, name);
  if (
    next &&
    isListField(name) &&
    isOptional(headerShape, name) &&
    /[[(<]$/.test(toHalfWidth(separator))
  ) {
    return { form: followTransition(form, { to: next.to, separator: '' }, ''), retype: true };
  }
  return { form: withPanel(form, { separator: '' }), retype: true };
}

/** Whether a character is the bracket that the shape writes before a field anyway. */
export function isOwnBracket(style: Style, name: string, character: string): boolean {
  const getValue = (each: string): string => (each === name ? '\0' : '');
  const header = formatHeader(style.headerShape, {
    getValue,
    isBreaking: false,
    emoji: '',
  });
  const bracket = toHalfWidth(character);
  const lead = bracket + findFixedPrefix(style.headerShape, name);
  return '([<'.includes(bracket) && toHalfWidth(header).includes(`${lead}\0`);
}
