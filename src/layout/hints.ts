import { marksOnSpace } from '../form/list-keys.ts';
import { entersCommit } from '../form/press.ts';
import type { Form } from '../form/state.ts';
import { getValue } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import type { KeyLabel, Row } from './rows.ts';

/** Plans the bottom line: the keys that work in the focused field, the most important first. */
export function planKeyHints(form: Form, hasFix: boolean): Row {
  const inBody = form.focus === FIELD.body && getValue(form.answers, FIELD.body) !== '';
  const hints: (readonly [KeyLabel, string] | false)[] = [
    inBody ? ['next', 'next'] : ['enter', entersCommit(form) ? 'commit' : 'next'],
    ['^S', 'commit'],
    hasFix && ['^R', 'fix'],
    form.focus === FIELD.scope && marksOnSpace(form) && ['space', 'mark'],
    form.drafts.length > 0 && ['^N', 'next draft'],
    form.escape !== undefined && ['escape', form.escape],
    ['previous', 'back'],
    ['^O', 'editor'],
    ['help', 'help'],
  ];
  return { kind: 'keys', hints: hints.filter((hint) => hint !== false) };
}
