import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { listen } from '../../../src/terminal/keyboard.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const MESSAGE = 'close the socket\n\nIt leaked on retry.\n\n\tNow it does not.\n';
const pasted = (text) => ({ paste: text });

/** What the form gets for some reads. A number among them is a pause in milliseconds. */
function hear(reads, { early, onIdentity = () => undefined } = {}) {
  const heard = [];
  let read;
  const onInput = (listener) => {
    read = listener;
    if (early) listener(early);
  };
  listen({ onInput }, (keys) => heard.push(...keys), onIdentity);
  for (const each of [5, ...reads]) {
    if (typeof each === 'number') vi.advanceTimersByTime(each);
    else read(each);
  }
  vi.runAllTimers();
  return heard.map((key) => (key.kind === 'paste' ? pasted(key.text) : (key.name ?? key.text)));
}

describe.each(['\r', '\n', '\r\n'])('an unmarked paste with %j', (lineEnd) => {
  const input = MESSAGE.replaceAll('\n', lineEnd);

  test('is one paste', () => {
    expect(hear([input])).toEqual([pasted(MESSAGE)]);
  });

  test('is one paste wherever a read cuts it after its second word starts', () => {
    for (let cut = 'close t'.length; cut < input.length; cut++) {
      expect(hear([input.slice(0, cut), 5, input.slice(cut)])).toEqual([pasted(MESSAGE)]);
    }
  });

  test('is one paste when each line is a read', () => {
    const lines = input.split(new RegExp(`(?<=${lineEnd})`));
    expect(hear(lines.flatMap((line) => [line, 10]))).toEqual([pasted(MESSAGE)]);
  });

  test('is a paste before the first frame too', () => {
    expect(hear([], { early: input })).toEqual([pasted(MESSAGE)]);
  });
});

test.each([
  ['blank lines at its start', ['\r\ra\rb'], [pasted('\n\na\nb')]],
  ['colour codes', ['a\x1b[0m\r\x1b[31mb\x1b(B\r'], [pasted('a\nb\n')]],
  ['control characters', ['a\x13b\rc\x07\x18d'], [pasted('ab\ncd')]],
  ['a last piece of line ends', ['a\rb', 60, '\r', 60, '\r'], [pasted('a\nb\n\n')]],
  ['keys around it', ['\x18a\rb\x13'], ['clear', pasted('a\nb'), 'commit']],
  [
    'a dropped key, which Ctrl-S must not follow',
    ['a\x19b\rc\x13\x03'],
    [pasted('ab\nc'), 'cancel'],
  ],
  ['Enter after a pause', ['a\rb', 300, '\r'], [pasted('a\nb'), 'enter']],
])('a paste with %s', (_, reads, expected) => {
  expect(hear(reads)).toEqual(expected);
});

test.each([
  [['\x1b[B\x1b[B\x1b[B\r'], ['down', 'down', 'down', 'enter']],
  [['fix\r'], ['fix', 'enter']],
  [['\r\rit'], ['enter', 'enter', 'it']],
  [['fix\r\x1b[B \r'], ['fix', 'enter', 'down', ' ', 'enter']],
  [
    ['fix\r', 'api\r'],
    ['fix', 'enter', 'api', 'enter'],
  ],
  [
    ['close it', '\r', 'Why not.'],
    ['close it', 'enter', 'Why not.'],
  ],
  [
    ['close it\r', 100, 'W'],
    ['close it', 'enter', 'W'],
  ],
  [
    ['\x1b', 100, '[D'],
    ['escape', '[D'],
  ],
  [['\x1b', 20, '[', 80, '1;5', 400, 'D'], ['word-left']],
])('the reads %j are keys', (reads, expected) => {
  expect(hear(reads)).toEqual(expected);
});

test.each([
  [
    ['fix: clsoe\x7f\x7f\x7fose it\rWhy.\x13'],
    'fix: clsoe,backspace,backspace,backspace,ose it,enter,Why.,commit',
  ],
  [['fix: it\rWhyy\x7f'], 'fix: it,enter,Whyy,backspace'],
  [['\x7fit\rWhy'], 'backspace,it,enter,Why'],
  [['fix: a b\x17c\rWhy'], 'fix: a b,delete-word,c,enter,Why'],
  [['fix: t\x1b[Di\rWhy'], 'fix: t,left,i,enter,Why'],
  [['fix: it\rWhyy', 20, '\x7f.'], 'fix: it,enter,Whyy,backspace,.'],
])('the keys %j, piled up across an Enter, stay keys', (reads, expected) => {
  expect(hear(reads).join()).toBe(expected);
});

test.each([
  ['fix\napi\ntyped early', ['fix', 'enter', 'api', 'enter', 'typed early']],
  ['fix\r\rclose it\r', ['fix', 'enter', 'enter', 'close it', 'enter']],
  ['fix: itt\x7f\rWhy', ['fix: itt', 'backspace', 'enter', 'Why']],
])('%j before the first frame is keys', (early, expected) => {
  expect(hear([], { early })).toEqual(expected);
});

test("the terminal's identity is heard across two reads", () => {
  const onIdentity = vi.fn();
  expect(hear(['\x1b[>0;2', '76;0ca'], { onIdentity })).toEqual(['a']);
  expect(onIdentity.mock.calls).toEqual([['0;276;0']]);
});
