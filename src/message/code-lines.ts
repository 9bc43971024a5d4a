const FENCE = /^\s*(`{3,}(?!.*`)|~{3,})/;

/** For each line, whether it is part of a fenced code block. */
export function findFencedLines(lines: readonly string[]): boolean[] {
  let open: string | undefined;
  return lines.map((line) => {
    const fence = FENCE.exec(line)?.[1];
    const inside = open !== undefined || fence !== undefined;
    if (open === undefined) open = fence;
    else if (fence?.startsWith(open)) open = undefined;
    return inside;
  });
}

const PREFORMATTED_LINES = [
  /^\s*\|.*\|\s*$| \| .* \| |\S(?: {3,}|\t)\S/, // A table, with bars or with columns.
  / [-=]> .* [-=]> /, // A chain of steps.
  /^\s*\[[^\]]+\]:\s+\S+/, // The definition of a link.
  /^[\w-]+: .*>\s*$/, // A trailer with an address.
  /^\s*\$ \S|^(?:diff --git|@@|\+\+\+|---) /, // A shell command or a diff.
  /(?:[)\]'"]|= \S+);\s*$|[{}]\s*$/, // A statement.
];

/** Whether a line looks like code, a table or an address, which wrapping would damage. */
export function isPreformatted(line: string): boolean {
  // Of a huge line, the ends tell enough.
  const ends = line.length > 2000 ? line.slice(0, 1000) + line.slice(-1000) : line;
  return PREFORMATTED_LINES.some((pattern) => pattern.test(ends));
}
