/** A computation that yields wherever it may be paused. */
export type Work<Result> = Generator<undefined, Result, undefined>;

const SLICE_MS = 2;

/** Does the work in short slices, so that keys are echoed in between. */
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
