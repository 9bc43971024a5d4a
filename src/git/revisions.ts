import { askGit, requireGit, runGit } from './run.ts';
import type { GitOptions } from './run.ts';

/** Keeps `git replace` from showing other commits than those that are stored. */
export function asStored(): GitOptions {
  return { env: { ...process.env, GIT_NO_REPLACE_OBJECTS: '1' } };
}

/** The id of the commit that a revision names, if there is one. */
export async function findCommitId(revision: string): Promise<string | undefined> {
  const verify = (name: string): Promise<string | undefined> =>
    askGit(['rev-parse', '--verify', '--quiet', '--end-of-options', name]);
  // A search such as `:/text` would take the suffix for part of its text, so this takes two steps.
  const object = await verify(revision);
  return object && /^[\da-f]+$/.test(object) ? verify(`${object}^{commit}`) : undefined;
}

/** The ids of the commits that `tip` has and that all of `bases` lack. There may be thousands of bases. */
export async function listCommitIds(tip: string, bases: readonly string[]): Promise<Set<string>> {
  const input = [tip, ...bases.map((base) => `^${base}`), ''].join('\n');
  const args = ['rev-list', '--stdin', '--'];
  const ids = await requireGit('git could not list the commits', args, { ...asStored(), input });
  return new Set(ids.split('\n').filter(Boolean));
}

/** As `listCommitIds`, for any arguments that limit what `git log` shows. */
export async function filterCommitIds(args: readonly string[]): Promise<Set<string>> {
  const output = await requireGit('git does not take the --git-log-args', ['rev-list', ...args]);
  return new Set(output.match(/(?<=^(?:commit )?[<>+=-]?)[\da-f]{40,}/gm));
}

/** The newest tag on the first-parent line of a commit, if there is one. */
export function findLastTag(tip: string): Promise<string | undefined> {
  return askGit(['describe', '--abbrev=0', '--first-parent', '--tags', tip]);
}

/** Whether `tip` is this commit, or has it in its history. */
export async function isAncestor(id: string, tip: string): Promise<boolean> {
  return (await runGit(['merge-base', '--is-ancestor', id, tip], asStored())).status === 0;
}

/** Whether two commits have an ancestor in common. */
export async function shareHistory(one: string, other: string): Promise<boolean> {
  return (await runGit(['merge-base', one, other])).status === 0;
}

/** Whether the clone lacks the older part of its history. */
export async function isShallowClone(): Promise<boolean> {
  return (await askGit(['rev-parse', '--is-shallow-repository'])) === 'true';
}
