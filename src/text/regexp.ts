/** A regular expression as plain JSON. */
export interface Pattern {
  readonly source: string;
  readonly flags: string;
}

/** The source of a regular expression that matches just this text. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

/** Whether a pattern matches all of a text. A pattern that does not compile matches nothing. */
export function matchesWhole({ source, flags }: Pattern, text: string): boolean {
  try {
    return new RegExp(`^(?:${source})$`, flags).test(text);
  } catch {
    return false;
  }
}
