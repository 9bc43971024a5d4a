import { relative } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { readModelSettings } from '../../../src/ai/settings.ts';
import { createFolder, createHome } from '../../support/folder.ts';

const PROXIES = ['https_proxy', 'http_proxy', 'all_proxy', 'no_proxy'];

beforeEach(() => {
  const names = ['CZ_OPENAI_TOKEN', 'CZ_OPENAI_API_KEY', 'XDG_CONFIG_HOME', ...PROXIES];
  for (const name of [...names, ...PROXIES.map((each) => each.toUpperCase())]) vi.stubEnv(name, '');
});

test('only a .czrc counts', () => {
  createHome({ 'cz.config.js': 'module.exports = { openAIToken: "code" };' });
  expect(readModelSettings()).toStrictEqual({});
});

test('~/.config/.czrc comes before ~/.czrc', () => {
  createHome({
    '.config/.czrc': { openAIToken: 'first', apiModel: 7, apiExtraBody: { seed: 1 } },
    '.czrc': 'openAIToken: second\napiModel: small\napiEndpoint: http://localhost:1/v1\n',
  });
  expect(readModelSettings()).toEqual({
    token: 'first',
    model: 'small',
    endpoint: 'http://localhost:1/v1',
    extraBody: { seed: 1 },
  });
});

test("the environment's key wins, and the file's proxy", () => {
  createHome({ '.czrc': { openAIToken: 'saved', apiProxy: 'http://localhost:2' } });
  vi.stubEnv('CZ_OPENAI_API_KEY', 'given');
  vi.stubEnv('https_proxy', 'http://localhost:3');
  expect(readModelSettings()).toEqual({ token: 'given', proxy: 'http://localhost:2' });
  createHome();
  expect(readModelSettings().proxy).toBe('http://localhost:3');
});

test('XDG_CONFIG_HOME comes first, unless it is relative', () => {
  createHome({ '.config/.czrc': { openAIToken: 'home', apiModel: 'small' } });
  const folder = createFolder({ '.czrc': { openAIToken: 'xdg' } });
  vi.stubEnv('XDG_CONFIG_HOME', folder);
  expect(readModelSettings()).toEqual({ token: 'xdg', model: 'small' });
  vi.stubEnv('XDG_CONFIG_HOME', relative('.', folder));
  expect(readModelSettings().token).toBe('home');
});

const [ONE, TWO] = ['http://localhost:1', 'http://localhost:2'];
test.each([
  ['https://api.model.test', { HTTPS_PROXY: ONE, HTTP_PROXY: TWO }, ONE],
  ['http://api.model.test', { HTTPS_PROXY: ONE, HTTP_PROXY: TWO }, TWO],
  ['https://api.model.test', { https_proxy: ONE, HTTPS_PROXY: TWO }, ONE],
  ['https://api.model.test', { ALL_PROXY: ONE }, ONE],
  ['https://api.model.test', { HTTPS_PROXY: 'localhost:1' }, ONE],
  ['https://api.model.test', { HTTPS_PROXY: 'https://localhost:1' }, 'https://localhost:1'],
  ['https://api.model.test', { HTTPS_PROXY: ONE, NO_PROXY: 'a.test, api.model.test' }, undefined],
  ['https://api.model.test', { HTTPS_PROXY: ONE, NO_PROXY: 'model.test' }, undefined],
  ['https://api.model.test', { HTTPS_PROXY: ONE, no_proxy: '.model.test' }, undefined],
  ['https://api.model.test', { HTTPS_PROXY: ONE, NO_PROXY: '*' }, undefined],
  ['https://api.model.test', { HTTPS_PROXY: ONE, NO_PROXY: 'del.test,model.test:8443' }, ONE],
  ['http://127.0.0.1:3/v1', { HTTP_PROXY: ONE }, undefined],
])('the proxy for %s under %j is %s', (apiEndpoint, variables, proxy) => {
  createHome({ '.czrc': { apiEndpoint } });
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  expect(readModelSettings().proxy).toBe(proxy);
});

test('a proxy variable that cannot be used is named, and not quoted', () => {
  createHome();
  vi.stubEnv('ALL_PROXY', 'socks5://me:secret@localhost:1');
  expect(readModelSettings).toThrow(/^ALL_PROXY must [^@]*$/);
});

test('a broken file is named, and not quoted', () => {
  createHome({ '.czrc': '{ "openAIToken": "secret' });
  expect(readModelSettings).toThrow('.czrc is not valid JSON');
  expect(readModelSettings).not.toThrow('secret');
});
