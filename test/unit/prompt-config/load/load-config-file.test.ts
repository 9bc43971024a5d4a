import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadConfigFile } from '../../../../src/prompt-config/load/load-config-file.ts';
import { createFolder } from '../../../support/folder.ts';

const load = (name: string, content: string | Uint8Array): Promise<unknown> =>
  loadConfigFile(join(createFolder({ [name]: content }), name));

test.each([
  ['cz.config.js', 'module.exports = { a: "x//y" };'],
  ['cz.config.cjs', 'module.exports = async () => ({ a: "x//y" });'],
  ['cz.config.cjs', 'exports.__esModule = true; exports.default = { a: "x//y" };'],
  ['cz.config.mjs', 'export default Promise.resolve({ a: "x//y" });'],
  ['cz.config.ts', 'const a: string = "x//y"; export default { a };'],
  ['cz.config.mts', 'export default (): object => ({ a: "x//y" });'],
  ['cz.config.cts', 'const a: string = "x//y"; module.exports = { a };'],
  ['.czrc', '\ufeff\r\n// why\r\n{ /* b */ "a": "x//y", // c\r\n}\r\n'],
  ['.czrc', '# why\na: x//y\n'],
  ['.czrc', '{ a: x//y }'],
  ['.cz.json', Buffer.from('\ufeff{ "a": "x//y" }', 'utf16le')],
  ['cz.yml', Buffer.from('\ufeffa: x//y\r\n', 'utf16le')],
])('%s loads (%#)', async (name, content) => {
  expect(await load(name, content)).toEqual({ a: 'x//y' });
});

test.each(['', '// nothing\n', '# nothing\n'])('%j is an empty config', async (content) => {
  expect(await load('.czrc', content)).toEqual({});
});

test.each([
  ['cz.config.cjs', 'throw new Error("no luck");', 'could not be loaded: no luck'],
  ['cz.config.mjs', 'export default async () => { throw "late"; };', 'could not be loaded: late'],
  ['cz.config.cjs', 'require("./gone");', "could not be loaded: Cannot find module './gone'"],
  ['cz.config.ts', 'export default {', 'could not be loaded'],
  ['.czrc', '{\n"openAIToken": "secret"\n"a": 1}', 'is not valid JSON at line 3'],
  ['.cz.json', '{\n"openAIToken": secret}', 'is not valid JSON at line 2'],
  ['cz.yml', Buffer.from('a: secret', 'utf16le'), 'holds NUL bytes'],
  ['.czrc', 'openAIToken: secret\n  a: b', 'is not valid YAML at line 1'],
])('a broken %s is named, and not quoted (%#)', async (name, content, cause) => {
  const failure = await load(name, content).catch((error: unknown) => error);
  expect(failure).toMatchObject({
    name: 'Failure',
    message: expect.stringContaining(`${name} ${cause}`),
  });
  expect(String(failure)).not.toMatch(/secret|Require stack/);
});

test('a missing file is named', async () => {
  await expect(loadConfigFile(join(createFolder(), 'gone.js'))).rejects.toThrow(
    'gone.js does not exist.',
  );
});
