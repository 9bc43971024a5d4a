import { readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readHistory } from '../../src/suggest/history.ts';
import { listParentFolders } from '../../src/suggest/workspaces.ts';
import { MAX_LEARNED_COMMITS, HistoryModel } from '../../src/suggest/model/model.ts';
import type { HeaderRanking, PastCommit } from '../../src/suggest/ranking.ts';

/** How many of the last commits are scored. */
export const SCORED_COMMITS = 300;

/** A commit, and the ranking that it would have got with a given subject. */
export interface Trial {
  readonly commit: PastCommit;
  readonly rank: (subject: string) => HeaderRanking;
}

function readHeader(header: string): { type?: string; scope?: string; subject?: string } {
  return /^(?<type>\w+)(?:\((?<scope>[^)]*)\))?!?: (?<subject>.*)/.exec(header)?.groups ?? {};
}

/** The commits of a git repository or a JSON-lines file, oldest first. */
export async function loadCommits(source: string): Promise<PastCommit[]> {
  if (statSync(source).isDirectory()) {
    const { history } = await readHistory(source, readHeader, 2 * MAX_LEARNED_COMMITS);
    return history.filter(({ paths }) => paths.length > 0).reverse();
  }
  const bytes = readFileSync(source);
  return (source.endsWith('.gz') ? gunzipSync(bytes) : bytes)
    .toString()
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => JSON.parse(line) as Omit<PastCommit, 'scope' | 'subject'> & Partial<PastCommit>)
    .map((commit) => ({ ...commit, scope: commit.scope ?? '', subject: commit.subject ?? '' }));
}

/**
 * A trial for each of the last `SCORED_COMMITS`. The model learns from a commit only after its
 * trial, and never from more commits than in the form. A package is known once its manifest was seen.
 * With `isShort`, each trial has a model of its own, which knows only the 10 to 30 commits before it.
 */
export function* makeTrials(commits: readonly PastCommit[], isShort: boolean): Generator<Trial> {
  let model = new HistoryModel();
  const manifests = new Set<string>();
  for (const [at, commit] of commits.entries()) {
    const { paths, added, deleted } = commit;
    for (const path of paths) {
      if (path.endsWith('/package.json')) manifests.add(posix.dirname(path));
    }
    if (at >= commits.length - SCORED_COMMITS) {
      const packages = [...new Set(paths.flatMap(listParentFolders))]
        .filter((folder) => manifests.has(folder))
        .map((folder) => ({ folder, name: posix.basename(folder) }));
      if (isShort) {
        model = new HistoryModel();
        for (const past of commits.slice(Math.max(0, at - 10 - (at % 21)), at)) model.learn(past);
      }
      const withoutConfig = { branch: undefined, knownTypes: [], knownScopes: [] };
      yield { commit, rank: model.prepare({ paths, added, deleted, packages, ...withoutConfig }) };
    }
    if (!isShort && at >= commits.length - MAX_LEARNED_COMMITS) model.learn(commit);
  }
}
