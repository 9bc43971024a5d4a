/** The line end that a text uses. */
export function detectLineEnd(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? '\n';
}

/** The lines of a text, each with its own line end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Puts new lines before the line at `index`, in the text's own line ends. */
export function insertLines(text: string, index: number, added: readonly string[]): string {
  const end = detectLineEnd(text);
  const lines = splitLines(text);
  const above = lines.slice(0, index).join('');
  const gap = above === '' || above.endsWith('\n') ? '' : end;
  return above + gap + added.map((line) => line + end).join('') + lines.slice(index).join('');
}

/** Puts new text in the place of the characters from `start` to `end`. */
export function splice(text: string, start: number, end: number, added: string): string {
  return text.slice(0, start) + added + text.slice(end);
}
