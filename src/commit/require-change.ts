import { readChange } from '../git/change.ts';
import type { Change } from '../git/change.ts';
import { isMerging } from '../git/messages.ts';
import type { Repository } from '../git/repository.ts';
import type { CommitRequest } from '../options/commit.ts';
import { COMMAND_NAMES } from '../options/request.ts';
import { Failure } from '../text/failure.ts';
import { nearest } from '../text/nearest.ts';

/** Reads what would be committed, and fails with advice where that is nothing. */
export async function requireChange(
  repository: Repository,
  { all, amend, include, paths, mayBeEmpty }: CommitRequest,
): Promise<Change> {
  const change = await readChange(repository, { all, amend, include, paths });
  if (change.paths.length > 0 || mayBeEmpty || isMerging(repository)) return change;
  if (paths.length > 0) {
    const [command] = nearest(paths[0] ?? '', COMMAND_NAMES);
    const advice = command
      ? `Did you mean: cz-ink ${command}`
      : 'Add new files with git add, or see: cz-ink --help';
    throw new Failure(
      `nothing to commit: no tracked file has changed in ${paths.join(', ')}.\n${advice}`,
    );
  }
  throw new Failure(
    all
      ? 'nothing to commit: no tracked file has changed.\nAdd new files with git add.'
      : 'nothing is staged.\nStage changes with git add, or use -a or --allow-empty.',
  );
}
