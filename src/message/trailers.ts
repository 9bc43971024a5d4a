const GIT_TRAILER = /^(?:[A-Za-z\d-]+ *: |\s|\(cherry picked from )/;

/**
 * The message with the trailers that it lacks. They join a closing paragraph that git reads as
 * trailers, and otherwise start one: next to `Closes #1`, git would not find them.
 */
export function addTrailers(message: string, trailers: readonly string[]): string {
  if (trailers.length === 0 || message === '') return message;
  const present = new Set(message.split('\n'));
  const missing = [...new Set(trailers)].filter((trailer) => !present.has(trailer));
  if (missing.length === 0) return message;
  const lastBlank = message.lastIndexOf('\n\n');
  const closing = message.slice(lastBlank + 2).split('\n');
  const joins =
    lastBlank >= 0 &&
    /^\S/.test(closing[0] ?? '') &&
    closing.every((line) => GIT_TRAILER.test(line));
  return `${message}${joins ? '\n' : '\n\n'}${missing.join('\n')}`;
}
