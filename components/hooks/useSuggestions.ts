import { useCallback, useEffect, useRef } from 'react';
import type { Dispatch } from 'react';
import type { Suggested } from '../../src/convention/convention.ts';
import type { Action, Form } from '../../src/form/state.ts';
import { getValue } from '../../src/message/answers.ts';
import { FIELD } from '../../src/message/fields.ts';
import type { Suggester } from '../../src/suggest/suggester.ts';
import { findChangedPaths } from './useChanges.ts';
import { useTaskQueue } from './useTaskQueue.ts';

/** Keeps the form's lists ranked for its files and its subject. */
export function useSuggestions(
  form: Form,
  suggester: Suggester | undefined,
  dispatch: Dispatch<Action>,
): void {
  const { scopes, convention } = form;
  const change = findChangedPaths(form);
  const subject = getValue(form.answers, FIELD.subject);
  const enqueue = useTaskQueue();
  const enqueueOnce = useTaskQueue();

  // Most keys change no ranking, and then nothing needs to be drawn again.
  const sent = useRef(new Map<string, string>());
  const send = useCallback(
    async (list: string, found: Promise<readonly Suggested[]>): Promise<void> => {
      const items = await found;
      const summary = JSON.stringify(items.map(({ value, reason }) => [value, reason]));
      if (summary === (sent.current.get(list) ?? '[]')) return;
      sent.current.set(list, summary);
      dispatch({ kind: 'suggested', list, items });
    },
    [dispatch],
  );

  // Tickets, issues and co-authors depend on neither the files nor the subject.
  useEffect(() => {
    if (!suggester) return undefined;
    return enqueueOnce(async () => {
      const fields = Object.keys(convention.fieldOptions).filter((name) => name !== FIELD.type);
      const authors = suggester.listAuthors();
      await Promise.all([
        ...fields.map((field) => send(field, suggester.listTickets(field))),
        send(FIELD.issues, suggester.listIssues()),
        send(
          'authors',
          authors.then((all) => all.map((value) => ({ value, reason: '' }))),
        ),
      ]);
    });
  }, [suggester, convention, send, enqueueOnce]);

  useEffect(() => {
    if (!suggester) return undefined;
    return enqueue(async () => {
      await Promise.all([
        send(FIELD.type, suggester.rankTypes(change, subject)),
        ...Object.entries(scopes).map(([type, options]) =>
          send(`scope:${type}`, suggester.rankScopes(change, subject, type, options)),
        ),
      ]);
    });
  }, [suggester, change, subject, scopes, send, enqueue]);
}
