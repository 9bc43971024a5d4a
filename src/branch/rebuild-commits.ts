import {
  getEncoding,
  isSignature,
  listHeaderValues,
  writeCommit,
  writeSignedCommit,
} from '../git/commit-objects.ts';
import type { CommitObject } from '../git/commit-objects.ts';
import type { LoggedCommit } from '../git/log.ts';
import { encodingFault } from '../system/encoding.ts';
import type { Repository } from '../git/repository.ts';
import { readGitSubject, retargetFixup, toCandidate } from './fixups.ts';
import type { FixupCandidate } from './fixups.ts';
import { convertIdentity, encodeMessage } from './message-bytes.ts';
import { retargetRevert } from './reverts.ts';
import type { RewordPlan } from './prepare-reword.ts';
import type { OnProgress } from './check-commits.ts';

/** A commit whose message changes. */
export interface Rewording {
  readonly commit: LoggedCommit;
  /** The whole new message, with its final line break. */
  readonly message: string;
}

/** The new commits, which no branch has yet. */
export interface RebuiltCommits {
  /** Each new id by the old one, parents before children. */
  readonly newIds: ReadonlyMap<string, string>;
  /** The chosen commits, and the fixups and reverts that had to follow them. */
  readonly rewordings: readonly Rewording[];
}

function updateHeaders(
  { headers }: CommitObject,
  newIds: ReadonlyMap<string, string>,
  committer: string,
): string[] {
  return headers.flatMap((header) => {
    const [name, value = '', taggedId = ''] = header.split(/[ \n]/, 3);
    if (name === 'parent') return `parent ${newIds.get(value) ?? value}`;
    if (name === 'committer') return `committer ${committer}`;
    // A signature holds only for the old commit, and a merged tag only for the old parent.
    return isSignature(header) || (name === 'mergetag' && newIds.has(taggedId)) ? [] : header;
  });
}

/** Writes a new commit for each that gets a new message or a new parent. All others keep their ids. */
export async function rebuildCommits(
  repository: Repository,
  { history, committer, signs }: RewordPlan,
  messages: ReadonlyMap<string, string>,
  onProgress?: OnProgress,
): Promise<RebuiltCommits> {
  const newIds = new Map<string, string>();
  const rewordings: Rewording[] = [];
  const [before, after]: [FixupCandidate[], FixupCandidate[]] = [[], []];

  const rebuild = async (commit: LoggedCommit, object: CommitObject): Promise<string> => {
    let message = messages.get(commit.id);
    const hasNewParent = listHeaderValues(object, 'parent').some((id) => newIds.has(id));
    if (message === undefined && !hasNewParent) return commit.message;
    const encoding = getEncoding(object);
    const canWrite = (name: string): boolean => encodingFault(name, encoding) === undefined;
    const text = message ?? commit.message;
    if (readGitSubject(text) === readGitSubject(commit.message)) {
      message = retargetFixup(text, before, after, canWrite) ?? message;
    }
    message = retargetRevert(message ?? text, before, after, canWrite) ?? message;
    const newCommitter = convertIdentity(committer, repository.encoding, encoding);
    const newObject = {
      headers: updateHeaders(object, newIds, newCommitter),
      message: message === undefined ? object.message : encodeMessage(message, object),
    };
    // Signing may ask for a passphrase, and a progress line would erase the question.
    if (!signs) onProgress?.(newIds.size, history.objects.size);
    const id = signs ? writeSignedCommit(newObject, repository.gitFolder) : writeCommit(newObject);
    newIds.set(commit.id, await id);
    if (message !== undefined) rewordings.push({ commit, message });
    return message ?? commit.message;
  };

  for (const commit of history.commits) {
    const object = history.objects.get(commit.id);
    const message = object ? await rebuild(commit, object) : commit.message;
    before.push(toCandidate(commit));
    after.push(toCandidate({ id: newIds.get(commit.id) ?? commit.id, message }));
  }
  return { newIds, rewordings };
}
