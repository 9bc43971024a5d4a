import { DANGLING_WORDS } from '../text/english.ts';

/** Scripts that put no spaces between words: Thai, Lao, Burmese, Khmer, Japanese and Chinese. */
export const UNSPACED =
  /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]/;
/** Inline code, Markdown links and addresses are never broken. */
const UNBREAKABLE_TEXT =
  /`[^`]{1,500}`|\[[^[\]]{1,500}\]\([^\s)]*\)|:\/\/[^\s\u3000-\u303f\uff00-\uffef]*/g;
/** The segmenter is slow on a long text, so it gets pieces of about this length. */
const PIECE_LENGTH = 400;

let segmenter: Intl.Segmenter | undefined;

/** The places where a word starts, in the scripts that have no spaces. */
function findUnspacedBreaks(line: string): number[] {
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  const starts: number[] = [];
  for (let from = 0; from < line.length;) {
    const words = [...segmenter.segment(line.slice(from, from + PIECE_LENGTH))];
    // The last words of a piece may be parts of one that the cut went through.
    const isCut = from + PIECE_LENGTH < line.length && words.length > 4;
    const [next] = isCut ? words.splice(-3) : [];
    for (const { index, isWordLike } of words) if (isWordLike) starts.push(from + index);
    from += next?.index ?? PIECE_LENGTH;
  }
  // No line ends in an opening bracket, or is parted from Thai's sign of repetition.
  const mayTouchBreak = (char: string): boolean => UNSPACED.test(char) && !/[\p{Ps}ๆ]/u.test(char);
  return starts.filter((at) => [line.charAt(at - 1), line.charAt(at)].every(mayTouchBreak));
}

/** The places in a line of prose where a new line could start, in rising order. */
export function findLineBreaks(line: string): number[] {
  const afterSpaces = [...line.matchAll(/ (?=[^ ])/g)].map(({ index }) => index + 1);
  const all = UNSPACED.test(line)
    ? [...afterSpaces, ...findUnspacedBreaks(line)].sort((a, b) => a - b)
    : afterSpaces;
  const inside = new Uint8Array(line.length);
  for (const { 0: span, index } of line.matchAll(UNBREAKABLE_TEXT))
    inside.fill(1, index + 1, index + span.length);
  return all.filter((at) => !inside[at]);
}

/** Whether a line may go on with the sentence of the line above it, so that nothing may part them. */
export function continuesSentence(above: string, line: string): boolean {
  const end = above.trimEnd();
  // A pasted error belongs to the text that quotes it, though it looks like a trailer.
  if (/^\w*(?:Error|Exception): /.test(line)) return true;
  if (/[.!?。！？]["')]?$/.test(end) || /^\s*(?:[-*+•]|\d+[.)]) /.test(line)) return false;
  const lastWord = /(?<=\s)\p{L}+$/u.exec(end.slice(-20))?.[0] ?? '';
  return (
    /[,:;，、：(&+-]$/.test(end) ||
    DANGLING_WORDS.has(lastWord) ||
    /^\s*(?!https?:|\w+(?:-\w+)+: )[\p{Ll}(`"']/u.test(line)
  );
}
