import { expect, test } from 'vitest';
import { decodeText, requireValidText } from '../../../src/system/encoding.ts';

const TEXT = 'feat: 支持 é 🎉\r\n\r\nbody \ufffd\r\n';
const little = (text: string): Buffer => Buffer.from(text, 'utf16le');
const read = (bytes: Buffer, encoding?: string): string =>
  requireValidText(decodeText(bytes, encoding), 'MSG');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a mark', little(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', little(`\ufeff${TEXT}`).swap16()],
])('%s gives the same text', (_, bytes) => {
  expect(read(bytes)).toBe(TEXT);
});

test("git's encoding names are taken, and a mark overrides them", () => {
  expect(read(Buffer.of(0xe9), 'ISO-8859-1')).toBe('é');
  expect(read(Buffer.of(0x82, 0xa0), 'SJIS')).toBe('あ');
  expect(read(Buffer.from('\ufeffé'), 'latin1')).toBe('é');
});

test('the one byte that git adds as a line break to UTF-16 is no part of the text', () => {
  expect(read(Buffer.concat([little('\ufefffix: it\n'), Buffer.from('\n')]))).toBe('fix: it\n');
});

test.each([
  [
    Buffer.from('fix: a\n\ncafé\n', 'latin1'),
    'UTF-8',
    'MSG is not valid UTF-8 at line 3.\nSave it again as UTF-8.',
  ],
  [Buffer.of(0x61, 0x0a, 0x82), 'SJIS', 'MSG is not valid SJIS at line 2.'],
  [little(TEXT), 'UTF-8', 'MSG holds NUL bytes, as UTF-16 without a byte-order mark does.'],
  [little('fix: it').swap16(), 'UTF-8', 'MSG holds NUL bytes'],
  [Buffer.from('a'), 'runes', 'does not know the encoding "runes".\nRun: git config'],
])('what cannot be read is refused with the cause (%#)', (bytes, encoding, cause) => {
  expect(() => read(bytes, encoding)).toThrow(cause);
});
