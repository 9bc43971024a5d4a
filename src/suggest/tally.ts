/** Adds up amounts by name, and keeps their total. */
export class Tally extends Map<string, number> {
  total = 0;

  add(name: string, amount = 1): void {
    this.set(name, this.count(name) + amount);
    this.total += amount;
  }

  count(name: string): number {
    return this.get(name) ?? 0;
  }

  /** The names, largest sum first. Names with equal sums stay in the order they were added. */
  ranked(): string[] {
    return [...this].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  }
}
