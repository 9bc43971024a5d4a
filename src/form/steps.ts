import { ANY_TEXT } from '../convention/convention.ts';
import type { FieldOptions } from '../convention/convention.ts';
import { getValue } from '../message/answers.ts';
import { BELOW_HEADER, FIELD } from '../message/fields.ts';
import { isFreeLine } from '../message/header.ts';
import { isOptional, listFields } from '../message/header-shape.ts';
import { getOwn } from '../text/get-own.ts';
import type { Form } from './state.ts';

const FILTERED_FIELDS: readonly string[] = [FIELD.files, FIELD.fixup];
const OTHER_FIELDS = [
  ...FILTERED_FIELDS,
  FIELD.subject,
  FIELD.header,
  FIELD.commit,
  ...BELOW_HEADER,
];

/** The header's fields, for this message. */
export function listHeaderFields({ answers, convention: { style } }: Form): string[] {
  return isFreeLine(answers, style) ? [FIELD.header] : listFields(style.headerShape);
}

/** Whether a field is chosen from a list, which may have no rows. The rest are plain text. */
export function isListField(name: string): boolean {
  return !OTHER_FIELDS.includes(name);
}

/** Whether a field may hold several lines. */
export function isMultiline(name: string): boolean {
  return BELOW_HEADER.some((each) => each === name);
}

/** The text that typing goes into: the focused list's filter, or the focused field's own text. */
export function getInput({ focus, list, answers }: Form): string {
  return isListField(focus) || FILTERED_FIELDS.includes(focus)
    ? list.query
    : getValue(answers, focus);
}

/** What a list field takes. Undefined while the linter has not said. */
export function getFieldOptions(form: Form, name: string): FieldOptions | undefined {
  if (name === FIELD.scope) return getOwn(form.scopes, getValue(form.answers, FIELD.type));
  return getOwn(form.convention.fieldOptions, name) ?? (form.started ? ANY_TEXT : undefined);
}

/** The name under which a field's suggestions are kept. */
export function listName(form: Form, name: string): string {
  return name === FIELD.scope ? `scope:${getValue(form.answers, FIELD.type)}` : name;
}

function isInUse(form: Form, name: string): boolean {
  return (
    form.focus === name ||
    getValue(form.answers, name) !== '' ||
    (name === FIELD.breaking && form.answers.isBreaking === true) ||
    (form.verdict?.problems.some(({ field, level }) => field === name && level === 2) === true &&
      (form.attempted || isMultiline(name)))
  );
}

function isLeftOut(form: Form, name: string): boolean {
  const { needs, formOptions } = form.convention;
  const need = isListField(name) ? getFieldOptions(form, name)?.need : getOwn(needs, name);
  if (name === FIELD.commit || need === 'required') return false;
  if (need === 'forbidden' && name !== FIELD.scope && name !== FIELD.breaking) return true;
  if (
    name === FIELD.breaking &&
    need === 'forbidden' &&
    form.convention.style.exclamation === 'never'
  )
    return true;
  return formOptions.skip?.includes(name) === true;
}

/** The fields that the form shows, top to bottom. One that holds text is never left out. */
export function listVisibleFields(form: Form): string[] {
  if (form.fixup) return [FIELD.files, ...(form.fixup.isGiven ? [] : [FIELD.fixup]), FIELD.commit];
  const extras = form.convention.style.extras.map(({ name }) => name);
  const all = [
    ...listHeaderFields(form),
    FIELD.body,
    ...extras,
    FIELD.breaking,
    FIELD.issues,
    FIELD.commit,
  ];
  const shown = all.filter((name) => !isLeftOut(form, name) || isInUse(form, name));
  return form.snapshot ? [FIELD.files, ...shown] : shown;
}

/** Whether Enter and Tab pass over a field, because the chosen type has no use for it. */
export function isPassedOver(form: Form, name: string): boolean {
  if (isInUse(form, name)) return false;
  const { breakingTypes, skipScopeWithoutChoices } = form.convention.formOptions;
  const type = getValue(form.answers, FIELD.type);
  if (name === FIELD.breaking) return type !== '' && breakingTypes?.includes(type) === false;
  const options = name === FIELD.scope ? getFieldOptions(form, name) : undefined;
  if (!options || options.need === 'required') return false;
  return (
    options.need === 'forbidden' ||
    (skipScopeWithoutChoices === true && options.choices.length === 0)
  );
}

/** Whether a field's value follows from the type, so that going forward never stops on it. */
export function followsType({ convention, answers }: Form, name: string): boolean {
  const values = getOwn(convention.style.valuesByType, name);
  const type = getValue(answers, FIELD.type);
  return values !== undefined && (type === '' || getOwn(values, type) !== undefined);
}

/** Whether a new form opens past a field: it follows from the type, or is a rare prefix such as `Revert`. */
export function isSkippedAtStart(form: Form, name: string): boolean {
  const { headerShape, valuesByType } = form.convention.style;
  if (getOwn(valuesByType, name)) return true;
  const fields = listFields(headerShape);
  const options = getOwn(form.convention.fieldOptions, name);
  return (
    fields.indexOf(name) < fields.indexOf(FIELD.type) &&
    isOptional(headerShape, name) &&
    options?.need === 'optional' &&
    !options.custom
  );
}
