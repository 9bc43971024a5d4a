import { expect, test } from 'vitest';
import { decodeKeys } from '../../../src/terminal/decode-keys.ts';

const describeKeys = (keys) => keys.map((key) => key.name ?? key.text);
const decode = (input) => describeKeys(decodeKeys(input, true).keys);

const KNOWN = [
  ...['\x1b[D', '\x1bOD', '\x1b[1;2D', '\x1b[d', '\x1b[1;129D'].map((each) => [each, 'left']),
  ...['\x1b\x1b[D', '\x1b\x1bOD', '\x1bOd', '\x1bO5D', '\x1b[1;3D', '\x1b[1;6D', '\x1b[1;9D'].map(
    (each) => [each, 'word-left'],
  ),
  ['\x1b\x1b[C', 'word-right'],
  ['\x1bOc', 'word-right'],
  ['\x1b\x1b[A', 'up'],
  ['\x1b[1;5B', 'down'],
  ['\x1b[1;5H', 'home'],
  ['\x1b[7^', 'home'],
  ['\x1b[8$', 'end'],
  ['\x1b[3;2~', 'delete'],
  ['\x1b[3;5~', 'delete-next-word'],
  ['\x1b[3^', 'delete-next-word'],
  ['\x1b\x1b[3~', 'delete-next-word'],
  ['\x1b[6;5~', 'page-down'],
  ['\x1b[[A', 'actions'],
  ['\x1bOP', 'actions'],
  ['\x1b\r', 'new-line'],
  ...['\x1b[27;2;13~', '\x1b[13;2u', '\x1b[13u', '\x1b[13;5u'].map((each) => [each, 'enter']),
  ['\x1b[13;3u', 'new-line'],
  ...['\x1b[27;2;32~', '\x1b[32;2u'].map((each) => [each, ' ']),
  ['\x1b[1;2B', 'scroll-down'],
];

const UNKNOWN = [
  ['F5', '\x1b[15~'],
  ['Shift-F3', '\x1bO2R'],
  ["the Linux console's F2", '\x1b[[B'],
  ["rxvt's Shift-F11", '\x1b[23$'],
  ['Insert', '\x1b[2~'],
  ['Alt-F5', '\x1b\x1b[15~'],
  ['a keypad key', '\x1bOu'],
  ["a key in kitty's form", '\x1b[97;5:1u'],
  ['Alt-x', '\x1bx'],
  ['Alt with an emoji', '\x1b😀'],
  ['focus', '\x1b[I'],
  ['loss of focus', '\x1b[O'],
  ['an SGR mouse report', '\x1b[<0;12;7M'],
  ['an X10 mouse report', '\x1b[M !x'],
  ['a cursor report', '\x1b[12;40R'],
  ['a mode report', '\x1b[?2026;2$y'],
  ['an OSC reply with BEL', '\x1b]11;rgb:0000/0000/0000\x07'],
  ['an OSC reply with ST', '\x1b]52;c;aGk=\x1b\\'],
  ['a DCS reply', '\x1bP>|XTerm(390)\x1b\\'],
  ['an APC reply', '\x1b_Gi=1;OK\x1b\\'],
  ['a stray end of a paste', '\x1b[201~'],
];

test.each(KNOWN)('%j is %s', (sequence, name) => {
  expect(decode(`a${sequence}b`)).toEqual(['a', name, 'b']);
});

test.each(UNKNOWN)('%s does nothing', (_, sequence) => {
  expect(decode(`a${sequence}b`)).toEqual(['a', 'b']);
});

test('a sequence means the same wherever a read cuts it', () => {
  for (const sequence of [...KNOWN.map(([each]) => each), ...UNKNOWN.map(([, each]) => each)]) {
    const characters = [...sequence];
    for (let cut = 1; cut < characters.length; cut++) {
      const first = decodeKeys(characters.slice(0, cut).join(''));
      const second = decodeKeys(`${first.rest}${characters.slice(cut).join('')}b`);
      expect([sequence, cut, describeKeys([...first.keys, ...second.keys])]).toEqual([
        sequence,
        cut,
        decode(`${sequence}b`),
      ]);
    }
  }
});

test.each([
  ['\x1b\x1b', ['escape', 'escape']],
  ['\x1b\x03', ['escape', 'cancel']],
  ['\x1b\x1b[200~a\x1b[201~', ['escape', 'a']],
  ['\x1b[1;', []],
  ['\x1b[1;\x03', ['cancel']],
  ['\x1b]11;rgb\x03', ['cancel']],
  ['\x1b]typed after Alt-]', ['typed after Alt-]']],
])('the broken or ambiguous input %j gives %j', (input, keys) => {
  expect(decode(input)).toEqual(keys);
});
