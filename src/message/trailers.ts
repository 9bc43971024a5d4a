const TRAILER = /^[A-Za-z\d-]+[ \t]*:(?!\/\/)/;
/** git writes these itself, and so forgives other lines in their paragraph. */
const WRITTEN_BY_GIT = /^(?:Signed-off-by: |\(cherry picked from commit )/;

/** Whether git takes a line for a trailer, as it takes `Refs: #1` but not `Closes #1`. */
export function isGitTrailer(line: string): boolean {
  return TRAILER.test(line) || WRITTEN_BY_GIT.test(line);
}

/**
 * Whether git reads a closing paragraph as trailers. Every line must be one; or a quarter of them,
 * if one is a sign-off or a cherry-pick's note. An indented line continues the line above it.
 */
export function isTrailerParagraph(lines: readonly string[]): boolean {
  const starts = lines.filter((line, index) => index === 0 || /^\S/.test(line));
  const count = starts.filter(isGitTrailer).length;
  const neededShare = starts.some((line) => WRITTEN_BY_GIT.test(line)) ? 1 / 4 : 1;
  return count > 0 && count >= neededShare * starts.length;
}

/** The lines of a text's last paragraph. */
export function listLastParagraph(text: string): string[] {
  const lines = text.split('\n');
  return lines.slice(lines.findLastIndex((line) => line.trim() === '') + 1);
}

/** Whether a message ends in trailers, as git reads it by default. A header is never one. */
export function endsInTrailers(message: string): boolean {
  return /\n\s*\n/.test(message) && isTrailerParagraph(listLastParagraph(message));
}

/** The message with one more trailer, unless that is its last line already. `git commit -s` does this. */
export function appendTrailer(
  message: string,
  line: string,
  joins = endsInTrailers(message),
): string {
  if (message === '' || (joins && message.endsWith(`\n${line}`))) return message;
  return `${message}${joins ? '\n' : '\n\n'}${line}`;
}
