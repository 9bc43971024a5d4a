const BRACKET_PAIRS = new Map(
  [...'([{<【（'].map((open, index) => [open, ')]}>】）'.charAt(index)]),
);

/** The bracket that closes an opening one. It is undefined for any other text. */
export function findClosingBracket(open: string | undefined): string | undefined {
  return BRACKET_PAIRS.get(open ?? '');
}

/** Whether a text ends with an opening bracket. */
export function endsWithOpeningBracket(text: string): boolean {
  return BRACKET_PAIRS.has(text.slice(-1));
}
