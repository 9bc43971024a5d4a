import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseDataObject, readDataFile, readDataIfValid } from '../../../src/system/data-files.ts';
import { valueAt } from '../../../src/system/value-at.ts';
import { createFolder } from '../../support/folder.ts';
import { SAVED } from '../../support/saved-forms.ts';

const write = (name, content) => join(createFolder({ [name]: content }), name);

describe.each(Object.entries(SAVED))('saved with %s', (_, save) => {
  test.each([
    ['package.json', '{\n"a": { "b": "é" }\n}\n'],
    ['lefthook.jsonc', '// why\n{ "a": { "b": "é" }, }\n'],
    ['lefthook.yml', 'a:\n  b: é\n'],
    ['lefthook.toml', '[a]\nb = "é"\n'],
    ['.releaserc', '{ "a": { b: \'é\' } }\n'],
    ['.huskyrc', '# why\na:\n  b: é\n'],
  ])('%s reads as a clean one', (name, text) => {
    const file = write(name, save(text));
    expect(readDataFile(file)).toEqual({ a: { b: 'é' } });
    expect(readDataIfValid(file)).toEqual({ a: { b: 'é' } });
  });
});

test("another tool's file gives nothing if it is broken, missing or off the topic", () => {
  expect(readDataIfValid(write('a.json', '{'))).toBeUndefined();
  expect(readDataIfValid(join(createFolder(), 'a.json'))).toBeUndefined();
  expect(readDataIfValid(write('a.yml', 'a: 1'), /commit-msg/)).toBeUndefined();
});

test.each(['{"a":', '[]', '"a"'])(
  '%s is refused as an object, with the name of its file',
  (text) => {
    expect(() => parseDataObject(text, '.czrc')).toThrow(/^\.czrc /);
  },
);

test.each([
  [{}, 'constructor'],
  [{ a: null }, 'a', 'b'],
  [{ a: '' }, 'a', 'b'],
])('nothing lies in %j at %s', (value, ...path) => {
  expect(valueAt(value, ...path)).toBeUndefined();
});
