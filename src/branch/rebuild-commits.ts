import { getEncoding, isSignature, listHeaderValues } from '../git/commit-objects.ts';
import type { CommitObject } from '../git/commit-objects.ts';
import type { LoggedCommit } from '../git/log.ts';
import { encodingFault } from '../system/encoding.ts';
import type { BranchHistory } from './branch-history.ts';
import { readGitSubject, retargetFixup, toCandidate } from './fixups.ts';
import type { FixupCandidate } from './fixups.ts';
import { encodeMessage } from './message-bytes.ts';
import { retargetRevert } from './reverts.ts';

/** How the new commits are made. */
export interface CommitWriter {
  /** The bytes of the `committer` header, for a commit of some encoding. */
  readonly formatCommitter: (encoding: string) => string;
  /** Stores a commit, and gives its id. */
  readonly write: (object: CommitObject) => Promise<string>;
}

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
  { commits, objects }: BranchHistory,
  messages: ReadonlyMap<string, string>,
  writer: CommitWriter,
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
    const id = await writer.write({
      headers: updateHeaders(object, newIds, writer.formatCommitter(encoding)),
      message: message === undefined ? object.message : encodeMessage(message, object),
    });
    newIds.set(commit.id, id);
    if (message !== undefined) rewordings.push({ commit, message });
    return message ?? commit.message;
  };

  for (const commit of commits) {
    const object = objects.get(commit.id);
    const message = object ? await rebuild(commit, object) : commit.message;
    before.push(toCandidate(commit));
    after.push(toCandidate({ id: newIds.get(commit.id) ?? commit.id, message }));
  }
  return { newIds, rewordings };
}
