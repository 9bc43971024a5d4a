import { beforeEach, expect, test, vi } from 'vitest';
import { readModelSettings } from '../../../src/ai/read-settings.ts';
import { createHome } from '../../support/folder.ts';

const PROXIES = ['https_proxy', 'all_proxy', 'ALL_PROXY', 'http_proxy'];

beforeEach(() => {
  for (const name of ['CZ_OPENAI_TOKEN', 'CZ_OPENAI_API_KEY', ...PROXIES]) vi.stubEnv(name, '');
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

test('a broken file is named, and not quoted', () => {
  createHome({ '.czrc': '{ "openAIToken": "secret' });
  expect(readModelSettings).toThrow('.czrc is not valid JSON');
  expect(readModelSettings).not.toThrow('secret');
});
