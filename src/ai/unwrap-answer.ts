const OPENING_TAG = /^<(think|thinking|thought|reasoning)>/i;
/** A tag between quotes is being talked about, and closes nothing. */
const CLOSING_TAG = /(?<![`"'](?=<\/\w+>[`"']))<\/(think|thinking|thought|reasoning)>/gi;
const STARTS_WITH_HEADER = /^[a-z]+(\([^\n)]*\))?!?: /;

/**
 * Drops the reasoning that comes before an answer. Some servers put the opening `<think>` into the
 * prompt, so that only the closing tag is in the reply.
 */
function dropReasoning(text: string): string {
  let start = 0;
  for (const { 0: tag, index } of text.matchAll(CLOSING_TAG)) {
    const before = text.slice(start, index).trimStart();
    // In `fix: drop a stray </think> tag`, the tag is a word of the message.
    if (before.endsWith(' ') && STARTS_WITH_HEADER.test(before)) continue;
    start = index + tag.length;
  }
  const answer = text.slice(start).trim();
  return OPENING_TAG.test(answer) ? '' : answer;
}

/** Drops what models put around an answer: their reasoning, a code fence, or quotes. */
export function unwrapAnswer(text: string): string {
  const answer = dropReasoning(text.replace(/\r\n/g, '\n').trim());
  const inner =
    /^```[\w-]*\n(.*)\n```$/s.exec(answer) ??
    /^"([^"]*)"$/.exec(answer) ??
    /^`([^`]*)`$/.exec(answer);
  return (inner?.[1] ?? answer).trim();
}
