// Which fields the form has, and what each one takes.
import { ANY_TEXT } from '../commitlint/convention/convention.ts';
import type { FieldOptions } from '../commitlint/convention/convention.ts';
import { getValue, withoutRequiredTexts } from '../message/answers.ts';
import { BELOW_HEADER, FIELD } from '../message/fields.ts';
import { isOptional, listFields } from '../message/header-shape.ts';
import { isFreeLine } from '../message/header.ts';
import { getOwn } from '../system/get-own.ts';
import { memoizeLast } from '../system/memoize.ts';
import { getFilter } from './list.ts';
import { findReply } from './questions/question.ts';
import { getFocus, isIn, isStarted, readField } from './state.ts';
import type { Form, Panel } from './state.ts';
import type { TextBuffer } from './typing/buffer.ts';
import { LEVEL } from '../commitlint/verdict/verdict.ts';

const PANEL_KINDS = new Map<string, Panel['kind']>([
  [FIELD.files, 'files'],
  [FIELD.fixup, 'commits'],
  [FIELD.reuse, 'commits'],
  [FIELD.commit, 'confirm'],
  ...[FIELD.subject, FIELD.header, ...BELOW_HEADER].map((name) => [name, 'text'] as const),
]);

/** The kind of panel that a field opens. A field of the project's own is chosen from a list. */
export const getPanelKind = (name: string): Panel['kind'] => PANEL_KINDS.get(name) ?? 'choices';

/** Whether a field is chosen from a list, which may have no rows. */
export const isListField = (name: string): boolean => getPanelKind(name) === 'choices';

/** Whether a field may hold several lines. */
export const isMultiline = (name: string): boolean => BELOW_HEADER.includes(name);

/** The header's fields, for this message. */
export function listHeaderFields({ doc, known }: Form): string[] {
  const { style } = known.convention;
  return isFreeLine(doc.answers, style) ? [FIELD.header] : listFields(style.headerShape);
}

/** The text that typing goes into: the focused list's filter, or the focused field's own text. */
export function getBuffer(form: Form): TextBuffer {
  const { panel } = form.doc;
  if (!('cursor' in panel)) return { text: '', cursor: 0 };
  return panel.kind === 'text'
    ? { text: readField(form, panel.field), cursor: panel.cursor }
    : getFilter(panel);
}

/** What the user has typed in the focused field. A text that the form filled in may come at any moment. */
export function getTypedText(form: Form): string {
  if (!isIn(form, 'text')) return getBuffer(form).text;
  return getValue(withoutRequiredTexts(form.doc.answers), getFocus(form));
}

/** Whether the user is at work in the focused list, and has left its field empty so far. */
export function isBeingEmptied(form: Form): boolean {
  return (
    isIn(form, 'choices') &&
    form.doc.panel.fixedRanking !== undefined &&
    readField(form, getFocus(form)) === ''
  );
}

/** A long list of scopes comes in parts: its start, the matches of a filter, and at last all of it. */
export const nameScopesTopic = (part: 'first' | 'matches' | 'all', type: string): string =>
  `${part} ${type}`;

const joinScopes = memoizeLast((first: FieldOptions, matches: FieldOptions): FieldOptions => {
  const values = new Set(first.choices.map(({ value }) => value));
  const more = matches.choices.filter(({ value }) => !values.has(value));
  return { ...first, choices: [...first.choices, ...more] };
});

/** The scopes of a type, as far as the linter has said. */
export function findScopes(form: Form, type: string): FieldOptions | undefined {
  const [first, matches, all] = (['first', 'matches', 'all'] as const).map((part) => {
    const reply = findReply(form, 'scopes', nameScopesTopic(part, type));
    return reply?.key[0] === form.known.convention ? reply.value : undefined;
  });
  return all ?? (first && matches ? joinScopes(first, matches) : first);
}

/** What a list field takes. Undefined while the linter has not said. */
export function getFieldOptions(form: Form, name: string): FieldOptions | undefined {
  if (name === FIELD.scope) return findScopes(form, readField(form, FIELD.type));
  return (
    getOwn(form.known.convention.fieldOptions, name) ?? (isStarted(form) ? ANY_TEXT : undefined)
  );
}

/** Whether a field holds text or an error, and so must be within reach whatever the config says. */
function isInUse(form: Form, name: string): boolean {
  const problems = findReply(form, 'verdict')?.value.problems ?? [];
  return (
    readField(form, name) !== '' ||
    (name === FIELD.breaking && form.doc.answers.isBreaking === true) ||
    (problems.some(({ field, level }) => field === name && level === LEVEL.error) &&
      (form.progress.refused !== undefined || isMultiline(name)))
  );
}

/** Whether the form has no row for a field, since the rules forbid it or the config skips it. */
export function isLeftOut(form: Form, name: string): boolean {
  const { needs, formOptions, style } = form.known.convention;
  const need = isListField(name) ? getFieldOptions(form, name)?.need : getOwn(needs, name);
  if (name === FIELD.commit || need === 'required' || isInUse(form, name)) return false;
  // Another type may take a scope, and Breaking also sets the `!`.
  const hasUse = name === FIELD.scope || (name === FIELD.breaking && style.exclamation !== 'never');
  return (need === 'forbidden' && !hasUse) || formOptions.skip?.includes(name) === true;
}

/** The fields that the form shows, top to bottom. */
export function listVisibleFields(form: Form): string[] {
  if (form.setup.fixup === 'given') return [FIELD.files, FIELD.commit];
  if (form.doc.fixup) return [FIELD.files, FIELD.fixup, FIELD.commit];
  const extras = form.known.convention.style.extras.map(({ name }) => name);
  const ofMessage = [
    ...listHeaderFields(form),
    FIELD.body,
    ...extras,
    FIELD.breaking,
    FIELD.issues,
  ];
  const shown = ofMessage.filter((name) => name === getFocus(form) || !isLeftOut(form, name));
  // A hook cannot always tell what git commits, and must not say "none" then.
  const { canPick, files } = form.known.snapshot;
  const above = [FIELD.files, FIELD.reuse].filter(
    (name) => name === getFocus(form) || (name === FIELD.files && (canPick || files.length > 0)),
  );
  return [...above, ...shown, FIELD.commit];
}

/** Whether Enter and Tab pass over a field, because the chosen type has no use for it. */
export function isPassedOver(form: Form, name: string): boolean {
  if (isInUse(form, name)) return false;
  const { breakingTypes, skipScopeWithoutChoices } = form.known.convention.formOptions;
  const type = readField(form, FIELD.type);
  if (name === FIELD.breaking) return type !== '' && breakingTypes?.includes(type) === false;
  const options = name === FIELD.scope ? getFieldOptions(form, name) : undefined;
  if (!options || options.need === 'required') return false;
  return (
    options.need === 'forbidden' ||
    (skipScopeWithoutChoices === true && options.choices.length === 0)
  );
}

/** Whether a field's value follows from the type, so that going forward never stops on it. */
export function followsType(form: Form, name: string): boolean {
  const values = getOwn(form.known.convention.style.valuesByType, name);
  const type = readField(form, FIELD.type);
  return values !== undefined && (type === '' || getOwn(values, type) !== undefined);
}

/** Whether a new form opens past a field: it follows from the type, or is a rare prefix such as `Revert`. */
export function isSkippedAtStart({ known: { convention } }: Form, name: string): boolean {
  const { headerShape, valuesByType } = convention.style;
  if (getOwn(valuesByType, name)) return true;
  const fields = listFields(headerShape);
  const options = getOwn(convention.fieldOptions, name);
  return (
    fields.indexOf(name) < fields.indexOf(FIELD.type) &&
    isOptional(headerShape, name) &&
    options?.need === 'optional' &&
    !options.custom
  );
}
