import { nameScopes } from '../../src/suggest/names.ts';
import type { PastCommit } from '../../src/suggest/ranking.ts';
import { scopeCandidates } from '../../src/suggest/scopes.ts';
import { compare } from '../../src/suggest/similarity.ts';
import { inSlices } from '../../src/suggest/slices.ts';
import { typeCandidates } from '../../src/suggest/types.ts';
import { countVotes } from '../../src/suggest/votes.ts';
import { SCOPE_WEIGHTS, TYPE_WEIGHTS } from '../../src/suggest/weights.ts';
import type { Candidate } from '../../src/suggest/weights.ts';
import { makeTrials, SCORED } from './replay.ts';

interface Example {
  readonly candidates: readonly Candidate[];
  readonly answer: string;
}

const FITTED = 600;
const STEPS = 300;
const DECAY = 0.002;
/** Signals that may count against a value. More votes for it never may. */
const SIGNED = ['none', 'unused'];

/** The weights under which a softmax makes the answers likeliest, by descent with momentum. */
function fit(examples: readonly Example[], present: object): Record<string, number> {
  // A history has no branch names to learn from.
  const names = Object.keys(present).filter((name) => name !== 'branch');
  const cases = examples
    .map(({ candidates, answer }) => ({
      rows: candidates.map(({ signals }) => names.map((name) => signals[name] ?? 0)),
      right: candidates.findIndex(({ value }) => value === answer),
    }))
    .filter(({ right }) => right >= 0);
  const terms = names.map((name, at) => ({ name, at, weight: 0, speed: 0, slope: 0 }));
  for (let step = 0; step < STEPS; step++) {
    for (const term of terms) term.slope = DECAY * term.weight;
    for (const { rows, right } of cases) {
      const odds = rows.map((row) =>
        Math.exp(terms.reduce((sum, { weight, at }) => sum + weight * (row[at] ?? 0), 0)),
      );
      const total = odds.reduce((sum, odd) => sum + odd);
      rows.forEach((row, index) => {
        const error = ((odds[index] ?? 0) / total - Number(index === right)) / cases.length;
        for (const term of terms) term.slope += error * (row[term.at] ?? 0);
      });
    }
    for (const term of terms) {
      term.speed = 0.94 * term.speed - 0.12 * term.slope;
      term.weight += term.speed;
      if (term.weight < 0 && !SIGNED.includes(term.name)) term.weight = term.speed = 0;
    }
  }
  return Object.fromEntries(terms.map(({ name, weight }) => [name, Number(weight.toFixed(2))]));
}

/** Fits one set of weights to all the histories, on commits before the scored ones only. */
export async function fitWeights(histories: readonly PastCommit[][]): Promise<object> {
  const types: Example[] = [];
  const scopes: Example[] = [];
  for (const commits of histories) {
    for (const { commit, evidence } of makeTrials(commits.slice(0, -SCORED), FITTED)) {
      const comparison = await inSlices(compare(evidence));
      const namings = await inSlices(nameScopes(evidence, comparison));
      types.push({
        candidates: await inSlices(typeCandidates(evidence, comparison)),
        answer: commit.type,
      });
      const votes = (await inSlices(countVotes(comparison.pastCommits, 'scope')))();
      const candidates = await inSlices(scopeCandidates(evidence, comparison, namings, votes));
      scopes.push({ candidates, answer: commit.scope });
      // Most commits have no scope; this keeps them from deciding the order of the real ones.
      if (commit.scope) scopes.push({ candidates: candidates.slice(1), answer: commit.scope });
    }
  }
  return { types: fit(types, TYPE_WEIGHTS), scopes: fit(scopes, SCOPE_WEIGHTS) };
}
