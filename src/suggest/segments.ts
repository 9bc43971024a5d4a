/** The letters of Chinese, Japanese and Thai, which are written without spaces, for a character class. */
export const UNSPACED_SCRIPTS = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー\\p{sc=Thai}';

const HAS_UNSPACED = new RegExp(`[${UNSPACED_SCRIPTS}]`, 'u');
const UNSPACED_RUNS = new RegExp(`[${UNSPACED_SCRIPTS}]+`, 'gu');

let segmenter: Intl.Segmenter | undefined;

/** Whether a text has letters of a script that is written without spaces. */
export function hasUnspaced(text: string): boolean {
  return HAS_UNSPACED.test(text);
}

/** Puts spaces around the words of such scripts: `修复login分页` becomes ` 修复 login 分页 `. */
export function addWordSpaces(text: string): string {
  return text.replace(UNSPACED_RUNS, (run) => {
    // It takes some milliseconds to load its dictionary, so most runs never make one.
    segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
    return ` ${Array.from(segmenter.segment(run), ({ segment }) => segment).join(' ')} `;
  });
}
