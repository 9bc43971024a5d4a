import { filterErrors } from '../lint/verdict.ts';
import { visibleProblems } from './problems.ts';
import type { Form } from './state.ts';
import { offersCommitAsIs } from './submit.ts';

const HOOK_MAY_COMPLETE =
  'A hook may complete the message. Ctrl-S again commits it as it is, and the commit-msg hook decides.';

/** Lists the sentences that stand above the key hints. */
export function listNotices(form: Form): string[] {
  const { restoredOptions } = form.cleanupOptions;
  const helpUrl = form.verdict?.helpUrl;
  return [
    ...Object.values(form.banners),
    restoredOptions && `The draft brings back: ${restoredOptions}`,
    offersCommitAsIs(form) && HOOK_MAY_COMPLETE,
    helpUrl && filterErrors(visibleProblems(form)).length > 0 && `Get help: ${helpUrl}`,
    form.notice,
  ].filter((text): text is string => Boolean(text));
}
