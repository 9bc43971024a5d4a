import { setTimeout } from 'node:timers/promises';

export const ROUNDS = Number(process.env.ROUNDS ?? 15);

/** The value that this share of some values does not exceed. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

/** The median of each measure, taken in alternating runs after one round that does not count. */
export async function measureMedians(
  measures: Readonly<Record<string, () => Promise<number>>>,
  rounds = ROUNDS,
): Promise<Record<string, number>> {
  const taken = Object.entries(measures).map(([name, measure]) => ({
    name,
    measure,
    values: [] as number[],
  }));
  for (let round = 0; round <= rounds; round++) {
    for (const { measure, values } of taken) {
      const value = await measure();
      if (round > 0) values.push(value);
      await setTimeout(50);
    }
  }
  return Object.fromEntries(taken.map(({ name, values }) => [name, percentile(values, 0.5)]));
}

/** Prints figures, each with its ratio to the one named `base`. */
export function report(
  title: string,
  figures: Readonly<Record<string, number>>,
  base?: string,
): void {
  console.log(`\n${title}`);
  for (const [name, value] of Object.entries(figures)) {
    const ratio = base ? `  ${(value / (figures[base] ?? NaN)).toFixed(2)} x ${base}` : '';
    console.log(`  ${name.padEnd(48)}${value.toFixed(value < 100 ? 1 : 0).padStart(7)}${ratio}`);
  }
}
