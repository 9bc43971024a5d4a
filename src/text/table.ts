/** A heading with rows under it, their first cells padded alike. Empty where there are no rows. */
export function section(heading: string, rows: readonly (readonly [string, string?])[]): string {
  const width = Math.max(0, ...rows.map(([first, second]) => (second ? first.length : 0)));
  const lines = rows.map(([first, second = '']) => `  ${first.padEnd(width)}  ${second}`.trimEnd());
  return rows.length > 0 ? [heading, ...lines].join('\n') : '';
}
