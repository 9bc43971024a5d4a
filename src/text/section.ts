/** Formats a heading with rows in two aligned columns under it. Empty if there are no rows. */
export function section(heading: string, rows: readonly (readonly [string, string?])[]): string {
  const width = Math.max(0, ...rows.map(([first, second]) => (second ? first.length : 0)));
  const lines = rows.map(([first, second = '']) => `  ${first.padEnd(width)}  ${second}`.trimEnd());
  return rows.length > 0 ? [heading, ...lines].join('\n') : '';
}
