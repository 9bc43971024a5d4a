/** A measure that speaks for or against one candidate, such as "the paths hold its name". */
export interface Signal {
  /** The candidate's place in the list of scores. */
  readonly candidate: number;
  /** Signals of one name share one weight, so what is learned from one scope holds for all. */
  readonly name: string;
  readonly amount: number;
}

/** What the regression is told about one change. */
export interface RegressionInput {
  /** Facts such as `path:src/auth`. Each has a weight of its own for each candidate. */
  readonly features: readonly string[];
  readonly signals: readonly Signal[];
}

/** The candidate that an earlier commit chose. */
export interface Outcome {
  readonly answer: number;
  /** Only this many candidates keep their places between examples, and so get weights for features. */
  readonly lastingCount: number;
}

interface Weight {
  value: number;
  /** The sum of its squared errors so far. The larger it is, the smaller the next step. */
  squares: number;
}

interface FeatureWeight extends Weight {
  readonly candidate: number;
}

/** How far one example moves the weights. */
export interface StepSizes {
  readonly feature: number;
  readonly signal: number;
}

/** An example with more features than this takes smaller steps, so that a large change counts no more. */
const USUAL_FEATURES = 12;
/** Keeps the first step of a weight in proportion to its error. */
const FIRST_SQUARES = 0.3;
/** A smaller error changes no feature's weight, which keeps the model small and quick. */
const MIN_ERROR = 0.02;

function takeStep(weight: Weight, error: number, size: number): void {
  weight.squares += error * error;
  weight.value += (size * error) / Math.sqrt(weight.squares);
}

/** How far each candidate's probability is from the right answer. This runs 5,000 times a start. */
function computeErrors(scores: readonly number[], answer: number): number[] {
  const errors: number[] = [];
  let [best, total] = [-Infinity, 0];
  for (let at = 0; at < scores.length; at++) best = Math.max(best, scores[at] ?? 0);
  for (let at = 0; at < scores.length; at++)
    total += errors[at] = Math.exp((scores[at] ?? 0) - best);
  for (let at = 0; at < errors.length; at++)
    errors[at] = (at === answer ? 1 : 0) - (errors[at] ?? 0) / total;
  return errors;
}

/** A softmax regression that learns from one example at a time, in AdaGrad steps. */
export class Regression {
  private readonly featureWeights = new Map<string, FeatureWeight[]>();
  private readonly signalWeights = new Map<string, Weight>();
  private readonly steps: StepSizes;

  /** `start` holds the weights that signals have before anything is learned. Others start at 0. */
  constructor(start: Readonly<Record<string, number>>, steps: StepSizes) {
    this.steps = steps;
    for (const [name, value] of Object.entries(start)) {
      this.signalWeights.set(name, { value, squares: FIRST_SQUARES });
    }
  }

  /** Adds what the input says about each candidate to its score in `base`. */
  score({ features, signals }: RegressionInput, base: readonly number[]): number[] {
    const scores = base.slice();
    for (const feature of features) {
      for (const { candidate, value } of this.featureWeights.get(feature) ?? []) {
        scores[candidate] = (scores[candidate] ?? 0) + value;
      }
    }
    for (const { candidate, name, amount } of signals) {
      const weight = this.signalWeights.get(name)?.value ?? 0;
      scores[candidate] = (scores[candidate] ?? 0) + weight * amount;
    }
    return scores;
  }

  /** Moves the weights towards the right answer, and gives the scores from before. */
  learn(input: RegressionInput, base: number[], { answer, lastingCount }: Outcome): number[] {
    const scores = this.score(input, base);
    const errors = computeErrors(scores, answer);
    const step =
      this.steps.feature * Math.min(1, Math.sqrt(USUAL_FEATURES / input.features.length));
    for (let candidate = 0; candidate < lastingCount; candidate++) {
      const error = errors[candidate] ?? 0;
      if (Math.abs(error) < MIN_ERROR) continue;
      for (const feature of input.features) {
        takeStep(this.findFeatureWeight(feature, candidate), error, step);
      }
    }
    const signalErrors = new Map<string, number>();
    for (const { candidate, name, amount } of input.signals) {
      signalErrors.set(name, (signalErrors.get(name) ?? 0) + (errors[candidate] ?? 0) * amount);
    }
    for (const [name, error] of signalErrors) {
      const weight = this.signalWeights.get(name) ?? { value: 0, squares: FIRST_SQUARES };
      this.signalWeights.set(name, weight);
      takeStep(weight, error, this.steps.signal);
    }
    return scores;
  }

  private findFeatureWeight(feature: string, candidate: number): Weight {
    let weights = this.featureWeights.get(feature);
    if (!weights) this.featureWeights.set(feature, (weights = []));
    for (const weight of weights) if (weight.candidate === candidate) return weight;
    const weight = { candidate, value: 0, squares: FIRST_SQUARES };
    weights.push(weight);
    return weight;
  }
}
