/** Scripts that put no spaces between words: Thai, Lao, Burmese, Khmer, Japanese and Chinese. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]/;
/** Inline code, Markdown links and addresses are never broken. */
const UNBREAKABLE =
  /`[^`]{1,500}`|\[[^[\]]{1,500}\]\([^\s)]*\)|:\/\/[^\s\u3000-\u303f\uff00-\uffef]*/g;
/** The segmenter is slow on a long text, so it gets pieces of about this length. */
const PIECE = 400;

let segmenter: Intl.Segmenter | undefined;

/** The places where a word starts, in the scripts that have no spaces. */
function findUnspacedBreaks(line: string): number[] {
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  const breaks: number[] = [];
  for (let from = 0; from < line.length;) {
    const words = [...segmenter.segment(line.slice(from, from + PIECE))];
    // The last words of a piece may be parts of one that the cut went through.
    const next =
      from + PIECE < line.length && words.length > 4 ? words.splice(-3)[0]?.index : undefined;
    for (const { index, isWordLike } of words) {
      const [before, after] = [line.charAt(from + index - 1), line.charAt(from + index)];
      if (
        isWordLike &&
        UNSPACED.test(before) &&
        UNSPACED.test(after) &&
        !/[\p{Ps}ๆ]/u.test(before + after)
      )
        breaks.push(from + index);
    }
    from += next ?? PIECE;
  }
  return breaks;
}

/** The places in a line of prose where a new line could start, in rising order. */
export function findLineBreaks(line: string): number[] {
  const afterSpaces = [...line.matchAll(/ (?=[^ ])/g)].map(({ index }) => index + 1);
  const all = UNSPACED.test(line)
    ? [...afterSpaces, ...findUnspacedBreaks(line)].sort((a, b) => a - b)
    : afterSpaces;
  const inside = new Uint8Array(line.length);
  for (const { 0: span, index } of line.matchAll(UNBREAKABLE))
    inside.fill(1, index + 1, index + span.length);
  return all.filter((at) => !inside[at]);
}
