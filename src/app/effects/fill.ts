import { setImmediate } from 'node:timers/promises';
import { readBranchIssues } from '../../suggest/sources/branch-issues.ts';
import type { Convention } from '../../convention/convention.ts';
import type { Facts } from '../../convention/required-text/find.ts';
import { hasRequiredTexts } from '../../form/required-text.ts';
import type { Form } from '../../form/state.ts';
import type { Repository } from '../../git/repository.ts';
import { describeTrailers } from '../../git/trailers.ts';
import type { RequiredText } from '../../message/answers.ts';
import type { Linter } from '../../linter/linter.ts';
import type { Store } from '../store.ts';
import { isJudged } from '../../form/problems.ts';

async function readFacts({ root, branch }: Repository, convention: Convention): Promise<Facts> {
  const { style, ticketKeys } = convention;
  const [issues, trailers] = await Promise.all([
    readBranchIssues({ root, branch, issuePrefixes: style.issuePrefixes, ticketKeys }),
    // A user whom git cannot name has no sign-off, and git will say so at the commit.
    describeTrailers(true, []).catch(() => undefined),
  ]);
  return { tickets: issues.map(({ value }) => value), signOff: trailers?.signoff };
}

/** Asks, after each change, which of the branch's ticket and the user's sign-off the rules require. */
export function fillLive(store: Store, linter: Linter, repository: Repository): void {
  let facts: Promise<Facts> | undefined;
  let isAsking = false;
  const ask = async (form: Form): Promise<readonly RequiredText[]> => {
    const { answers, cleanupOptions, convention, verdict } = form;
    // A rule that has hung on this text would hang again, and hold up the next text too.
    if (isJudged(form) && verdict?.problems.some(({ broken }) => broken))
      return answers.requiredTexts ?? [];
    facts ??= readFacts(repository, convention);
    return linter.findRequiredTexts(answers, cleanupOptions, await facts);
  };
  store.watch(({ settled }) => {
    if (!settled.started || isAsking || hasRequiredTexts(settled)) return;
    isAsking = true;
    const { answers } = settled;
    void ask(settled)
      // The verdict reports a linter that fails, and goes first. What was filled in before stays.
      .catch(() => setImmediate(answers.requiredTexts ?? []))
      .then((requiredTexts) => {
        isAsking = false;
        store.dispatch({ kind: 'required-texts', answers, requiredTexts });
      });
  });
}
