/** Writes a text so that a POSIX shell reads it as one word. */
export function quoteWord(word: string): string {
  return /^[\p{L}\d_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Words as a command line for a POSIX shell. It is only ever shown, and never run. */
export function formatCommandLine(words: readonly string[]): string {
  return words
    .map((word) => {
      const [option = ''] = /^--[\w-]+=/.exec(word) ?? [];
      return option + quoteWord(word.slice(option.length));
    })
    .join(' ');
}
