import { setTimeout } from 'node:timers/promises';

/** The value that this share of some values does not exceed. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

/** Takes each measure in turn, round after round. A first round fills the caches and does not count. */
export async function collect<T>(
  measures: Readonly<Record<string, () => Promise<T>>>,
  rounds: number,
): Promise<[name: string, values: T[]][]> {
  const taken = Object.keys(measures).map((name): [string, T[]] => [name, []]);
  for (let round = 0; round <= Number(process.env.ROUNDS ?? rounds); round++) {
    for (const [name, values] of taken) {
      const value = await measures[name]?.();
      if (round > 0 && value !== undefined) values.push(value);
      await setTimeout(50);
    }
  }
  return taken;
}

export function printFigure(name: string, value: number, note = ''): void {
  console.log(
    `  ${name.padEnd(52)}${value.toFixed(value < 100 ? 1 : 0).padStart(7)}  ${note}`.trimEnd(),
  );
}

/** Prints the median time of each measure, and its ratio to that of the first. */
export async function compare(
  title: string,
  rounds: number,
  measures: Readonly<Record<string, () => Promise<number>>>,
): Promise<void> {
  const medians = (await collect(measures, rounds)).map(
    ([name, times]) => [name, percentile(times, 0.5)] as const,
  );
  console.log(`\n${title}`);
  for (const [name, time] of medians) {
    printFigure(name, time, `ms  ${(time / (medians[0]?.[1] ?? NaN)).toFixed(2)} x`);
  }
}
