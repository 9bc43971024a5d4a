/** Sums by name. */
export class Tally extends Map<string, number> {
  total = 0;

  add(name: string, amount = 1): void {
    this.set(name, this.of(name) + amount);
    this.total += amount;
  }

  of(name: string): number {
    return this.get(name) ?? 0;
  }

  /** The names, largest sum first; equals stay in the order of their first mention. */
  ranked(): string[] {
    return [...this].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  }
}
