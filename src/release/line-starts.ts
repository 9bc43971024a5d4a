// Release tools read meaning into how a line starts. These functions find and change such lines.

/** A line may grow to this length when a word moves into it. */
const USUAL_WIDTH = 72;
/** A line of prose that stops in the middle of a sentence, split before its last word. */
const UNFINISHED_LINE = /^(\S.*\S) (\p{L}+,?)$/u;

/** The first line below the header that `isFaulty` accepts. */
export function findBodyLine(
  message: string,
  isFaulty: (line: string) => boolean,
): string | undefined {
  return message.split('\n').slice(1).find(isFaulty);
}

/**
 * Gives each faulty line below the header another start. In wrapped prose, the last word of the
 * line above moves down, which changes only white space. Any other line is passed to `rewrite`.
 */
export function changeLineStarts(
  message: string,
  isFaulty: (line: string) => boolean,
  rewrite: (line: string) => string,
): string {
  const lines = message.split('\n');
  const width = lines.reduce((most, { length }) => Math.max(most, length), USUAL_WIDTH);
  for (const [at, line] of lines.entries()) {
    if (at === 0 || !isFaulty(line)) continue;
    const [, kept, word] = (at > 1 && UNFINISHED_LINE.exec(lines[at - 1] ?? '')) || [];
    const moved = `${word} ${line}`;
    if (kept && /^\w/.test(line) && moved.length <= width) lines.splice(at - 1, 2, kept, moved);
    else lines[at] = rewrite(line);
  }
  return lines.join('\n');
}
