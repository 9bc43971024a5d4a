import { useEffect, useRef } from 'react';
import type { Dispatch } from 'react';
import { ANY_TEXT } from '../../src/convention/convention.ts';
import { findHighlight, listShownRows } from '../../src/form/list.ts';
import type { Action, Form } from '../../src/form/state.ts';
import { getValue } from '../../src/message/answers.ts';
import { FIELD } from '../../src/message/fields.ts';
import { listFields } from '../../src/message/header-shape.ts';
import { getOwn } from '../../src/text/get-own.ts';
import { useServices } from '../services.ts';
import { useTaskQueue } from './useTaskQueue.ts';

/** Of a long list this many are tried first. The rest are tried once the list is open. */
const FIRST_BATCH = 200;

/** The type that is chosen, or else the one that Enter would choose. */
function findTypeInSight(form: Form): string {
  const chosen = getValue(form.answers, FIELD.type);
  if (chosen !== '' || form.focus !== FIELD.type) return chosen;
  const rows = listShownRows(form);
  return rows[findHighlight(form, rows)]?.value ?? '';
}

/** Asks the linter for the scopes of each type as it comes into sight. */
export function useScopes(form: Form, isReady: boolean, dispatch: Dispatch<Action>): void {
  const { linter } = useServices().project;
  const { convention } = form;
  const asked = useRef({ convention, questions: new Set<string>() });
  const isNeeded = isReady && listFields(convention.style.headerShape).includes(FIELD.scope);
  const type = findTypeInSight(form);
  const wantsAll = form.focus === FIELD.scope && getOwn(form.scopes, type)?.partial === true;
  const most = wantsAll ? undefined : FIRST_BATCH;

  useEffect(() => {
    const question = `${most} ${type}`;
    if (asked.current.convention !== convention)
      asked.current = { convention, questions: new Set() };
    if (!isNeeded || asked.current.questions.has(question)) return;
    asked.current.questions.add(question);
    void linter
      .scopes(type, most)
      // The verdict will tell what is wrong with the linter. Meanwhile the field takes any text.
      .catch(() => ANY_TEXT)
      .then((options) => dispatch({ kind: 'scopes', type, options }));
  }, [isNeeded, convention, type, most, linter, dispatch]);

  // While the rest are being tried, those that match the filter go first.
  const enqueue = useTaskQueue();
  const filter = wantsAll ? form.list.query : '';
  useEffect(() => {
    if (filter === '') return undefined;
    return enqueue(async () =>
      dispatch({ kind: 'scopes', type, options: await linter.scopes(type, FIRST_BATCH, filter) }),
    );
  }, [type, filter, linter, enqueue, dispatch]);
}
