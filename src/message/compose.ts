import type { Answers } from './answers.ts';
import { tidy, trimHeader } from './cleanup.ts';
import type { CleanupOptions } from './cleanup-options.ts';
import { joinSections, writeSections } from './sections.ts';
import type { Style } from './style.ts';
import { appendTrailer, endsInTrailers, listLastParagraph } from './trailers.ts';

/** Cleans up a message's white space as git will. Trailers are still to be added. */
export function cleanUp(message: string, cleanupOptions: CleanupOptions): string {
  return cleanupOptions.trimsWhiteSpace ? tidy(message) : trimHeader(message);
}

/** The message with the trailers of `-s` and `--trailer`, placed as git places them by default. */
export function addTrailers(message: string, { signoff, trailers = [] }: CleanupOptions): string {
  const signed = signoff ? appendTrailer(message, signoff) : message;
  const present = trailers.length > 0 && endsInTrailers(signed) ? listLastParagraph(signed) : [];
  return trailers
    .filter((line) => !present.includes(line))
    .reduce((text, line) => appendTrailer(text, line), signed);
}

/** The message for some answers, with no final line break. */
export function compose(
  answers: Answers,
  style: Style,
  cleanupOptions: CleanupOptions = {},
): string {
  const message = joinSections(writeSections(answers, style), style, answers.original);
  return addTrailers(cleanUp(message, cleanupOptions), cleanupOptions);
}
