import { describe, expect, test } from 'vitest';
import { askCommitAnalyzer, askReleasePlease, createProject } from './real-tools.ts';

const HEADERS = [
  ...['feat: a', 'feat(ui)!: a', 'feature: a', 'Feat: a', 'FIX: a', 'fix(deps): a', 'perf: a'],
  ...['docs(readme): a', 'chore: a', 'chore(deps-dev): a', 'refactor!: a', 'deps: a', 'Fix: a'],
  ...['revert: fix: a', 'Revert "feat: a"', 'a plain sentence', 'feat:a', '✨ feat: a', 'fix(): a'],
];
const BODIES = [
  ...['BREAKING CHANGE: b', 'BREAKING-CHANGE: b', 'BREAKING CHANGES: b', 'BREAKING CHANGE:'],
  ...['BREAKING CHANGE:\nb', 'Breaking change handling is new.', '* breaking change: b'],
  ...['It is no\nbreaking change at all.', 'Text.\n\nBREAKING CHANGE: b\nc\n\nRefs: #1'],
  ...['See the BREAKING-CHANGE: b', 'round(sum(items)) is used.', 'Text.\ncall(a,\nb) too.'],
  ...[
    'feat: b',
    'Text.\n\nfix(ui): b\n\nMore text.',
    'Refs: #1\nfeat!: b',
    'Fix: #12',
    'Closes #1',
  ],
  ...[`This reverts commit ${'a'.repeat(40)}.`, 'Release-As: 9.0.0', 'BREAKING: b'],
  'BEGIN_NESTED_COMMIT\nfeat: b\nEND_NESTED_COMMIT',
];
const MESSAGES = [
  ...HEADERS,
  ...['fix: a', 'chore: a', 'revert: a', 'feat!: a'].flatMap((header) =>
    BODIES.map((body) => `${header}\n\n${body}`),
  ),
];
const RANGES = [
  ...MESSAGES.map((message) => [message]),
  ['fix: a', 'feat: b', 'docs: c'],
  ['feat: a', `Revert "feat: a"\n\nThis reverts commit ${'1'.repeat(40)}.`],
  ['feat: a', 'fix: b', `revert: feat: a\n\nThis reverts commit ${'1'.repeat(40)}.`],
];

/** The ranges on which cz-ink and the real tool differ. */
async function listDifferences(analyze, askTool, ranges = RANGES) {
  const differences = [];
  const levels = new Set();
  for (const range of ranges) {
    const [ours, real] = [(await analyze(...range)).level, await askTool(range)];
    levels.add(real);
    if (ours !== real) differences.push({ range, ours, real });
  }
  expect(levels.size).toBeGreaterThan(1);
  return differences;
}

const ANALYZER = '@semantic-release/commit-analyzer';
const OPTIONS = {
  'the defaults': {},
  'the conventionalcommits preset': { preset: 'conventionalcommits' },
  'own rules': {
    releaseRules: [
      { type: 'chore', scope: 'deps*', release: 'minor' },
      { type: 'chore', release: 'patch' },
      { type: 'docs', scope: '{readme,guide}', release: 'patch' },
      { scope: 'deps', release: false },
      { type: 'perf', release: null },
      { revert: true, release: 'minor' },
    ],
  },
  'a rule that turns a level off again': {
    preset: 'conventionalcommits',
    releaseRules: [
      { breaking: true, release: 'minor' },
      { type: 'chore', release: false },
      { notes: [{ title: 'BREAKING-CHANGE' }], release: 'major' },
    ],
  },
  'own parser options': {
    parserOpts: {
      noteKeywords: ['BREAKING CHANGE', 'BREAKING CHANGES', 'BREAKING'],
      headerPattern: '^(?:\\S+ )?(\\w*)(?:\\((.*)\\))?!?: (.*)$',
    },
  },
};

describe.each([
  ['25', 13],
  ['26', 14],
])('semantic-release %s, not installed,', (version, analyzerVersion) => {
  test.each(Object.entries(OPTIONS))('equals the real analyzer with %s', async (_, options) => {
    const { analyze } = createProject({
      'package.json': { devDependencies: { 'semantic-release': `^${version}.0.0` } },
      '.releaserc.json': { plugins: [[ANALYZER, options], '@semantic-release/github'] },
    });
    const askTool = (range) => askCommitAnalyzer(analyzerVersion, options, range);
    expect(await listDifferences(analyze, askTool)).toEqual([]);
    expect(await analyze()).toMatchObject({ tool: 'semantic-release', assumedVersion: version });
  });
});

describe('semantic-release', () => {
  test("uses the project's own analyzer, and assumes no version", async () => {
    const { analyze } = createProject({ '.releaserc': 'branches: [main]' }, (repo) =>
      repo.link(ANALYZER, 'commit-analyzer-14'),
    );
    // The assumed version would make this a major release.
    const analysis = await analyze('fix: a\n\nBreaking change handling is new.');
    expect(analysis).toMatchObject({ level: 'patch', assumedVersion: undefined });
  });

  test('uses another preset where the project has installed it', async () => {
    const { analyze } = createProject({ '.releaserc': { preset: 'eslint' } }, (repo) =>
      repo.link('conventional-changelog-eslint'),
    );
    const ranges = [['Fix: a'], ['New: a'], ['Breaking: a'], ['feat: a']];
    const askTool = (range) => askCommitAnalyzer(13, { preset: 'eslint' }, range);
    expect(await listDifferences(analyze, askTool, ranges)).toEqual([]);
  });

  const releaseRules = [{ type: 'docs', release: 'minor' }];
  const json = JSON.stringify({ releaseRules });
  test.each([
    ['package.json', { 'package.json': { release: { releaseRules } } }],
    ['YAML', { '.releaserc.yml': 'releaseRules:\n  - { type: docs, release: minor }' }],
    ['a module', { 'release.config.mjs': `export default ${json};` }],
    ['a plugin object', { '.releaserc': { plugins: [{ path: ANALYZER, releaseRules }] } }],
    ['the step', { '.releaserc': { analyzeCommits: { releaseRules } } }],
    ['a shared config', { '.releaserc': { extends: './shared.json' }, 'shared.json': json }],
    [
      'a file of rules',
      { '.releaserc': { releaseRules: './rules.json' }, 'rules.json': releaseRules },
    ],
  ])('reads the rules from %s', async (_, files) => {
    expect((await createProject(files).analyze('docs: a')).level).toBe('minor');
  });

  test('skips a commit that asks for it', async () => {
    const { analyze } = createProject({ '.releaserc': {} });
    expect((await analyze('feat!: a [skip release]')).messages).toEqual([
      { level: 'none', warnings: [] },
    ]);
  });

  test.each([
    ['{ "plugins": [', /not valid JSON/],
    [{ extends: '@acme/release-config' }, /needs "@acme\/release-config"/],
    [{ preset: 'ember' }, /needs "conventional-changelog-ember"/],
    [{ releaseRules: [{ type: 'docs' }] }, /rules must be an object with a "release" property/],
    [{ plugins: ['semantic-release-gitmoji'] }, /semantic-release-gitmoji chooses the release/],
    [{ plugins: [['@semantic-release/exec', { analyzeCommitsCmd: 'true' }]] }, /exec chooses/],
  ])('names the cause where it cannot follow %j', async (config, cause) => {
    await expect(createProject({ '.releaserc': config }).analyze('fix: a')).rejects.toThrow(cause);
  });
});

describe('release-please', () => {
  const createFiles = (config, version = '1.2.3') => {
    const { packages = { '.': {} } } = config;
    return {
      'release-please-config.json': { 'release-type': 'simple', ...config, packages },
      '.release-please-manifest.json': Object.fromEntries(
        Object.keys(packages).map((folder) => [folder, version]),
      ),
    };
  };
  const compare = (files, ranges) =>
    listDifferences(
      createProject(files).analyze,
      (range) => askReleasePlease(files, range),
      ranges,
    );

  test('equals the real tool with the defaults', async () => {
    expect(await compare(createFiles({}))).toEqual([]);
  });

  const sections = [
    { type: 'feat', section: 'Features', hidden: true },
    { type: 'docs', section: 'Docs' },
    { type: 'chore', scope: 'deps-dev', section: 'Tools' },
  ];
  const ranges = [...HEADERS.map((header) => [header]), ['feat: a', 'docs: b']];
  test.each([
    [{ 'changelog-sections': sections }],
    [{ packages: { '.': { 'changelog-sections': sections } } }],
    [{ 'release-type': 'python' }],
    [{ 'release-type': 'php' }],
    [{ versioning: 'always-bump-patch' }],
    [{}, '0.4.0'],
    [{ 'bump-minor-pre-major': true, 'bump-patch-for-minor-pre-major': true }, '0.4.0'],
    [{ 'bump-minor-pre-major': true }, '1.0.0'],
  ])('equals the real tool with %j', async (config, version) => {
    expect(await compare(createFiles(config, version), ranges)).toEqual([]);
  });

  test('counts a commit only for the packages that it touches', async () => {
    const packages = {
      'libs/a': { component: 'a', 'exclude-paths': ['libs/a/test'] },
      'libs/a/b': { component: 'b', versioning: 'always-bump-patch' },
    };
    const ranges = ['libs/a/x', 'libs/a/test/x', 'libs/a/b/x', 'README.md'].map((path) => [
      { message: 'feat: a', paths: [path] },
    ]);
    expect(await compare(createFiles({ packages }), ranges)).toEqual([]);
  });

  test('reads the files of a commit that exists', async () => {
    const { repo, analyze } = createProject(createFiles({ packages: { 'libs/a': {} } }));
    const commit = (message, path) => {
      repo.commit(message, path);
      return { message, id: repo.git('rev-parse', 'HEAD').trim() };
    };
    const analysis = await analyze(commit('feat: a', 'tools/x'), commit('fix: b', 'libs/a/x'));
    expect(analysis).toMatchObject({
      level: 'patch',
      messages: [{ level: 'none' }, { level: 'patch' }],
    });
  });
});

describe('the tool is found', () => {
  const workflow = (step) => ({ '.github/workflows/ci.yml': `steps:\n  - ${step}\n` });
  test.each([
    [workflow('run: npx semantic-release'), 'semantic-release'],
    [workflow('uses: cycjimmy/semantic-release-action@v4'), 'semantic-release'],
    [{ '.gitlab-ci.yml': 'script: pnpm dlx semantic-release@24' }, 'semantic-release'],
    [workflow('uses: googleapis/release-please-action@v4'), 'release-please'],
    [{ '.github/release-please.yml': 'releaseType: node' }, 'release-please'],
    [
      { '.releaserc': {}, ...workflow('uses: googleapis/release-please-action@v4') },
      'release-please',
    ],
    [workflow('run: make # npx semantic-release'), undefined],
    [workflow('uses: python-semantic-release/python-semantic-release@v9'), undefined],
    [{ 'package.json': { scripts: { release: 'np' } } }, undefined],
  ])('in %j', (files, tool) => {
    expect(createProject(files).source?.tool).toBe(tool);
  });
});
