import { expect, test } from 'vitest';
import { findBranchIssues, findTicketKeys } from '../../../src/suggest/issues.ts';

const found = (branch, prefixes = ['#'], keys = []) =>
  findBranchIssues(branch, prefixes, keys).map(({ value }) => value);

test.each([
  ['feat/SHOP-42-login', ['SHOP-42']],
  ['SHOP-42_SHOP-43', ['SHOP-42', 'SHOP-43']],
  ['feat-SHOP-42', ['SHOP-42']],
  ['SHOP-2024-10-things', ['SHOP-2024']],
  ['feat/ES-101', ['ES-101']],
  ['GO-12', ['GO-12']],
  ['TEST-42', ['TEST-42']],
  ['123-fix-x', ['#123']],
  ['fix/123', ['#123']],
  ['fix/#7-crash', ['#7']],
  ['issue-88', ['#88']],
  ['gh-88-node-20', ['#88']],
  ['12-bump-to-1.2.3', ['#12']],
  ['2024-05-01/SHOP-9', ['SHOP-9']],
])('%s names %j', (branch, issues) => {
  expect(found(branch)).toEqual(issues);
});

test.each([
  undefined,
  'main',
  '2024-05-01-cleanup',
  'hotfix/20240501',
  'hotfix-2024-05-01',
  'HOTFIX-2024-05-01',
  'fix/01-05-2024',
  'chore/2024-05',
  'release/1.2.3',
  'release/12',
  'release-2024',
  '3.x',
  '7-1-stable',
  'v2',
  'fix/v1-2-3',
  'chore/node-20',
  'fix/UTF-8-names',
  'fix/CVE-2024-1234',
  'feat/add-2-buttons',
  'feat/2fa',
  'patch-1',
  'fix/port-8080',
  'ada/eng-42-login',
  'dependabot/npm_and_yarn/vite-50',
])('%s names no issue', (branch) => {
  expect(found(branch)).toEqual([]);
});

test('configured prefixes decide the spelling', () => {
  expect(found('fix/a-checkout-7-total', ['CHECKOUT-'])).toEqual(['CHECKOUT-7']);
  expect(found('7-total', ['SHOP-'])).toEqual(['SHOP-7']);
  expect(found('7-total', [])).toEqual(['#7']);
});

test('a prefix without a dash leaves the spelling to the branch', () => {
  expect(found('fix/PROJ-123-round', ['PROJ'])).toEqual(['PROJ-123']);
  expect(found('fix/PROJ123-round', ['PROJ'])).toEqual(['PROJ123']);
  expect(found('fix/proj123', ['PROJ'])).toEqual(['PROJ123']);
});

test('a key in lower case counts once the history shows it', () => {
  const keys = findTicketKeys('fix: read UTF-8\n\nRefs: ENG-7\n');
  expect(found('ada/eng-42-port-8080-utf-8', ['#'], keys)).toEqual(['ENG-42']);
});
