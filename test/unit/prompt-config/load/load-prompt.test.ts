import { basename, join } from 'node:path';
import preset from '@commitlint/config-conventional';
import { beforeEach, expect, test, vi } from 'vitest';
import { loadPrompt } from '../../../../src/prompt-config/load/load-prompt.ts';
import type { PromptInput } from '../../../../src/prompt-config/load/load-prompt.ts';
import { createFolder, createHome } from '../../../support/folder.ts';

const load = (folder: string, more: Partial<PromptInput> = {}) =>
  loadPrompt({ folders: [folder], onFile: () => {}, ...more });

beforeEach(() => void createHome());

test('no config gives no settings, whatever package.json holds', async () => {
  const loaded = await load(createFolder({ 'package.json': '{ broken' }));
  expect(loaded).toEqual({ prompt: {}, sources: [], files: [], warnings: [] });
});

test('each place yields to the one above it', async () => {
  const alias = (value: string, names: string) => ({
    alias: Object.fromEntries([...names].map((name) => [name, value])),
  });
  createHome({ '.config/.czrc': alias('xdg', 'abcd'), '.czrc': alias('home', 'abcde') });
  const { prompt } = await load(createFolder({ '.cz.json': alias('cz', 'ab') }), {
    explicit: { file: 'other.js', config: { rules: {}, prompt: alias('explicit', 'a') } },
    linterPrompt: { file: 'commitlint.config.js', config: alias('linter', 'abc') },
    presetPrompt: { file: 'preset', config: alias('preset', 'abcdef') },
  });
  expect(prompt.aliases).toEqual({
    a: 'explicit',
    b: 'cz',
    c: 'linter',
    d: 'xdg',
    e: 'home',
    f: 'preset',
  });
});

test("the team's questions beat the user's, and the preset's do not", async () => {
  createHome({ '.czrc': { messages: { type: 'Mine', scope: 'Mine' } } });
  const config = { questions: { ...preset.prompt.questions, scope: { description: 'Team' } } };
  const { prompt } = await load(createFolder(), { linterPrompt: { file: 'lint.js', config } });
  expect(prompt.questions).toMatchObject({
    type: 'Mine',
    scope: 'Team',
    body: preset.prompt.questions.body.description,
  });
});

test('a .czrc with only a path stands beside a .cz-config.js', async () => {
  const folder = createFolder({
    '.czrc': { path: 'cz-ink' },
    '.cz-config.js': 'module.exports = { scopes: [{ name: "shop" }] };',
  });
  const announced: string[] = [];
  const loaded = await load(folder, { onFile: (file) => announced.push(basename(file)) });
  expect(loaded.prompt).toEqual({ scopes: [{ value: 'shop' }], customScopes: false });
  expect(loaded.sources).toContainEqual({ part: 'scopes', file: join(folder, '.cz-config.js') });
  expect(announced).toEqual(['.czrc', '.cz-config.js']);
});

test("cz-customizable's .config/cz-config.js counts in the project, then at home", async () => {
  createHome({
    '.config/cz-config.js': 'module.exports = { subjectLimit: 30, scopes: [{ name: "mine" }] };',
  });
  const folder = createFolder({ '.config/cz-config.js': 'module.exports = { subjectLimit: 40 };' });
  const { prompt, warnings } = await load(folder);
  expect(prompt).toMatchObject({ maxSubjectLength: 40, scopes: [{ value: 'mine' }] });
  expect(warnings).toEqual([]);
});

test("XDG_CONFIG_HOME holds the user's own settings, ahead of ~/.config", async () => {
  createHome({ '.config/.czrc': { alias: { a: 'old', b: 'old' } } });
  const files = {
    '.czrc': { alias: { a: 'xdg' }, openAIToken: 'secret' },
    'cz-config.json': { subjectLimit: 9 },
  };
  vi.stubEnv('XDG_CONFIG_HOME', createFolder(files));
  const { prompt, warnings } = await load(createFolder());
  expect(prompt).toMatchObject({ aliases: { a: 'xdg', b: 'old' }, maxSubjectLength: 9 });
  expect(warnings).toEqual([]);
});

test('package.json points at files, and none is read twice', async () => {
  const config = {
    commitizen: { czConfig: 'tools/cz.json', defaultType: 'fix' },
    'cz-customizable': { config: '.cz-config' },
  };
  const folder = createHome({
    'package.json': { config },
    'tools/cz.json': { defaultType: 'feat', czConfig: '../package.json' },
    '.cz-config.js': 'module.exports = { subjectLimit: 40 };',
  });
  const announced: string[] = [];
  const { prompt } = await load(folder, { onFile: (file) => announced.push(basename(file)) });
  expect(prompt).toEqual({ defaults: { type: 'feat' }, maxSubjectLength: 40 });
  expect(announced).toEqual(['package.json', 'cz.json', '.cz-config.js']);
});

test('a pointer to nothing names both ends', async () => {
  await expect(load(createFolder({ '.czrc': { czConfig: 'gone.js' } }))).rejects.toThrow(
    '.czrc names the config "gone.js", which does not exist.',
  );
});

test('only the first folder with a config is used', async () => {
  const folders = [
    createFolder({ 'package.json': { devDependencies: { commitizen: '4' } } }),
    createFolder({ '.czrc': { subjectLimit: 1 } }),
    createFolder({ '.czrc': { useEmoji: true } }),
  ];
  expect((await load('', { folders })).prompt).toEqual({ maxSubjectLength: 1 });
});

test("a key never comes back, and a repository's gets a warning", async () => {
  createHome({ '.czrc': { openAIToken: 'secret' }, '.config/.czrc': '{openAIToken:secret}' });
  const loaded = await load(createFolder({ '.czrc': { openAIToken: 'secret', useAI: true } }));
  expect(loaded.prompt).toEqual({});
  expect(loaded.warnings).toEqual([
    expect.stringContaining('"openAIToken" counts only in your own'),
    expect.stringContaining('"openAIToken…" is not an option'),
  ]);
  expect(JSON.stringify(loaded)).not.toContain('secret');
});
