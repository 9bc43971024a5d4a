import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DAMAGED_SELECTION } from '../../../../src/changes/saved-selection.ts';
import {
  findDraftFolder,
  listDrafts,
  saveDraft,
} from '../../../../src/commit/drafts/draft-store.ts';
import { containsDraft, parseDraft, restoreAnswers } from '../../../../src/commit/drafts/draft.ts';
import { compose } from '../../../../src/message/compose.ts';
import { PLAIN_STYLE } from '../../../../src/message/style.ts';
import { createFolder } from '../../../support/folder.ts';
import { FIXTURES } from '../../../support/paths.ts';

const TICKET = { kind: 'ticket', field: 'issues', text: 'Refs: SHOP-42', place: 'whole' };

function openFixture(name) {
  const gitFolder = createFolder();
  fs.cpSync(join(FIXTURES, name), join(gitFolder, 'cz-ink'), { recursive: true });
  const folder = findDraftFolder(gitFolder, 'main');
  const read = () => listDrafts(folder).drafts[0];
  return { folder, read };
}

test.each([
  ['drafts-1', 'feat(api)!: drop v1\n\nWhy.\n\nBREAKING CHANGE: gone\nCloses #1', {}],
  ['drafts-1-unedited', 'fix: it\n\nUse UTF-8  \n\n\nRefs: 1234567', { seed: 'a1' }],
  [
    'drafts-2',
    'fix(api): it\n\nBREAKING-CHANGE: gone',
    {
      answers: { isBreaking: false, original: { isBreaking: false } },
      git: { paths: ['change.txt'] },
      failed: true,
    },
  ],
  [
    'drafts-2-marks',
    'fix(api)!: it\n\nRefs: SHOP-42',
    { answers: { requiredTexts: [TICKET] }, selection: { whole: ['new.ts'], none: ['staged.ts'] } },
  ],
  [
    'drafts-3',
    'fix(api)!: it\n\nRefs: SHOP-42',
    {
      answers: { requiredTexts: [TICKET] },
      selection: { index: 'a1', hunks: [{ path: 'a.ts', toggled: ['b2'] }] },
      rewritten: ['a.ts'],
      guessed: ['type'],
    },
  ],
])('%s opens whole, and again once it is saved anew', (name, message, parts) => {
  const { folder, read } = openFixture(name);
  const first = read();
  saveDraft(folder, first.draft, first);
  for (const { draft } of [first, read()]) {
    expect(compose(restoreAnswers(draft, PLAIN_STYLE), PLAIN_STYLE)).toBe(message);
    expect(draft).toMatchObject(parts);
  }
});

test('a key does not rewrite the selection, and a new selection does', () => {
  const { folder, read } = openFixture('drafts-3');
  const whole = Array.from({ length: 30_000 }, (_, at) => `src/file-${at}.ts`);
  const first = read();
  const large = { ...first.draft, selection: { ...first.draft.selection, whole } };
  const saved = saveDraft(folder, large, first);
  const selectionFile = saved.file.replace(/json$/, 'selection');
  const { ino } = fs.statSync(selectionFile);
  const typed = saveDraft(folder, { ...large, text: 'fix: it again' }, saved);
  expect(fs.statSync(selectionFile).ino).toBe(ino);
  expect(fs.statSync(typed.file).size).toBeLessThan(1000);
  expect(read().draft.selection.whole).toHaveLength(30_000);
  saveDraft(folder, { ...large, selection: undefined }, typed);
  expect(read().draft.selection).toBeUndefined();
});

test('a damaged selection does not cost the text', () => {
  const { stored } = openFixture('drafts-3').read();
  for (const damaged of ['{"whole":', '{"whole":[7],"none":[],"hunks":[]}']) {
    const { text, selection } = parseDraft(stored, damaged);
    expect([text, selection]).toEqual(['fix(api)!: it\n\nRefs: SHOP-42', DAMAGED_SELECTION]);
  }
});

test.each([
  '[]',
  '{"answers":{"fields":{}},"text":""}',
  '{"version":3,"answers":{"fields":{"type":7}},"text":""}',
  '{"version":3,"answers":{"fields":{}},"text":"","git":{"options":"-a","paths":[]}}',
  '{"version":3,"answers":{"fields":{}},"text":"","rewritten":[7]}',
])('%s is corrupt', (stored) => {
  expect(parseDraft(stored)).toBe('corrupt');
});

test('a commit holds a draft only if it has every line that git would keep', () => {
  expect(containsDraft('fix: it\n\nChange-Id: I1', 'fix: it\n\n# note', '#')).toBe(true);
  expect(containsDraft('fix: it', 'fix: it\n\nWhy.', '#')).toBe(false);
  expect(containsDraft('fix: it', '', '#')).toBe(false);
});
