import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setJson } from '../../../../src/init/edits/json.ts';
import { valueAt } from '../../../../src/system/value-at.ts';

test.each([
  ['an empty object', '{}\n', '{\n  "a": {\n    "b": "x"\n  }\n}\n'],
  ['one tight line', '{"n":1}', '{"n":1,"a":{"b":"x"}}'],
  ['an inline object', '{\n  "a": { "n": 1 }\n}', '{\n  "a": { "n": 1, "b": "x" }\n}'],
  [
    'tabs and CRLF',
    '{\r\n\t"n": [1,2]\r\n}',
    '{\r\n\t"n": [1,2],\r\n\t"a": {\r\n\t\t"b": "x"\r\n\t}\r\n}',
  ],
  [
    'comments',
    '{\n  "a": {\n    "n": "//" // why\n  }\n}',
    '{\n  "a": {\n    "n": "//", // why\n    "b": "x"\n  }\n}',
  ],
  [
    'a trailing comma',
    '{\n  "a": {\n    "n": 1, // a, b\n  },\n}',
    '{\n  "a": {\n    "n": 1, // a, b\n    "b": "x",\n  },\n}',
  ],
  ['a file of comments', '// none', '// none\n{\n  "a": {\n    "b": "x"\n  }\n}\n'],
  ['an old value', '{ "a" : { "b" : [1] } , "n": 1.0 }', '{ "a" : { "b" : "x" } , "n": 1.0 }'],
])('a value is set in %s', (_, before, after) => {
  expect(setJson(before, ['a', 'b'], 'x')).toBe(after);
});

test('any object gains the value and keeps its other members', () => {
  const objects = fc.dictionary(fc.constantFrom('a', 'b', '"}'), fc.jsonValue());
  fc.assert(
    fc.property(objects, fc.constantFrom('', '\t', '   '), (object, indent) => {
      const text = JSON.stringify(object, null, indent);
      const after = JSON.parse(setJson(text, ['a', 'b'], 'x'));
      expect(valueAt(after, 'a', 'b')).toBe('x');
      expect({ ...after, a: 0 }).toEqual({ ...JSON.parse(text), a: 0 });
    }),
  );
});
