import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { ASCII, UNICODE } from '../../../components/theme.ts';
import measureColumns, {
  graphemeSegmenter,
  hasOnlySingleCharacters,
} from '../../../src/text/simple-text.ts';
import { holds } from '../../support/property.ts';

const real = new Intl.Segmenter();
const split = (segmenter, text) =>
  Array.from(segmenter.segment(text), ({ segment, index }) => [segment, index]);

const SIMPLE = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(
  hasOnlySingleCharacters,
);
const COLORS = ['\x1b[1m', '\x1b[38;2;1;2;3m', '\x1b[m'];
const OTHERS = ['\u0301', '\ufe0f', '\u200d', '\u20e3', '日', '👩‍👩‍👧', '\r', '\t', '\x1b[2J'];

test('every character that takes the shortcut is measured and split as without it', () => {
  const differing = SIMPLE.map((each) => `a${each}${each}a`).filter(
    (text) =>
      measureColumns(text) !== stringWidth(text) ||
      String(split(graphemeSegmenter, text)) !== String(split(real, text)),
  );
  expect(SIMPLE.length).toBeGreaterThan(1000);
  expect(differing).toEqual([]);
});

test('so is any mixture with colours, accents, emoji and wide letters', () => {
  const piece = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...SIMPLE) },
    { weight: 2, arbitrary: fc.constantFrom(...COLORS, '✔', '#') },
    { weight: 1, arbitrary: fc.constantFrom(...OTHERS) },
  );
  const options = fc.constantFrom(
    undefined,
    { countAnsiEscapeCodes: true },
    { ambiguousIsNarrow: false },
  );
  holds(
    fc.property(fc.array(piece), options, fc.nat(12), (pieces, given, at) => {
      const text = pieces.join('');
      expect(measureColumns(text, given)).toBe(stringWidth(text, given));
      expect(split(graphemeSegmenter, text)).toEqual(split(real, text));
      expect(graphemeSegmenter.segment(text).containing(at)?.index).toBe(
        real.segment(text).containing(at)?.index,
      );
    }),
    1000,
  );
});

test("the form's own symbols take the shortcut, so that it opens without the slow packages", () => {
  expect(hasOnlySingleCharacters(JSON.stringify([UNICODE, ASCII]))).toBe(true);
});
