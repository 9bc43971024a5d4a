import { useEffect, useRef } from 'react';
import type { Dispatch } from 'react';
import type { Convention } from '../../src/convention/convention.ts';
import type { Facts } from '../../src/convention/required-text/find.ts';
import { isJudged } from '../../src/form/problems.ts';
import { hasRequiredTexts } from '../../src/form/typing/required-text.ts';
import type { Action, Form } from '../../src/form/state.ts';
import type { Repository } from '../../src/git/repository.ts';
import { describeTrailers } from '../../src/git/trailers.ts';
import { readBranchIssues } from '../../src/suggest/issues.ts';
import { useServices } from '../services.ts';
import { useTaskQueue } from './useTaskQueue.ts';

async function readFacts({ root, branch }: Repository, convention: Convention): Promise<Facts> {
  const { style, ticketKeys } = convention;
  const [issues, trailers] = await Promise.all([
    readBranchIssues({ root, branch, issuePrefixes: style.issuePrefixes, ticketKeys }),
    // A user whom git cannot name has no sign-off, and git will say so at the commit.
    describeTrailers(true, []).catch(() => undefined),
  ]);
  return { branch, tickets: issues.map(({ value }) => value), signOff: trailers?.signoff };
}

/** Asks, after each change, whether the rules require the branch's ticket or the user's sign-off. */
export function useRequiredTexts(form: Form, isReady: boolean, dispatch: Dispatch<Action>): void {
  const { project } = useServices();
  const enqueue = useTaskQueue();
  const facts = useRef<Promise<Facts>>(undefined);
  const { answers, cleanupOptions, convention, focus } = form;
  const isNeeded = isReady && !hasRequiredTexts(form);
  // A rule that has hung on this text would hang again, and hold up the next text too.
  const isBroken = isJudged(form) && form.verdict?.problems.some(({ broken }) => broken);

  useEffect(() => {
    if (!isNeeded) return undefined;
    const find = async (): ReturnType<typeof project.linter.findRequiredTexts> => {
      facts.current ??= readFacts(project.requireRepository(), convention);
      return project.linter.findRequiredTexts(answers, cleanupOptions, await facts.current);
    };
    return enqueue(async () => {
      // The verdict reports a linter that fails. What was filled in before then stays.
      const found = isBroken ? undefined : await find().catch(() => undefined);
      const requiredTexts = found ?? answers.requiredTexts ?? [];
      dispatch({ kind: 'required-texts', answers, requiredTexts });
    });
    // A text that waited for its list to be left is looked for again when the focus moves.
  }, [isNeeded, isBroken, answers, focus, cleanupOptions, convention, project, enqueue, dispatch]);
}
