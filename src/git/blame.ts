import { askGit, requireGit } from './run.ts';
import type { GitOptions } from './run.ts';

/**
 * The id of the commit that wrote each line of a file at `tip`, from line 1 on. git stops at `bases`,
 * so an older line gets the id of one of those. It is empty for a submodule.
 */
export async function blameFile(
  path: string,
  tip: string,
  bases: readonly string[],
  options?: GitOptions,
): Promise<string[]> {
  const plain = ['--incremental', '--no-textconv', '--no-ignore-revs-file'];
  const range = [tip, ...bases.map((base) => `^${base}`)];
  const output = (await askGit(['blame', ...plain, ...range, '--', path], options)) ?? '';
  const ids: string[] = [];
  for (const [, id = '', start, count] of output.matchAll(/^([\da-f]{40,}) \d+ (\d+) (\d+)$/gm)) {
    for (let line = 0; line < Number(count); line++) ids[Number(start) - 1 + line] = id;
  }
  return ids;
}

/** By path: those of some commits that changed the file. A merge changes none. */
export async function listChangersByPath(
  ids: readonly string[],
  options?: GitOptions,
): Promise<Map<string, string[]>> {
  // No path starts with a slash, so one marks the start of a commit.
  const args = ['diff-tree', '--stdin', '-r', '-z', '--root', '--name-only', '--format=/%H'];
  const input = ids.map((id) => `${id}\n`).join('');
  const output = await requireGit('git could not list the commits', args, { ...options, input });
  const changers = new Map<string, string[]>();
  let id = '';
  for (const field of output.split(/\0\n?/)) {
    if (field.startsWith('/')) id = field.slice(1);
    else changers.set(field, [...(changers.get(field) ?? []), id]);
  }
  return changers;
}
