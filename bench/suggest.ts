import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { rank } from '../src/suggest/rank.ts';
import type { PastCommit, Suggestion } from '../src/suggest/ranking.ts';
import { inSlices } from '../src/suggest/slices.ts';
import { Tally } from '../src/suggest/tally.ts';
import { fitWeights } from './suggest/fit.ts';
import { loadCommits, makeTrials, SCORED_COMMITS } from './suggest/replay.ts';

/** How often the real type and scope of the last commits are ranked first, or in the top three. */
async function measureAccuracy(commits: readonly PastCommit[]): Promise<Map<string, number>> {
  const [hits, tries] = [new Tally(), new Tally()];
  const recordResult = (measure: string, list: readonly Suggestion[], answer: string): void => {
    const place = list.findIndex(({ value }) => value === answer);
    for (const [name, within] of Object.entries({ first: 1, 'in top 3': 3 })) {
      tries.add(`${measure}: ${name}`);
      hits.add(`${measure}: ${name}`, Number(place >= 0 && place < within));
    }
  };
  for (const { commit, evidence } of makeTrials(commits, SCORED_COMMITS)) {
    const { types, scopes, scopesByType } = await inSlices(rank(evidence));
    recordResult('type', types, commit.type);
    const typed = Object.hasOwn(scopesByType, commit.type) ? scopesByType[commit.type] : undefined;
    for (const [given, list] of [
      ['', scopes],
      [', given the type', typed ?? scopes],
    ] as const) {
      recordResult(`scope or none, all commits${given}`, list, commit.scope);
      if (commit.scope === '') continue;
      recordResult(
        `scope, "no scope" left out${given}`,
        list.filter(({ value }) => value),
        commit.scope,
      );
      recordResult(`scope, "no scope" competing${given}`, list, commit.scope);
    }
  }
  return new Map([...tries].map(([measure, count]) => [measure, hits.count(measure) / count]));
}

const { values, positionals: sources } = parseArgs({
  allowPositionals: true,
  options: { fit: { type: 'boolean' }, earlier: { type: 'boolean' } },
});
if (sources.length === 0) {
  console.error(
    'Usage: npm run bench:suggest -- [--fit | --earlier] <file.jsonl[.gz] | repository>…',
  );
  process.exit(2);
}

const histories = await Promise.all(sources.map(loadCommits));
if (values.fit) {
  console.log(await fitWeights(histories));
} else {
  const scored = histories.map((commits) =>
    values.earlier ? commits.slice(0, -SCORED_COMMITS) : commits,
  );
  const results = await Promise.all(scored.map(measureAccuracy));
  const printRow = (label: string, cells: readonly string[]): void =>
    console.log(`| ${[label.padEnd(54), ...cells].join(' | ')} |`);
  printRow('', [...sources.map((source) => basename(resolve(source))), 'mean']);
  printRow(
    'commits scored (with a scope)',
    scored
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
}
