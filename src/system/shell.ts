/** Writes a text so that a POSIX shell reads it as one word. */
export function quoteWord(word: string): string {
  return /^[\p{L}\d_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** cmd.exe has no single quotes. Double ones work there, in PowerShell and in Git Bash. */
function quoteForWindows(word: string): string {
  return /^[\p{L}\d_+=:./-]+$/u.test(word)
    ? word
    : `"${word.replace(/(\\*)("|$)/g, (_, slashes: string, quote: string) => slashes + slashes + (quote && '\\"'))}"`;
}

/** Words as a command line for this system's shell. It is only ever shown, and never run. */
export function formatCommandLine(words: readonly string[]): string {
  const quote = process.platform === 'win32' ? quoteForWindows : quoteWord;
  return words
    .map((word) => {
      const [option = ''] = /^--[\w-]+=/.exec(word) ?? [];
      return option + quote(word.slice(option.length));
    })
    .join(' ');
}
