import { useEffect, useRef } from 'react';
import type { Dispatch } from 'react';
import type { Action, Form, Release } from '../../src/form/state.ts';
import { getValue } from '../../src/message/answers.ts';
import { FIELD } from '../../src/message/fields.ts';
import {
  describeTool,
  formatLevel,
  judgeRelease,
  readTypeLevels,
} from '../../src/release/report.ts';
import { useServices } from '../services.ts';
import { findChangedPaths } from './useChanges.ts';
import { useTaskQueue } from './useTaskQueue.ts';

const NO_RELEASE: Release = { warnings: [] };

/** Asks the project's release tool about each type, and about the message after each verdict. */
export function useRelease(form: Form, isReady: boolean, dispatch: Dispatch<Action>): void {
  const { project } = useServices();
  const [enqueueTypes, enqueueMessage] = [useTaskQueue(), useTaskQueue()];
  const { convention, verdict, cleanupOptions } = form;
  const { paths } = findChangedPaths(form);

  useEffect(() => {
    if (!isReady) return undefined;
    return enqueueTypes(async () => {
      const typeLevels = await readTypeLevels(project, convention, paths);
      if (typeLevels) dispatch({ kind: 'facts', facts: { typeLevels } });
    });
  }, [isReady, convention, paths, project, enqueueTypes, dispatch]);

  const shown = useRef(NO_RELEASE);
  useEffect(() => {
    if (!verdict) return undefined;
    const show = (release: Release): void => {
      const { label, warnings } = shown.current;
      // Most keys change nothing here, and then nothing needs to be drawn again.
      if (label === release.label && warnings.length + release.warnings.length === 0) return;
      shown.current = release;
      dispatch({ kind: 'facts', facts: { release } });
    };
    return enqueueMessage(async () => {
      const { answers } = verdict;
      const hasSubject = [FIELD.subject, FIELD.header].some(
        (name) => getValue(answers, name) !== '',
      );
      if (!hasSubject) return show(NO_RELEASE);
      const { report, warnings } = await judgeRelease(project, verdict, cleanupOptions, paths);
      if (report.problem) dispatch({ kind: 'banner', name: 'release', text: report.problem });
      show({
        label: report.tool && formatLevel(report.level),
        tool: describeTool(report),
        warnings,
        answers,
      });
    });
  }, [verdict, cleanupOptions, paths, project, enqueueMessage, dispatch]);
}
