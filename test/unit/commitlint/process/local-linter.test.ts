import { expect, test, vi } from 'vitest';
import { createLocalLinter } from '../../../../src/commitlint/process/local-linter.ts';
import { holdsInHook } from '../../../../src/commitlint/load/setup.ts';
import { COMMITLINT, CONVENTIONAL, createRepo } from '../../../support/repo.ts';

const ONLY_FIX = { rules: { 'type-enum': [2, 'always', ['fix']] } };
const exporting = (config) => `export default ${JSON.stringify(config)};`;

function open(options, place = {}) {
  const repo = createRepo({ staged: false, ...options });
  vi.stubEnv('HOME', repo.home);
  const linter = createLocalLinter();
  linter.open({ root: repo.dir, cwd: repo.dir, ...place });
  const listRules = async (text) => (await linter.lint(text)).map(({ rule }) => rule);
  return { repo, linter, listRules };
}

const WITHOUT_RULES = [
  ['.commitlintrc.json', ''],
  ['.commitlintrc.json', '{}'],
  ['.commitlintrc.yml', '# nothing yet\n'],
  ['commitlint.config.js', '\n'],
];

test.each(WITHOUT_RULES)('%s with the text %j is refused, as by commitlint', async (name, text) => {
  await expect(open({ files: { [name]: text } }).listRules('fix: a')).rejects.toThrow(
    `${name} could not be loaded: it has no rules`,
  );
});

test.each([
  ...WITHOUT_RULES.map((each) => [...each, []]),
  ['.commitlintrc.json', '{}', COMMITLINT],
])('--default-config gives %s with the text %j the default rules', async (name, text, packages) => {
  const { listRules } = open({ files: { [name]: text }, packages }, { defaultConfig: true });
  expect([await listRules('fix!: a'), await listRules('fox: a')]).toEqual([[], ['type-enum']]);
});

test('--default-config adds nothing to a config that has rules', async () => {
  const { listRules } = open({ config: ONLY_FIX }, { defaultConfig: true });
  expect(await listRules('fix: A stop.')).toEqual([]);
});

test('an empty file does not hide the config after it', async () => {
  const { listRules } = open({
    config: exporting(ONLY_FIX),
    files: { '.commitlintrc.yml': '# old\n' },
  });
  expect(await listRules('feat: a')).toEqual(['type-enum']);
});

test("the history's config lints only where no file has one", async () => {
  const historyConfig = {
    parserPreset: {
      parserOpts: {
        headerPattern: '^([\\w/]+): (.+)$',
        headerCorrespondence: ['scope', 'subject'],
      },
    },
    rules: { 'scope-empty': [2, 'never'] },
  };
  const { repo, linter, listRules } = open({});
  expect((await linter.load()).rulesFrom).toBe('default');
  linter.open({ root: repo.dir, cwd: repo.dir, historyConfig });
  expect((await linter.load()).rulesFrom).toBe('history');
  expect([await listRules('net/dial: retry'), await listRules('retry')]).toEqual([
    [],
    ['scope-empty'],
  ]);
  expect((await linter.setup()).isCertain).toBe(false);
  expect((await open({ config: ONLY_FIX }, { historyConfig }).linter.load()).rulesFrom).toBe(
    'config',
  );
});

test('a planned config lints in place of the file that it will replace', async () => {
  const plannedConfig = { extends: ['@commitlint/config-conventional'] };
  const { listRules } = open({ config: ONLY_FIX }, { plannedConfig });
  expect(await listRules('feat: a.')).toEqual(['subject-full-stop']);
});

const LOCAL = { 'types.cjs': `module.exports = ${JSON.stringify(ONLY_FIX)};` };
const SHARED = { 'node_modules/commitlint-config-acme/index.js': LOCAL['types.cjs'] };

test.each([
  [true, 'no config', undefined],
  [true, 'data', ONLY_FIX],
  [
    true,
    'the usual preset',
    `/** @type {import('@commitlint/types').UserConfig} */ ${CONVENTIONAL}`,
  ],
  [false, 'an import', "export { default } from './types.cjs';"],
  [
    false,
    'a computed import',
    "const name = './types.cjs'; export default (await import(name)).default;",
  ],
  [false, 'a local file to extend', { extends: ['./types.cjs'] }],
  [false, 'a package to extend', { extends: ['acme'] }],
  [
    false,
    'a read of the disk',
    `import fs from 'node:fs'; fs.readdirSync('.'); ${exporting(ONLY_FIX)}`,
  ],
  [false, 'another program', `import 'node:child_process'; ${exporting(ONLY_FIX)}`],
  [
    false,
    'a plugin',
    "export default { plugins: [{ rules: { a: () => [true] } }], rules: { a: [2, 'always'] } };",
  ],
])('the hook is certain to agree: %s, with %s', async (isCertain, _, config) => {
  const { repo, linter } = open({ config, files: { ...LOCAL, ...SHARED } });
  expect(holdsInHook(await linter.setup(), { root: repo.dir })).toBe(isCertain);
});

test('the hook may disagree once it is set up otherwise, or a variable or a file has changed', async () => {
  const { repo, linter } = open({ config: `process.env.STRICTER; ${exporting(ONLY_FIX)}` });
  const setup = await linter.setup();
  const holds = (more) => holdsInHook(setup, { root: repo.dir, ...more });
  expect([holds(), holds({ strict: true }), holds({ config: repo.path('other.json') })]).toEqual([
    true,
    false,
    false,
  ]);
  vi.stubEnv('STRICTER', '1');
  expect(holds()).toBe(false);
  vi.stubEnv('STRICTER', undefined);
  expect(holds()).toBe(true);
  repo.write('.commitlintrc.json', '{}');
  expect(holds()).toBe(false);
});
