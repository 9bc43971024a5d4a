/** Words as a command line for a POSIX shell. It is only ever shown, and never run. */
export function formatCommandLine(words: readonly string[]): string {
  const quote = (text: string): string =>
    /^[\p{L}\d_@%+=:,./-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
  return words
    .map((word) =>
      word.replace(
        /^(--[\w-]+=)?([^]*)$/,
        (_, option: string | undefined, rest: string) => (option ?? '') + quote(rest),
      ),
    )
    .join(' ');
}
