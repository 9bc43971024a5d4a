// In most of what the form draws, each character is one symbol and takes one column. Such text needs
// neither Intl.Segmenter nor string-width, which are slow to load and to call. The build gives Ink
// these two shortcuts as well. Any other text goes to the real things.
import stringWidth from 'string-width';
import type { Options } from 'string-width';

/** Latin, Greek and Cyrillic letters, punctuation, arrows, box drawing, and the form's own symbols. */
const SIMPLE_CHARACTERS =
  ' -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027\u2030-\u205e\u2190-\u22ff\u2500-\u25fc\u2714\u2716\u276f';
const ONE_COLUMN_EACH = new RegExp(`^[${SIMPLE_CHARACTERS}]*$`);
const ONE_SYMBOL_EACH = new RegExp(`^[${SIMPLE_CHARACTERS}\n\x1b]*$`);
const COLOR_CODE = /\x1b\[[\d;]*m/g;

/** Whether each character of a text is a symbol by itself. */
export function hasOnlySingleCharacters(text: string): boolean {
  return ONE_SYMBOL_EACH.test(text);
}

/** Gives the same as string-width. */
export default function measureColumns(text: string, options?: Options): number {
  const plain = options?.countAnsiEscapeCodes ? text : text.replace(COLOR_CODE, '');
  const isSimple = options?.ambiguousIsNarrow !== false && ONE_COLUMN_EACH.test(plain);
  return isSimple ? plain.length : stringWidth(text, options);
}

type Segment = Pick<Intl.SegmentData, 'segment' | 'index'>;
type Segments = Iterable<Segment> & { containing(index: number): Segment | undefined };

let segmenter: Intl.Segmenter | undefined;

/** Gives the same as `new Intl.Segmenter()`. */
export const graphemeSegmenter = {
  segment(text: string): Segments {
    if (!hasOnlySingleCharacters(text)) return (segmenter ??= new Intl.Segmenter()).segment(text);
    const segments = text.split('').map((segment, index) => ({ segment, index }));
    return Object.assign(segments, { containing: (index: number) => segments[index] });
  },
};
