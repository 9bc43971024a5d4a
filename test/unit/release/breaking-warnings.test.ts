import { describe, expect, test } from 'vitest';
import { findGeneralWarnings } from '../../../src/release/breaking-line.ts';
import { readRelease, summarizeRelease, toReleaseJson } from '../../../src/release/report.ts';
import { createProject, toCommits } from './real-tools.ts';

const PROJECTS = {
  angular: { '.releaserc': {} },
  conventional: { '.releaserc': { preset: 'conventionalcommits' } },
  keywords: { '.releaserc': { parserOpts: { noteKeywords: ['BREAKING CHANGE', 'BREAKING'] } } },
  rules: { '.releaserc': { releaseRules: [{ type: 'chore', release: 'patch' }] } },
  minor: { '.releaserc': { releaseRules: [{ breaking: true, release: 'minor' }] } },
  please: { 'release-please-config.json': { packages: { '.': {} } } },
};

const analyzeOne = async (project, message) => (await project.analyze(message)).messages[0];

// prettier-ignore
test.each([
  ['angular', 'feat!: x', 'none', 'note-missing', 'feat!: x\n\nBREAKING CHANGE: x', 'major'],
  ['angular', 'fix(a)!: x\n\nRefs: #1', 'none', 'note-missing', 'fix(a)!: x\n\nBREAKING CHANGE: x\n\nRefs: #1', 'major'],
  ['angular', 'feat: x\n\nBREAKING-CHANGE: y', 'minor', 'note-spelling', 'feat: x\n\nBREAKING CHANGE: y', 'major'],
  ['please', 'feat: x\n\nBREAKING CHANGES: y', 'minor', 'note-spelling', 'feat: x\n\nBREAKING CHANGE: y', 'major'],
  ['please', 'fix: x\n\nBreaking change: y', 'patch', 'note-spelling', 'fix: x\n\nBREAKING CHANGE: y', 'major'],
  ['angular', 'fix: x\n\nThis is not a\nbreaking change at all.', 'major', 'breaking-line', 'fix: x\n\nThis is not\na breaking change at all.', 'patch'],
  ['angular', 'fix: x\n\nBreaking change reports work.', 'major', 'breaking-line', 'fix: x\n\n"Breaking change" reports work.', 'patch'],
  ['angular', 'fix: x\n\nWhy.\n\nBREAKING CHANGE: none\n\nRefs: #1', 'major', 'breaking-line', 'fix: x\n\nWhy.\n\nRefs: #1', 'patch'],
  ['keywords', 'fix: x\n\n* breaking up long lines', 'major', 'breaking-line', 'fix: x\n\n* "breaking" up long lines', 'patch'],
  ['please', 'fix: x\n\nBreaking change reports work.', 'patch', 'breaking-line', 'fix: x\n\n"Breaking change" reports work.', 'patch'],
  ['please', 'fix: x\n\nround(sum(items)) is exact.', 'none', 'dropped', 'fix: x\n\n  round(sum(items)) is exact.', 'patch'],
  ['please', 'fix: x\n\nThe total is now\nround(sum(items)).', 'none', 'dropped', 'fix: x\n\nThe total is\nnow round(sum(items)).', 'patch'],
  ['please', 'docs: x\n\nWrite it so.\n\nfeat: add y', 'minor', 'second-entry', 'docs: x\n\nWrite it so.\n\n- feat: add y', 'none'],
])('%s: %j causes %s, and the warning %s repairs it', async (name, message, level, rule, text, repaired) => {
  const project = createProject(PROJECTS[name]);
  expect(await analyzeOne(project, message)).toMatchObject({
    level,
    warnings: [{ rule: `release-${rule}`, repair: { text } }],
  });
  expect(await analyzeOne(project, text)).toEqual({ level: repaired, warnings: [] });
});

test.each([
  ['conventional', 'feat!: x'],
  ['conventional', 'feat: x\n\nBREAKING-CHANGE: y'],
  ['please', 'feat!: x'],
  ['please', 'fix: x\n\nsum(items) is exact.\n\nRefs: #1\nSigned-off-by: A <a@example.com>'],
  ['please', 'revert: x'],
  ['angular', 'fix: x\n\nround(sum(items))\n\nfeat: y'],
  ['angular', 'fix: x\n\nBreaking changes are listed elsewhere.'],
  ['angular', 'feat: x\n\nBREAKING CHANGE: this is a\nbreaking change for all.'],
  ['minor', 'feat: x\n\nBREAKING CHANGE: y'],
])('%s: %j gets no warning', async (name, message) => {
  expect((await analyzeOne(createProject(PROJECTS[name]), message)).warnings).toEqual([]);
});

test("a project's own rule that hides a major release is named", async () => {
  const project = createProject(PROJECTS.rules);
  expect(await analyzeOne(project, 'chore: x\n\nBREAKING CHANGE: y')).toMatchObject({
    level: 'patch',
    warnings: [{ rule: 'release-rule-hides-major', message: expect.stringContaining('first') }],
  });
});

test('a revert without its line is repaired with the id of the commit that it names', async () => {
  const project = createProject(PROJECTS.angular);
  project.repo.commit('feat: add x');
  const id = project.repo.git('rev-parse', 'HEAD').trim();
  const [{ repair }] = (await analyzeOne(project, 'revert: feat: add x\n\nIt is slow.')).warnings;
  expect(repair.text).toBe(`revert: feat: add x\n\nThis reverts commit ${id}.\n\nIt is slow.`);
  expect((await project.analyze({ id, message: 'feat: add x' }, repair.text)).level).toBe('none');
  expect((await analyzeOne(project, 'revert: something else')).warnings).toMatchObject([
    { rule: 'release-revert', repair: undefined },
  ]);
});

describe('without a usable release tool', () => {
  const commits = [{ message: 'fix: x\n\nBreaking change reports work.' }];

  test('only the line that starts "Breaking change" gets a warning', async () => {
    const report = await readRelease({ release: { analyze: async () => undefined } }, commits);
    expect(report.messages[0].warnings).toMatchObject([{ rule: 'release-breaking-line' }]);
    expect([toReleaseJson(report), summarizeRelease(report, commits)]).toEqual([null, undefined]);
    expect(findGeneralWarnings('feat!: x\n\nBREAKING CHANGES: y')).toEqual([]);
  });

  test('a broken config is a problem to show, and no failure', async () => {
    const report = await readRelease(
      { release: { analyze: () => Promise.reject(new Error('no')) } },
      commits,
    );
    expect(report.problem).toBe('The release is unknown. no');
  });
});

test.each([
  [['fix: a', 'feat: b', 'docs: c', 'fix: d', 'fix: e'], 'minor: 1 feat, 3 fixes'],
  [['fix: a', 'feat!: b'], 'major: 1 breaking change, 1 fix'],
  [
    ['feat: a', 'fix: b', `revert: feat: a\n\nThis reverts commit ${'1'.repeat(40)}.`],
    'patch: 1 fix',
  ],
  [['docs: a'], 'no release'],
])('%j is summarized as %j', async (messages, line) => {
  const analysis = await createProject(PROJECTS.conventional).analyze(...messages);
  expect(summarizeRelease(analysis, toCommits(messages))).toBe(line);
});
