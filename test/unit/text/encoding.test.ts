import { expect, test } from 'vitest';
import { decodeText } from '../../../src/text/encoding.ts';

const TEXT = 'feat: 支持 é 🎉\r\n\r\nbody \ufffd\r\n';
const little = (text: string): Buffer => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', little(TEXT)],
  ['UTF-16LE with a mark', little(`\ufeff${TEXT}`)],
  ['UTF-16BE', little(TEXT).swap16()],
  ['UTF-16BE with a mark', little(`\ufeff${TEXT}`).swap16()],
])('%s gives the same text', (_, bytes) => {
  expect(decodeText(bytes, 'message')).toBe('feat: 支持 é 🎉\n\nbody \ufffd\n');
});

test("git's encoding names are taken, and a mark overrides them", () => {
  expect(decodeText(Uint8Array.of(0xe9), 'message', 'ISO-8859-1')).toBe('é');
  expect(decodeText(Uint8Array.of(0x82, 0xa0), 'message', 'SJIS')).toBe('あ');
  expect(decodeText(Buffer.from('\ufeffé'), 'message', 'latin1')).toBe('é');
});

test('one zero byte does not make UTF-16', () => {
  expect(decodeText(Buffer.from('a\0bc'), 'message')).toBe('a\0bc');
});

test('a failure names the file, the line and the fix', () => {
  expect(() => decodeText(Buffer.from('fix: a\n\ncafé\n', 'latin1'), 'MSG')).toThrow(
    'MSG is not valid UTF-8 at line 3.\nSave it again as UTF-8.',
  );
  expect(() => decodeText(little('\ufeffabc').subarray(0, 7), 'MSG')).toThrow('UTF-16LE at line 1');
  expect(() => decodeText(Buffer.from('a'), 'MSG', 'runes')).toThrow(/MSG .*"runes"/);
});
