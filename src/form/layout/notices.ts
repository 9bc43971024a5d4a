import { nameFiles } from '../../changes/changed-file.ts';
import { filterErrors } from '../../commitlint/verdict/verdict.ts';
import { listRewrittenFiles } from '../files/list.ts';
import { nameCommitKey } from '../kept-keys.ts';
import { findRelease, listVisibleProblems } from '../problems.ts';
import { findReply } from '../questions/question.ts';
import { isIn } from '../state.ts';
import type { Form } from '../state.ts';
import { offersCommitAsIs } from '../submit.ts';

function describeRewrittenFiles(form: Form): string | undefined {
  const rewrittenFiles = listRewrittenFiles(form);
  if (rewrittenFiles.length === 0) return undefined;
  const offer = form.known.snapshot.canPick ? ' Ctrl-R takes the new versions.' : '';
  return `The hook rewrote ${nameFiles(rewrittenFiles)}.${offer}`;
}

function describeNestedRepositories(form: Form): string | undefined {
  const paths = isIn(form, 'files') ? form.known.snapshot.nestedRepositories : [];
  if (paths.length === 0) return undefined;
  return `Not listed: ${nameFiles(paths)}. A repository inside this one needs git submodule add.`;
}

function describePushed(form: Form): string | undefined {
  const [branch] = findReply(form, 'pushed-to')?.value ?? [];
  return branch && `${branch} has this commit already. After amending it, you must force the push.`;
}

/** Lists the sentences that stand above the key hints. */
export function listNotices(form: Form): string[] {
  const helpUrl = findReply(form, 'verdict')?.value.helpUrl;
  const config = findReply(form, 'convention')?.value;
  return [
    ...(form.setup.notices ?? []),
    ...Object.values(form.view.banners),
    config?.warnings.join(' '),
    config?.rulesFrom === 'default' && findReply(form, 'history-offer')?.value,
    findRelease(form)?.problem,
    describePushed(form),
    describeRewrittenFiles(form),
    describeNestedRepositories(form),
    offersCommitAsIs(form) &&
      `A hook may complete the message. ${nameCommitKey(form)} again commits it as it is, and the commit-msg hook decides.`,
    helpUrl && filterErrors(listVisibleProblems(form)).length > 0 && `Get help: ${helpUrl}`,
    form.view.notice,
  ].filter((text): text is string => Boolean(text));
}
