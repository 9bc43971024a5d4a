import { findScopeNames } from '../../src/suggest/names.ts';
import type { PastCommit } from '../../src/suggest/ranking.ts';
import { listScopeCandidates } from '../../src/suggest/scopes.ts';
import { compareWithHistory } from '../../src/suggest/similarity.ts';
import { inSlices } from '../../src/suggest/slices.ts';
import { listTypeCandidates } from '../../src/suggest/types.ts';
import { countVotes } from '../../src/suggest/votes.ts';
import { SCOPE_WEIGHTS, TYPE_WEIGHTS } from '../../src/suggest/weights.ts';
import type { Candidate } from '../../src/suggest/weights.ts';
import { makeTrials, SCORED_COMMITS } from './replay.ts';

interface Example {
  readonly candidates: readonly Candidate[];
  readonly answer: string;
}

const FITTED_COMMITS = 600;
const STEPS = 300;
const WEIGHT_DECAY = 0.002;
/** Only these signals may get a negative weight: more votes must never lower a value's score. */
const MAY_BE_NEGATIVE = ['none', 'unused'];

/** Finds the weights that make the right answers likeliest, by gradient descent with momentum. */
function fitSoftmax(examples: readonly Example[], currentWeights: object): Record<string, number> {
  // A history has no branch names to learn from.
  const names = Object.keys(currentWeights).filter((name) => name !== 'branch');
  const cases = examples
    .map(({ candidates, answer }) => ({
      rows: candidates.map(({ signals }) => names.map((name) => signals[name] ?? 0)),
      right: candidates.findIndex(({ value }) => value === answer),
    }))
    .filter(({ right }) => right >= 0);
  const terms = names.map((name, at) => ({ name, at, weight: 0, velocity: 0, gradient: 0 }));
  for (let step = 0; step < STEPS; step++) {
    for (const term of terms) term.gradient = WEIGHT_DECAY * term.weight;
    for (const { rows, right } of cases) {
      const odds = rows.map((row) =>
        Math.exp(terms.reduce((sum, { weight, at }) => sum + weight * (row[at] ?? 0), 0)),
      );
      const total = odds.reduce((sum, odd) => sum + odd);
      rows.forEach((row, index) => {
        const error = ((odds[index] ?? 0) / total - Number(index === right)) / cases.length;
        for (const term of terms) term.gradient += error * (row[term.at] ?? 0);
      });
    }
    for (const term of terms) {
      term.velocity = 0.94 * term.velocity - 0.12 * term.gradient;
      term.weight += term.velocity;
      if (term.weight < 0 && !MAY_BE_NEGATIVE.includes(term.name)) term.weight = term.velocity = 0;
    }
  }
  return Object.fromEntries(terms.map(({ name, weight }) => [name, Number(weight.toFixed(2))]));
}

/** Fits one set of weights to all the histories, on commits before the scored ones only. */
export async function fitWeights(histories: readonly PastCommit[][]): Promise<object> {
  const types: Example[] = [];
  const scopes: Example[] = [];
  for (const commits of histories) {
    for (const { commit, evidence } of makeTrials(
      commits.slice(0, -SCORED_COMMITS),
      FITTED_COMMITS,
    )) {
      const comparison = await inSlices(compareWithHistory(evidence));
      const scopeNames = await inSlices(findScopeNames(evidence, comparison));
      types.push({
        candidates: await inSlices(listTypeCandidates(evidence, comparison)),
        answer: commit.type,
      });
      const votes = (await inSlices(countVotes(comparison.pastCommits, 'scope')))();
      const candidates = await inSlices(
        listScopeCandidates(evidence, comparison, scopeNames, votes),
      );
      scopes.push({ candidates, answer: commit.scope });
      // Most commits have no scope; this keeps them from deciding the order of the real ones.
      if (commit.scope) scopes.push({ candidates: candidates.slice(1), answer: commit.scope });
    }
  }
  return { types: fitSoftmax(types, TYPE_WEIGHTS), scopes: fitSoftmax(scopes, SCOPE_WEIGHTS) };
}
