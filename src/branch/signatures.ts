import { isSignature, listHeaderValues } from '../git/commit-objects.ts';
import type { CommitObject } from '../git/commit-objects.ts';
import { pluralize } from '../text/counted.ts';
import type { BranchHistory } from './branch-history.ts';

const MOST_NAMED = 5;

const readEmail = (identity = ''): string | undefined => /<(.*)>/.exec(identity)?.[1];

/** Says which signatures a rewrite would lose. Your own are not lost if the new commits are signed. */
export function describeLostSignatures(
  { commits, objects }: BranchHistory,
  committer: string,
  signs: boolean,
): string | undefined {
  const losesSignature = (object: CommitObject): boolean => {
    const isSigned = object.headers.some(isSignature);
    if (!signs) return isSigned;
    const isOwn = readEmail(listHeaderValues(object, 'committer')[0]) === readEmail(committer);
    // git cannot sign a merge again and keep the signed tag that it records.
    return (isSigned && !isOwn) || listHeaderValues(object, 'mergetag').length > 0;
  };
  const ids = commits.flatMap(({ id, shortId }) => {
    const object = objects.get(id);
    return object && losesSignature(object) ? shortId : [];
  });
  if (ids.length === 0) return undefined;
  const named = [...ids.slice(0, MOST_NAMED), ...(ids.length > MOST_NAMED ? ['...'] : [])];
  const loss = `Rewording loses the signature of ${pluralize(ids.length, 'commit')} (${named.join(', ')}).`;
  return signs
    ? `${loss} The new commits get yours.`
    : `${loss}\nTo sign the new commits, first run: git config commit.gpgSign true`;
}
