import { readLogIfAny } from '../git/log.ts';
import { askGit } from '../git/run.ts';
import { AUTOSQUASH } from '../message/read.ts';
import type { ListedCommit } from './fixup-targets.ts';

/** Of the history and of the reflog, this many commits each are searched. */
const MAX_SEARCHED = 1000;
const MAX_LISTED = 200;
const FIELDS = [
  'id',
  'shortId',
  'parents',
  'storedAuthor',
  'commitTime',
  'header',
  'message',
] as const;

/** The user's own recent messages, newest first. The reflog adds those that a reset has undone. */
export async function listOwnMessages(signal?: AbortSignal): Promise<ListedCommit[]> {
  const [identity = '', onBranch, inReflog] = await Promise.all([
    askGit(['var', 'GIT_AUTHOR_IDENT']),
    readLogIfAny(FIELDS, [`-${MAX_SEARCHED}`, 'HEAD'], { signal }),
    readLogIfAny(FIELDS, [`-${MAX_SEARCHED}`, '--walk-reflogs', 'HEAD'], { signal }),
  ]);
  const mail = /<.*>/.exec(identity.toLowerCase())?.[0];
  const branchMessages = new Set(onBranch.map(({ message }) => message));
  const ownCommits = [...inReflog, ...onBranch]
    .filter(({ storedAuthor }) => mail !== undefined && storedAuthor.toLowerCase().endsWith(mail))
    // git wrote the messages of merges and of fixups.
    .filter(({ parents, header }) => !parents.includes(' ') && !AUTOSQUASH.test(header))
    .sort((a, b) => Number(b.commitTime) - Number(a.commitTime));
  return ownCommits
    .filter(({ message }, at) => ownCommits.findIndex((each) => each.message === message) === at)
    .slice(0, MAX_LISTED)
    .map(({ id, shortId, header, message }) => {
      const reason = branchMessages.has(message) ? '' : 'not on this branch';
      return { id, shortId, header, message: message.trimEnd(), reason };
    });
}
