import { listOldRanges } from '../changes/patch.ts';
import type { PatchSection } from '../changes/patch.ts';
import { blameFile, listChangersByPath } from '../git/blame.ts';
import { shortenRef } from '../git/branches.ts';
import { listPatches } from '../git/diff.ts';
import { listCommits } from '../git/log.ts';
import type { LoggedCommit } from '../git/log.ts';
import type { Repository } from '../git/repository.ts';
import { askGit } from '../git/run.ts';
import { pluralize } from '../text/pluralize.ts';
import { formatAutosquash, isFixupMessage, matchFixups, readGitSubject } from './fixups.ts';
import { findSharedCommits, listStartRefs, readRemoteBranches } from './remote-branches.ts';

/** Bounds the list where no default branch does. */
const MAX_COMMITS = 500;
/** Gives each run of changed lines a hunk of its own. New files have no old lines, and are left out. */
const EDITS_ONLY = ['--find-renames', '--diff-filter=DMR', '--unified=0', '--inter-hunk-context=0'];

/** A row of a list of commits. */
export interface ListedCommit {
  readonly id: string;
  readonly shortId: string;
  readonly header: string;
  /** Such as "wrote 3 of these 3 lines". It is empty where nothing sets the commit apart. */
  readonly reason: string;
  /** The message that choosing it gives. For a fixup: `fixup! ` and the header, or the id where that is ambiguous. */
  readonly message: string;
}

/** A commit that a change could be folded into. */
export interface FixupTarget extends ListedCommit {
  /** Whether it wrote any of the changed lines, or a line beside an addition. */
  readonly wroteLines: boolean;
  /** The command that folds the fixup in, once it is committed. */
  readonly autosquashCommand: string;
}

/** The branch's commits as targets for one change. */
export interface FixupTargets {
  /** The likeliest first, and otherwise the newest. */
  readonly targets: readonly FixupTarget[];
  /** Set where exactly one commit wrote the lines. Only this one may be chosen without asking. */
  readonly sure?: FixupTarget;
  /** Where there is no target: why, as the start of an error message. */
  readonly whyNone?: string;
}

/** What speaks for one commit. */
interface FixupEvidence {
  /** The removed or replaced lines that it wrote. */
  removed: number;
  /** The hunks that those lines are in. */
  hunks: number;
  /** The lines on either side of an addition that it wrote. */
  beside: number;
  /** The edited files that it changed too. */
  files: number;
}

/** The commits after the point that the branch starts from, oldest first. */
interface BranchCommits {
  readonly commits: readonly LoggedCommit[];
  readonly startRefs: readonly string[];
  /** The ids of the commits that came from a colleague's remote branch. */
  readonly foreignIds: ReadonlySet<string>;
}

const readEmail = (identity: string): string => /<(.*)>/.exec(identity)?.[1]?.toLowerCase() ?? '';

async function readBranchCommits(branch: string | undefined, head: string): Promise<BranchCommits> {
  const remoteBranches = await readRemoteBranches(branch, head);
  const startRefs = await listStartRefs(remoteBranches, branch, head);
  const [commits, identity = ''] = await Promise.all([
    listCommits([`--max-count=${MAX_COMMITS}`, head, '--not', ...startRefs]),
    askGit(['var', 'GIT_AUTHOR_IDENT']),
  ]);
  const byOthers = commits.filter(({ author }) => readEmail(author) !== readEmail(identity));
  const shared = await findSharedCommits(byOthers, head, remoteBranches.others);
  return { commits, startRefs, foreignIds: new Set(shared.commits.map(({ id }) => id)) };
}

/** Blames the edited lines. What an earlier fixup wrote counts for the commit that it belongs to. */
async function gatherEvidence(
  { root, head = 'HEAD' }: Repository,
  { commits, startRefs }: BranchCommits,
  files: readonly PatchSection[],
  signal?: AbortSignal,
): Promise<Map<string, FixupEvidence>> {
  const evidence = new Map(
    commits.map(({ id }) => [id, { removed: 0, hunks: 0, beside: 0, files: 0 }]),
  );
  const fixups = matchFixups(commits);
  const findOwner = (id = ''): string => fixups.get(id)?.id ?? id;
  const add = (id: string | undefined, kind: keyof FixupEvidence): void => {
    const found = evidence.get(findOwner(id));
    if (found) found[kind]++;
  };
  const options = { cwd: root, signal };
  const changedBy = await listChangersByPath([...evidence.keys()], options);
  for (const file of files) {
    const changers = changedBy.get(file.oldPath) ?? [];
    for (const id of new Set(changers.map(findOwner))) add(id, 'files');
    if (changers.length === 0 || file.hunks === '') continue;
    const writers = await blameFile(file.oldPath, head, startRefs, options);
    for (const { start, count } of listOldRanges(file)) {
      const removed = writers.slice(start - 1, start - 1 + count);
      for (const id of removed) add(id, 'removed');
      for (const id of new Set(removed.map(findOwner))) add(id, 'hunks');
      if (count === 0) for (const id of [writers[start - 1], writers[start]]) add(id, 'beside');
    }
  }
  return evidence;
}

function describeEvidence({ removed, beside, files }: FixupEvidence, allRemoved: number): string {
  if (removed > 0)
    return allRemoved === 1 ? 'wrote this line' : `wrote ${removed} of these ${allRemoved} lines`;
  if (beside > 0) return `wrote ${pluralize(beside, 'line')} beside the new ones`;
  return files > 0 ? `changed ${files === 1 ? 'the same file' : `${files} of the same files`}` : '';
}

/** git folds a fixup into the oldest commit of that subject, so a subject must be the only one. */
function formatMessage({ id, message }: LoggedCommit, subjects: readonly string[]): string {
  const subject = readGitSubject(message);
  const isUnique = subjects.indexOf(subject) === subjects.lastIndexOf(subject);
  return `fixup! ${isUnique && subject !== '' && !isFixupMessage(message) ? subject : id}`;
}

/** Lists the branch's commits as targets for a change, which `diffArguments` compare with HEAD. */
export async function listFixupTargets(
  repository: Repository,
  diffArguments: readonly string[],
  signal?: AbortSignal,
): Promise<FixupTargets> {
  const { branch, head } = repository;
  if (head === undefined) return { targets: [], whyNone: 'this branch has no commit yet' };
  const [branchCommits, files] = await Promise.all([
    readBranchCommits(branch, head),
    listPatches([...EDITS_ONLY, ...diffArguments], { signal, readsLargeFiles: true }),
  ]);
  const { commits, foreignIds, startRefs } = branchCommits;
  const evidence = await gatherEvidence(repository, branchCommits, files, signal);
  const removals = files.flatMap(listOldRanges).filter(({ count }) => count > 0);
  const allRemoved = removals.reduce((sum, { count }) => sum + count, 0);
  const fixups = matchFixups(commits);
  const fixedUpCommits = new Set(fixups.values());
  const subjects = commits.map(({ message }) => readGitSubject(message));
  const rankedTargets = commits
    .flatMap((commit, at) => {
      const { id, shortId, parents } = commit;
      const found = evidence.get(id);
      if (!found || parents.length > 1 || fixups.has(id) || foreignIds.has(id)) return [];
      // The same rebase folds in the earlier fixups.
      const from = commits.findIndex((each) => each === commit || fixedUpCommits.has(each));
      const target: FixupTarget = {
        id,
        shortId,
        header: subjects[at] ?? '',
        reason: describeEvidence(found, allRemoved),
        wroteLines: found.removed + found.beside > 0,
        message: formatMessage(commit, subjects),
        autosquashCommand: formatAutosquash(commits, from),
      };
      return { ...found, at, target };
    })
    .sort(
      (a, b) =>
        b.removed - a.removed ||
        b.beside - a.beside ||
        (a.beside > 0 ? 0 : b.files - a.files) ||
        b.at - a.at,
    );
  const [best, second] = rankedTargets;
  if (!best) {
    const start = startRefs.map(shortenRef).join(' or ') || 'another branch';
    return { targets: [], whyNone: `there is no commit to fix up: each is on ${start} already` };
  }
  // A hunk that edits only older lines may be no part of the fix.
  const isSure =
    best.target.wroteLines && best.hunks === removals.length && !second?.target.wroteLines;
  const targets = rankedTargets.map(({ target }) => target);
  return { targets, sure: isSure ? best.target : undefined };
}
