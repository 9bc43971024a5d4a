import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listDrafts } from '../../../../src/commit/drafts/draft-store.ts';
import { findOwnDraft } from '../../../../src/commit/drafts/choose-draft.ts';
import { createFolder } from '../../../support/folder.ts';
import { FIXTURES } from '../../../support/paths.ts';

test('a message that the hook refused opens only on the commit that it was written on', () => {
  const stored = { draft: { origin: 'rejected', head: 'abc' } };
  expect(['abc', 'def'].map((head) => findOwnDraft([stored], {}, head))).toEqual([
    stored,
    undefined,
  ]);
});

test('the newest draft comes first', () => {
  const draft = fs.readFileSync(
    join(FIXTURES, 'drafts-1/drafts/main-1nzkuzq1s0wqxj/1797865200000-100.json'),
  );
  const folder = createFolder({ 'a.json': draft, 'b.json': draft, 'c.json': draft });
  const files = ['b.json', 'c.json', 'a.json'].map((name) => join(folder, name));
  files.forEach((file, age) => fs.utimesSync(file, 1000 - age, 1000 - age));
  expect(listDrafts(folder).drafts.map(({ file }) => file)).toEqual(files);
});
