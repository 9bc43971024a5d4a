/** A long computation, written as a generator that yields wherever it may be paused. */
export type Work<Result> = Generator<undefined, Result, undefined>;

const SLICE_MS = 2;

/** Runs the computation 2 ms at a time, so that the form can answer keys in between. */
export async function inSlices<Result>(work: Work<Result>): Promise<Result> {
  for (;;) {
    await new Promise((resolve) => setImmediate(resolve));
    const end = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
  }
}

/** Calls `use` for each of very many items, in slices as `inSlices` does, and gives the results. */
export function mapInSlices<Item, Result>(
  items: Iterable<Item>,
  use: (item: Item) => Result,
  itemsPerStep = 1,
): Promise<Result[]> {
  function* map(): Work<Result[]> {
    const results: Result[] = [];
    for (const item of items) if (results.push(use(item)) % itemsPerStep === 0) yield;
    return results;
  }
  return inSlices(map());
}
