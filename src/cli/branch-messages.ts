// The messages that a commit takes from the branch's other commits: a fixup's and a squash's.
import type { FixupTarget } from '../branch/fixup-targets.ts';
import type { JudgedMessage } from '../commit/run.ts';
import type { InitialMessage } from '../commit/initial-message.ts';
import type { Project } from '../commit/project.ts';
import type { CommitRequest } from '../commit/request.ts';
import type { Repository } from '../git/repository.ts';
import { findCommitId } from '../git/revisions.ts';
import { Failure } from '../system/failure.ts';

const MAX_CANDIDATES = 10;
const NO_CHANGE = ['HEAD', 'HEAD', '--'];

/** After `git merge --squash`, a summary of the commits takes the place of git's list of them. */
export async function withSquashSummary(
  project: Project,
  initial: InitialMessage,
): Promise<InitialMessage> {
  if (!initial.isPrepared) return initial;
  const text = await (await import('../branch/summary.ts')).summarizeSquash(project);
  return text === undefined ? initial : { ...initial, text };
}

/** The one commit that wrote the changed lines. Where there is no such one, it fails with the candidates. */
export async function requireFixupTarget(
  repository: Repository,
  diffArguments: readonly string[],
): Promise<FixupTarget> {
  const { listFixupTargets } = await import('../branch/fixup-targets.ts');
  const { targets, sure, whyNone } = await listFixupTargets(repository, diffArguments);
  if (sure) return sure;
  const advice = 'Name the commit after --fixup.';
  if (targets.length === 0) throw new Failure(`${whyNone}.\n${advice}`);
  const writers = targets.filter(({ wroteLines }) => wroteLines);
  const problem =
    writers.length > 1
      ? `${writers.length} commits wrote the changed lines:`
      : 'no commit of this branch clearly wrote the changed lines. These are the candidates:';
  const lines = (writers.length > 0 ? writers : targets)
    .slice(0, MAX_CANDIDATES)
    .map(({ shortId, header, reason }) => `  ${shortId} ${header}${reason && ` (${reason})`}`);
  throw new Failure([problem, ...lines, advice].join('\n'));
}

/** The command that folds a fixup in. Undefined for any other commit, and for a target off this branch. */
export async function findAutosquashCommand(
  repository: Repository,
  { fixup }: CommitRequest,
  { fixupTarget }: JudgedMessage,
): Promise<string | undefined> {
  const id = fixupTarget ?? (fixup?.revision && (await findCommitId(fixup.revision)));
  if (!id) return undefined;
  const { listFixupTargets } = await import('../branch/fixup-targets.ts');
  const { targets } = await listFixupTargets(repository, NO_CHANGE);
  return targets.find((target) => target.id === id)?.autosquashCommand;
}
