import { useEffect, useRef } from 'react';
import type { Dispatch } from 'react';
import type { ChangedFile } from '../../src/changes/changed-file.ts';
import { listSelectedFiles } from '../../src/form/files.ts';
import type { Action, Form } from '../../src/form/state.ts';
import { completesWords } from '../../src/form/word-offer.ts';
import type { Change } from '../../src/git/change.ts';
import { readDiffStart, readNewFilesAsDiff } from '../../src/git/diff.ts';
import { createFileFilter } from '../../src/suggest/diff-lines.ts';
import type { Suggester } from '../../src/suggest/suggester.ts';
import { collectWords } from '../../src/suggest/words.ts';
import { inSlices } from '../../src/system/slices.ts';
import { useServices } from '../services.ts';
import { useChange } from './useChange.ts';
import { useTaskQueue } from './useTaskQueue.ts';

const MOST_FILES = 100;
const MOST_FILES_CONSIDERED = 500;

/** The first part of the diff of some paths. Those of `unstaged` are read from the disk. */
async function readDiff(
  root: string,
  { selection }: Change,
  paths: readonly string[],
  unstaged: readonly ChangedFile[],
): Promise<string> {
  const wanted = new Set(paths);
  const onDisk = unstaged.filter(({ path }) => wanted.delete(path));
  const listOnDisk = (isNew: boolean): string[] =>
    onDisk.filter(({ status }) => (status === '?') === isNew).map(({ path }) => path);
  const diffs = await Promise.all([
    readDiffStart(selection, [...wanted], root),
    readDiffStart([], listOnDisk(false), root),
    readNewFilesAsDiff(listOnDisk(true), root),
  ]);
  return diffs.join('\n');
}

/** Collects the words that Subject and Body complete, once the files of the commit are chosen. */
export function useWords(
  form: Form,
  suggester: Suggester | undefined,
  dispatch: Dispatch<Action>,
): void {
  const { root } = useServices().project.requireRepository();
  const enqueue = useTaskQueue();
  const change = useChange(form);
  const selected = listSelectedFiles(form);
  const readFor = useRef<unknown>(undefined);
  const isNeeded = form.convention.completion && completesWords(form.focus) && form.files?.loaded;

  useEffect(() => {
    if (!suggester || !isNeeded || readFor.current === selected) return undefined;
    return enqueue(async () => {
      readFor.current = selected;
      const files = selected.slice(0, MOST_FILES_CONSIDERED);
      const all = files.length > 0 ? files.map(({ path }) => path) : change.paths;
      // Secret and generated files give no words.
      const paths = all
        .slice(0, MOST_FILES_CONSIDERED)
        .filter(createFileFilter())
        .slice(0, MOST_FILES);
      const unstaged = files.filter(({ staged }) => staged === 'none');
      const [diff, history] = await Promise.all([
        readDiff(root, change, paths, unstaged),
        suggester.listSubjects(),
      ]);
      dispatch({ kind: 'words', words: await inSlices(collectWords({ diff, paths, history })) });
    });
  }, [suggester, isNeeded, selected, change, root, enqueue, dispatch]);
}
