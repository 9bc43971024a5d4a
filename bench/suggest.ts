import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { PastCommit, Suggestion } from '../src/suggest/ranking.ts';
import { Tally } from '../src/suggest/tally.ts';
import { getOwn } from '../src/text/get-own.ts';
import { loadCommits, makeTrials, SCORED_COMMITS } from './suggest/replay.ts';

/** How often the real type and scope of the last commits are ranked first, or in the top three. */
function measureAccuracy(commits: readonly PastCommit[]): Map<string, number> {
  const [hits, tries] = [new Tally(), new Tally()];
  const recordResult = (measure: string, list: readonly Suggestion[], answer: string): void => {
    const place = list.findIndex(({ value }) => value === answer);
    for (const [name, within] of Object.entries({ first: 1, 'top 3': 3 })) {
      tries.add(`${name}: ${measure}`);
      hits.add(`${name}: ${measure}`, Number(place >= 0 && place < within));
    }
  };
  for (const { commit, rank } of makeTrials(commits)) {
    for (const [from, subject] of Object.entries({ files: '', subject: commit.subject })) {
      const { types, scopes, scopesByType } = rank(subject);
      const listScopes = (type = ''): readonly Suggestion[] => getOwn(scopesByType, type) ?? scopes;
      // `cz-ink suggest` prints the scopes for its first type.
      const printed = listScopes(types[0]?.value);
      recordResult(`type, ${from}`, types, commit.type);
      recordResult(`scope or none, ${from}`, printed, commit.scope);
      recordResult(`scope or none, ${from}, real type`, listScopes(commit.type), commit.scope);
      if (commit.scope === '') continue;
      const named = printed.filter(({ value }) => value !== '');
      recordResult(`scope of commits with one, ${from}`, named, commit.scope);
    }
  }
  return new Map([...tries].map(([measure, count]) => [measure, hits.count(measure) / count]));
}

const { values, positionals: sources } = parseArgs({
  allowPositionals: true,
  options: { earlier: { type: 'boolean' } },
});
if (sources.length === 0) {
  console.error('Usage: npm run bench:suggest -- [--earlier] <file.jsonl[.gz] | repository>…');
  process.exit(2);
}

const histories = (await Promise.all(sources.map(loadCommits))).map((commits) =>
  values.earlier ? commits.slice(0, -SCORED_COMMITS) : commits,
);
const results = histories.map(measureAccuracy);
const printRow = (label: string, cells: readonly string[]): void =>
  console.log(`| ${[label.padEnd(44), ...cells].join(' | ')} |`);
printRow('', [...sources.map((source) => basename(resolve(source))), 'mean']);
printRow(
  'commits scored (with a scope)',
  histories
    .map((commits) => commits.slice(-SCORED_COMMITS))
    .map((last) => `${last.length} (${last.filter(({ scope }) => scope).length})`),
);
for (const measure of [...new Set(results.flatMap((result) => [...result.keys()]))].sort()) {
  const shares = results.map((result) => result.get(measure));
  const known = shares.filter((share) => share !== undefined);
  const mean = known.reduce((sum, share) => sum + share) / known.length;
  printRow(
    measure,
    [...shares, mean].map((share) => share?.toFixed(3) ?? '-'),
  );
}
