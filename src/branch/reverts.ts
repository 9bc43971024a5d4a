import type { LoggedCommit } from '../git/log.ts';
import { splitFirstLine } from '../text/lines.ts';
import type { FixupCandidate } from './fixups.ts';

const REVERT = /^\W*(?:revert|reapply)\b|^This reverts commit /im;
const COMMIT_ID = /\b[\da-f]{7,64}\b/g;

/** `Reapply "x"` reverts the commit `Revert "x"`, and so quotes only the inner subject. */
const unquote = (subject: string): string => /^Revert "(.*)"$/.exec(subject)?.[1] ?? subject;

/** Replaces the reverted commit's subject where a revert quotes it, or has it after its type. */
function replaceSubject(text: string, old: string, subject: string): string {
  const quoted = text.replaceAll(`"${old}"`, () => `"${subject}"`);
  // `git revert --reference` writes: This reverts commit 1a2b3c4 (subject, 2025-01-31).
  const [header] = splitFirstLine(quoted);
  const start = header.endsWith(`: ${old}`) ? header.slice(0, -old.length) + subject : header;
  return start + quoted.slice(header.length).replaceAll(` (${old}, `, () => ` (${subject}, `);
}

/**
 * The message with which a revert names the new id and subject of the commit that it undoes, or
 * undefined if it needs no change. Release tools compare both to cancel the pair. `before` and
 * `after` list the earlier commits as they were and as they will be.
 */
export function retargetRevert(
  message: string,
  before: readonly FixupCandidate[],
  after: readonly FixupCandidate[],
  canWrite: (text: string) => boolean,
): string | undefined {
  if (!REVERT.test(message)) return undefined;
  let text = message;
  for (const name of new Set(message.match(COMMIT_ID))) {
    const at = before.findIndex(({ id }) => id.startsWith(name));
    const [old, target] = [before[at], after[at]];
    if (!old || !target) continue;
    text = text.replace(COMMIT_ID, (id) => (id === name ? target.id.slice(0, id.length) : id));
    if (old.subject === '' || !canWrite(target.subject)) continue;
    const read = message.startsWith('Reapply "') ? unquote : (subject: string): string => subject;
    text = replaceSubject(text, read(old.subject), read(target.subject));
  }
  return text === message ? undefined : text;
}

/** Some commits, oldest first, without each revert and the commit among them that it undoes. */
export function dropRevertedPairs(commits: readonly LoggedCommit[]): LoggedCommit[] {
  const droppedCommits = new Set<LoggedCommit>();
  // The newest goes first, so that reverting a revert leaves the first commit standing.
  for (const commit of commits.toReversed()) {
    const names = [...commit.message.matchAll(/^This reverts commit ([\da-f]{7,})/gm)];
    const revertedCommits = names.flatMap(
      ([, name = '']) => commits.find(({ id }) => id.startsWith(name)) ?? [],
    );
    const revertsOnlyThese = names.length > 0 && revertedCommits.length === names.length;
    if (droppedCommits.has(commit) || !revertsOnlyThese) continue;
    for (const each of [commit, ...revertedCommits]) droppedCommits.add(each);
  }
  return commits.filter((commit) => !droppedCommits.has(commit));
}
