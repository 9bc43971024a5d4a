import { selectsOnSpace } from '../form/list-keys.ts';
import { entersCommit } from '../form/press.ts';
import type { Form } from '../form/state.ts';
import { findWordOffer } from '../form/word-offer.ts';
import { getValue } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import type { KeyLabel, Row } from './rows.ts';

function listFileHints(form: Form): (readonly [KeyLabel, string] | false)[] {
  const editable = form.files?.editable === true;
  return [
    editable && ['space', 'mark'],
    ['enter', 'next'],
    ['^G', 'diff'],
    editable && ['^P', 'pick hunks'],
    ['^S', 'commit'],
    ['help', 'help'],
  ];
}

/** Plans the bottom line: the keys that work in the focused field, the most important first. */
export function planKeyHints(form: Form, hasFix: boolean): Row {
  if (form.focus === FIELD.files)
    return { kind: 'keys', hints: listFileHints(form).filter((hint) => hint !== false) };
  const inBody = form.focus === FIELD.body && getValue(form.answers, FIELD.body) !== '';
  const hints: (readonly [KeyLabel, string] | false)[] = [
    inBody ? ['next', 'next'] : ['enter', entersCommit(form) ? 'commit' : 'next'],
    ['^S', 'commit'],
    findWordOffer(form) !== undefined && ['right', 'complete'],
    hasFix && ['^R', 'fix'],
    form.focus === FIELD.scope && selectsOnSpace(form) && ['space', 'mark'],
    form.drafts.length > 0 && ['^N', 'next draft'],
    form.escape !== undefined && ['escape', form.escape],
    ['previous', 'back'],
    ['^O', 'editor'],
    ['help', 'help'],
  ];
  return { kind: 'keys', hints: hints.filter((hint) => hint !== false) };
}
