import { readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readHistory } from '../../src/commit/suggestions/ranker.ts';
import { listParentFolders } from '../../src/runtime/workspaces.ts';
import { HISTORY_BOUND } from '../../src/suggest/rank.ts';
import type { Evidence, PastCommit } from '../../src/suggest/ranking.ts';

/** How many of the last commits are scored. */
export const SCORED_COMMITS = 300;

/** A commit, and what could be known just before it was made. */
export interface Trial {
  readonly commit: PastCommit;
  readonly evidence: Evidence;
}

function readHeader(header: string): { type?: string; scope?: string } {
  return /^(?<type>\w+)(?:\((?<scope>[^)]*)\))?!?: /.exec(header)?.groups ?? {};
}

/** The commits of a git repository or a JSON-lines file, oldest first. */
export async function loadCommits(source: string): Promise<PastCommit[]> {
  if (statSync(source).isDirectory()) {
    const { history } = await readHistory(source, readHeader, 2 * HISTORY_BOUND);
    return history.filter(({ paths }) => paths.length > 0).reverse();
  }
  const bytes = readFileSync(source);
  return (source.endsWith('.gz') ? gunzipSync(bytes) : bytes)
    .toString()
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => JSON.parse(line) as { type: string; scope?: string | null; paths: string[] })
    .map(({ type, scope, paths }) => ({ type, scope: scope ?? '', paths }));
}

/** A trial for each of the last `count` commits. A package is known once its manifest was seen. */
export function* makeTrials(commits: readonly PastCommit[], count: number): Generator<Trial> {
  const manifests = new Set<string>();
  for (const [at, commit] of commits.entries()) {
    const { paths } = commit;
    for (const path of paths)
      if (path.endsWith('/package.json')) manifests.add(posix.dirname(path));
    if (at < commits.length - count) continue;
    const packages = [...new Set(paths.flatMap(listParentFolders))]
      .filter((folder) => manifests.has(folder))
      .map((folder) => ({ folder, name: posix.basename(folder) }));
    const history = commits.slice(Math.max(0, at - HISTORY_BOUND), at).reverse();
    yield {
      commit,
      evidence: { paths, history, packages, branch: undefined, knownTypes: [], knownScopes: [] },
    };
  }
}
