import type { LoggedCommit } from '../git/log.ts';
import { formatCommandLine } from '../system/shell.ts';

/** What `git commit --fixup` and `--squash` put before the subject of the commit they belong to. */
const MARKERS = /^(?:(?:fixup|squash|amend)! \s*)+/;
const FIRST_PARAGRAPH = /^\s*((?:.|\r|\n(?![ \t\r]*(?:\n|$)))*)/;

/** An earlier commit, as `git rebase --autosquash` knows it. */
export interface FixupCandidate {
  readonly id: string;
  readonly subject: string;
}

/** A message's subject as git reads it: the first paragraph, on one line. */
export function readGitSubject(message: string): string {
  const lines = (FIRST_PARAGRAPH.exec(message)?.[1] ?? '').split('\n');
  return lines.map((line) => line.trimEnd()).join(' ');
}

/** A commit with the subject by which a fixup may name it. */
export function toCandidate({ id, message }: Pick<LoggedCommit, 'id' | 'message'>): FixupCandidate {
  return { id, subject: readGitSubject(message) };
}

/** Finds a fixup's target as git does: by its subject, then by its id, then by a subject's start. */
function findTarget(name: string, earlier: readonly FixupCandidate[]): number {
  const tests: ((candidate: FixupCandidate) => boolean)[] = [
    ({ subject }) => subject === name,
    ({ id }) => name.length >= 4 && id.startsWith(name.toLowerCase()),
    ({ subject }) => subject.startsWith(name),
  ];
  return tests.map((test) => earlier.findIndex(test)).find((at) => at >= 0) ?? -1;
}

/** Whether a message is that of a `fixup!`, `squash!` or `amend!` commit. */
export function isFixupMessage(message: string): boolean {
  return MARKERS.test(readGitSubject(message));
}

/** By the id of each fixup among some commits, oldest first: the commit that git will fold it into. */
export function matchFixups(commits: readonly LoggedCommit[]): Map<string, LoggedCommit> {
  const candidates = commits.map(toCandidate);
  const targets = new Map<string, LoggedCommit>();
  for (const [at, { id, subject }] of candidates.entries()) {
    if (!MARKERS.test(subject)) continue;
    const target = commits[findTarget(subject.replace(MARKERS, ''), candidates.slice(0, at))];
    if (target) targets.set(id, targets.get(target.id) ?? target);
  }
  return targets;
}

/**
 * The message that keeps a `fixup!`, `squash!` or `amend!` commit with its target, or undefined if
 * it needs no change. `before` and `after` list the earlier commits as they were and as they will be.
 */
export function retargetFixup(
  message: string,
  before: readonly FixupCandidate[],
  after: readonly FixupCandidate[],
  canWrite: (text: string) => boolean,
): string | undefined {
  const subject = readGitSubject(message);
  const markers = MARKERS.exec(subject)?.[0];
  if (markers === undefined) return undefined;
  const name = subject.slice(markers.length);
  const at = findTarget(name, before);
  const target = after[at];
  if (!target || findTarget(name, after) === at) return undefined;
  const wasId = before[at]?.id.startsWith(name.toLowerCase());
  // An id also serves where an earlier commit has the same subject.
  const names = [wasId ? target.id.slice(0, Math.max(name.length, 7)) : target.subject, target.id];
  const found = names.find((each) => canWrite(each) && findTarget(each, after) === at);
  return message.replace(FIRST_PARAGRAPH, () => `${markers}${found ?? target.id}`);
}

/**
 * The command that folds the fixups in, among some commits, oldest first. It starts before the commit
 * at `from`, and keeps merges and uncommitted changes.
 */
export function formatAutosquash(commits: readonly LoggedCommit[], from = 0): string {
  const hasMerge = commits.slice(from).some(({ parents }) => parents.length > 1);
  // A merge may bring in commits that are older than the target, so all of the branch is taken.
  const first = commits[hasMerge ? 0 : from];
  const start = first?.parents[0]?.slice(0, first.shortId.length) ?? '--root';
  const options = ['--autosquash', '--autostash', ...(hasMerge ? ['--rebase-merges'] : [])];
  return formatCommandLine(['git', 'rebase', '-i', ...options, start]);
}
