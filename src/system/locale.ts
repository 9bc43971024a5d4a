/** Whether the terminal can be sent symbols beyond ASCII. */
export function supportsUnicode(): boolean {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const locale = LC_ALL || LC_CTYPE || LANG;
  // Windows names no locale, and its consoles take Unicode. Elsewhere, no locale means ASCII.
  return locale ? /utf-?8/i.test(locale) : process.platform === 'win32';
}

/** Whether the user has asked for output that suits a screen reader. */
export function usesScreenReader(): boolean {
  return process.env.INK_SCREEN_READER === 'true';
}
