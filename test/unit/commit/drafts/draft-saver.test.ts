import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { createDraftSaver } from '../../../../src/commit/drafts/draft-saver.ts';
import {
  findDraftFolder,
  listDrafts,
  readEditorText,
  saveDraft,
} from '../../../../src/commit/drafts/draft-store.ts';
import {
  findDraftToRetry,
  findOtherDraft,
  findOwnDraft,
} from '../../../../src/commit/drafts/choose-draft.ts';
import { NO_ANSWERS } from '../../../../src/message/answers.ts';
import { readMessage } from '../../../../src/message/read.ts';
import { PLAIN_STYLE } from '../../../../src/message/style.ts';
import { createFolder } from '../../../support/folder.ts';

const typed = (subject) => ({
  answers: { fields: { type: 'fix', subject } },
  text: `fix: ${subject}`,
});
const given = (text) => ({ answers: readMessage(text, PLAIN_STYLE), text });
const BLANK = { answers: NO_ANSWERS, text: '' };

function setUp() {
  const repository = { gitFolder: createFolder(), branch: 'main', head: 'a1', comment: '#' };
  const folder = findDraftFolder(repository.gitFolder, 'main');
  const list = () => listDrafts(folder).drafts;
  return {
    repository,
    folder,
    list,
    texts: () => list().map(({ draft }) => draft.text),
    createSaver: (givenText) => createDraftSaver(repository, {}, { givenText }),
  };
}

test('each save replaces the last, and a blank one removes it', () => {
  const { createSaver, texts } = setUp();
  const saver = createSaver();
  saver.save(typed('a'));
  saver.save(typed('ab'));
  expect(texts()).toEqual(['fix: ab']);
  saver.save(BLANK);
  expect([texts(), saver.hasDraft()]).toEqual([[], false]);
});

test('a message that git gave is saved only once it is edited, or git has failed on it', () => {
  const { createSaver, texts } = setUp();
  const saver = createSaver("Merge branch 'side'\n");
  saver.save(given("Merge branch 'side'"));
  expect(texts()).toEqual([]);
  saver.save({ ...given("Merge branch 'side'"), failed: true });
  expect(texts()).toEqual(["Merge branch 'side'"]);
  saver.save(given('fix: from an earlier draft'));
  expect(texts()).toEqual(['fix: from an earlier draft']);
});

test('two runs on one draft each keep their text', () => {
  const { createSaver, list, texts } = setUp();
  createSaver().save(typed('both'));
  const [first, second] = [createSaver(), createSaver()];
  for (const saver of [first, second]) saver.adopt(list()[0]);
  first.save(typed('first'));
  second.drop();
  expect(texts()).toEqual(['fix: first']);
});

test('a draft that another run has removed is written again before it is called kept', () => {
  const { createSaver, list, texts } = setUp();
  const saver = createSaver();
  saver.save(typed('mine'));
  fs.rmSync(list()[0].file);
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  saver.reportSaved('');
  expect(write).toHaveBeenCalledWith('The message is kept as a draft.\n');
  write.mockRestore();
  expect([texts(), list()[0].draft.pid]).toEqual([['fix: mine'], undefined]);
});

test('the draft of a form that is still open is only offered as a copy', () => {
  const { folder, list } = setUp();
  saveDraft(folder, { ...typed('open'), head: 'a1', pid: process.ppid });
  expect(findOwnDraft(list(), {}, 'a1')).toBeUndefined();
  expect(findDraftToRetry(list(), {}, 'a1')).toBeUndefined();
  expect(findOtherDraft(list(), 'a1').draft.text).toBe('fix: open');
});

test('a draft of another branch moves to the branch that takes it up', () => {
  const { repository, createSaver, list, texts } = setUp();
  createSaver().save(typed('it'));
  createDraftSaver({ ...repository, branch: 'topic' }, {}).adopt(list()[0]);
  expect(texts()).toEqual([]);
  expect(listDrafts(findDraftFolder(repository.gitFolder, 'topic')).drafts).toHaveLength(1);
});

test('a draft follows its form to the branch and the commit that it is tried on', () => {
  const { repository, createSaver, texts } = setUp();
  const saver = createSaver();
  saver.save(typed('it'));
  saver.follow({ head: 'b2', branch: 'topic' });
  saver.save({ ...typed('it'), failed: true });
  const { drafts } = listDrafts(findDraftFolder(repository.gitFolder, 'topic'));
  expect([texts(), drafts.map(({ draft }) => draft.head)]).toEqual([[], ['b2']]);
});

test('a corrupt draft is set aside, and a later format is left alone', () => {
  const { folder } = setUp();
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(join(folder, 'cut.json'), '{"version":3,"answ');
  fs.writeFileSync(join(folder, 'later.json'), '{"version":4}');
  expect(listDrafts(folder)).toEqual({
    drafts: [],
    notices: [expect.stringContaining('set aside'), expect.stringContaining('later cz-ink')],
  });
  expect(fs.readdirSync(folder)).toEqual(['cut.json.corrupt', 'later.json']);
});

describe("the editor's file", () => {
  const failAfterSaving = (text) => async (file) => {
    fs.writeFileSync(file, text);
    throw new Error('interrupted');
  };

  test('is found by the next run while the editor still has it, even in a blank form', async () => {
    const { repository, createSaver, list, folder } = setUp();
    await createSaver().withEditorFile(async (file) => {
      fs.writeFileSync(file, 'fix: saved\n\nWhy.\n');
      expect(file).toMatch(/COMMIT_EDITMSG$/);
      expect(readEditorText(list()[0], repository)).toBe('fix: saved\n\nWhy.');
    });
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  test('outlasts a failed editor and a cleared form, and goes with the commit', async () => {
    const { createSaver, folder } = setUp();
    const saver = createSaver();
    saver.save(typed('it'));
    await expect(saver.withEditorFile(failAfterSaving('fix: more\n'))).rejects.toThrow();
    saver.save(BLANK);
    expect(saver.readEditorText()).toBe('fix: more');
    saver.drop();
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  test('is not kept where nothing was changed in it', async () => {
    const { createSaver, folder } = setUp();
    const saver = createSaver();
    saver.save(typed('it'));
    await expect(saver.withEditorFile(failAfterSaving('fix: it\n'))).rejects.toThrow();
    expect(fs.readdirSync(folder)).toEqual([expect.stringMatching(/\.json$/)]);
  });

  test('is a temporary one where no draft can be saved', async () => {
    const { repository, createSaver } = setUp();
    fs.writeFileSync(join(repository.gitFolder, 'cz-ink'), '');
    const edit = async (file) => (fs.writeFileSync(file, 'text'), fs.readFileSync(file, 'utf8'));
    expect(await createSaver().withEditorFile(edit)).toBe('text');
  });
});
