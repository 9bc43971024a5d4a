import { nameFiles } from '../../changes/changed-file.ts';
import { filterErrors } from '../../lint/verdict.ts';
import { FIELD } from '../../message/fields.ts';
import { visibleProblems } from '../problems.ts';
import type { Form } from '../state.ts';
import { offersCommitAsIs } from '../submit.ts';

const HOOK_MAY_COMPLETE =
  'A hook may complete the message. Ctrl-S again commits it as it is, and the commit-msg hook decides.';

function describeRewrittenFiles({ rewrittenFiles = [], snapshot }: Form): string | undefined {
  if (rewrittenFiles.length === 0) return undefined;
  const offer = snapshot?.canPick ? ' Ctrl-R takes the new versions.' : '';
  return `The hook rewrote ${nameFiles(rewrittenFiles)}.${offer}`;
}

function describeNestedRepositories({ snapshot, focus }: Form): string | undefined {
  const paths = focus === FIELD.files ? (snapshot?.nestedRepositories ?? []) : [];
  if (paths.length === 0) return undefined;
  return `Not listed: ${nameFiles(paths)}. A repository inside this one needs git submodule add.`;
}

/** Lists the sentences that stand above the key hints. */
export function listNotices(form: Form): string[] {
  const helpUrl = form.verdict?.helpUrl;
  return [
    ...Object.values(form.banners),
    form.historyOffer,
    describeRewrittenFiles(form),
    describeNestedRepositories(form),
    offersCommitAsIs(form) && HOOK_MAY_COMPLETE,
    helpUrl && filterErrors(visibleProblems(form)).length > 0 && `Get help: ${helpUrl}`,
    form.notice,
  ].filter((text): text is string => Boolean(text));
}
