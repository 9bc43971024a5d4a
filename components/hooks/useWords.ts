import { useEffect, useRef } from 'react';
import type { Dispatch } from 'react';
import { listSelectedFiles } from '../../src/form/files/list.ts';
import type { Action, Form } from '../../src/form/state.ts';
import { completesWords } from '../../src/form/typing/word-offer.ts';
import { createFileFilter } from '../../src/suggest/diff-lines.ts';
import type { Suggester } from '../../src/suggest/suggester.ts';
import { collectWords } from '../../src/suggest/words.ts';
import { inSlices } from '../../src/system/slices.ts';
import { useServices } from '../services.ts';
import { useTaskQueue } from './useTaskQueue.ts';

const MOST_FILES = 100;
const MOST_FILES_CONSIDERED = 500;

/** Collects the words that Subject and Body complete, once the files of the commit are chosen. */
export function useWords(
  form: Form,
  suggester: Suggester | undefined,
  dispatch: Dispatch<Action>,
): void {
  const enqueue = useTaskQueue();
  const { changes } = useServices();
  const { snapshot, selection } = form;
  const selected = listSelectedFiles(form);
  const readFor = useRef<unknown>(undefined);
  const isNeeded = form.convention.completion && completesWords(form.focus) && snapshot?.isComplete;

  useEffect(() => {
    if (!suggester || !isNeeded || !snapshot || readFor.current === selected) return undefined;
    return enqueue(async () => {
      readFor.current = selected;
      const considered = selected.slice(0, MOST_FILES_CONSIDERED).map(({ path }) => path);
      // Secret and generated files give no words.
      const paths = considered.filter(createFileFilter()).slice(0, MOST_FILES);
      const [diff, history] = await Promise.all([
        changes.readDiffStart(snapshot, selection, paths),
        suggester.listSubjects(),
      ]);
      const words = await inSlices(collectWords({ diff, paths, history }));
      dispatch({ kind: 'facts', facts: { words } });
    });
  }, [suggester, isNeeded, selected, snapshot, selection, changes, enqueue, dispatch]);
}
