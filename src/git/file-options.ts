import { listPaths } from '../changes/changed-file.ts';
import { listRawChanges } from './diff.ts';
import { stagePaths, withIndexCopy } from './index-entries.ts';
import { splitPathspecs } from './pathspecs.ts';
import type { Repository } from './repository.ts';
import { askGit, requireGit } from './run.ts';

/** The options of `git commit` that decide what is committed. */
export interface FileOptions {
  readonly all?: boolean;
  readonly amend?: boolean;
  /** The paths are committed as well as the index, and not in its place. */
  readonly include?: boolean;
  /** `--only`. With no paths, nothing that is staged is committed. */
  readonly only?: boolean;
  readonly paths?: readonly string[];
}

/** Whether git commits the index as it is. */
export function takesIndex({ all, only, paths = [] }: FileOptions): boolean {
  return !all && !only && paths.length === 0;
}

/**
 * The arguments of `git diff` that show what git commits with some options. With `-i` it also gives
 * the conflicts, which that diff cannot show. The index is only read.
 */
export async function findDiffArguments(
  repository: Repository,
  fileOptions: FileOptions,
  base: string,
  head = base,
): Promise<{ diffArguments: string[]; conflicts?: string[] }> {
  const { all, amend, include, paths = [] } = fileOptions;
  if (takesIndex(fileOptions)) return { diffArguments: ['--cached', base, '--'] };
  if (!all && paths.length === 0) return { diffArguments: [base, head, '--'] };
  const fromDisk = [base, '--', ...paths];
  const batches = splitPathspecs(paths);
  if (all || (!amend && !include && batches.length === 1)) return { diffArguments: fromDisk };

  // The named files go on top of others: those of the index with `-i`, or else those of HEAD.
  const compared = include ? [] : [head];
  const named = new Set<string>();
  for (const batch of batches) {
    const changes = await listRawChanges(['--no-renames', ...compared, '--', ...batch]);
    for (const path of listPaths(changes)) named.add(path);
  }
  const tree = await withIndexCopy(repository, async (options) => {
    if (!include) await requireGit('git could not read HEAD', ['read-tree', head], options);
    await stagePaths([...named], options);
    return askGit(['write-tree'], options);
  }).catch(() => undefined);
  if (tree) return { diffArguments: [base, tree, '--'] };
  const unmerged = include ? await listRawChanges(['--diff-filter=U', '--cached', '--']) : [];
  // git stages the named files anew, which resolves their conflicts.
  const conflicts = listPaths(unmerged).filter((path) => !named.has(path));
  return { diffArguments: fromDisk, conflicts };
}
