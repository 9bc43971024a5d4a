import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { isSure } from '../src/suggest/guess.ts';
import type { PastCommit, RankedValue } from '../src/suggest/ranking.ts';
import { Tally } from '../src/suggest/tally.ts';
import { loadCommits, makeTrials, SCORED_COMMITS } from './suggest/replay.ts';

/** How often the real type and scope of the last commits are ranked first, and how often surely so. */
function measureAccuracy(commits: readonly PastCommit[], isShort: boolean): Map<string, number> {
  const [hits, tries] = [new Tally(), new Tally()];
  const record = (measure: string, isHit: boolean): void => {
    tries.add(measure);
    hits.add(measure, Number(isHit));
  };
  const recordResult = (
    field: string,
    from: string,
    list: readonly RankedValue[],
    answer: string,
  ): void => {
    const place = list.findIndex(({ value }) => value === answer);
    const [measure, sure] = [`${field}, ${from}`, isSure(field, list[0])];
    record(`${measure}: first`, place === 0);
    record(`${measure}: first or second`, place === 0 || place === 1);
    record(`${measure}: sure`, sure);
    if (sure) record(`${measure}: sure and right`, place === 0);
  };
  for (const { commit, rank } of makeTrials(commits, isShort)) {
    for (const [from, subject] of Object.entries({ files: '', subject: commit.subject })) {
      const { types, rankScopes } = rank(subject);
      // `cz-ink suggest` prints the scopes for its first type.
      const printed = rankScopes(types[0]?.value);
      recordResult('type', from, types, commit.type);
      recordResult('scope', from, printed, commit.scope);
    }
  }
  return new Map([...tries].map(([measure, count]) => [measure, hits.count(measure) / count]));
}

const { values, positionals: sources } = parseArgs({
  allowPositionals: true,
  options: { earlier: { type: 'boolean' }, short: { type: 'boolean' } },
});
if (sources.length === 0) {
  console.error(
    'Usage: npm run bench:suggest -- [--earlier] [--short] <file.jsonl[.gz] | repository>…',
  );
  process.exit(2);
}

const histories = (await Promise.all(sources.map(loadCommits))).map((commits) =>
  values.earlier ? commits.slice(0, -SCORED_COMMITS) : commits,
);
const results = histories.map((commits) => measureAccuracy(commits, values.short === true));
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
