import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { editText, formatEditorNotes, readEditedText } from '../../../src/git/editor.ts';
import { SCISSORS } from '../../../src/message/cleanup.ts';
import { enterRepo, openPicker } from './open-repo.ts';

/** Runs a shell script as the editor, with a staged and a marked file. */
async function edit(text, script, settings) {
  const repo = enterRepo({ a: 'old\n', b: 'old\n' }, settings);
  repo.stage('a', 'staged\n');
  for (const path of ['b', 'new']) repo.write(path, 'marked\n');
  const { repository, changes, snapshot, selection } = (await openPicker(repo)).toggle('new');
  const notes = await formatEditorNotes(repository, changes, snapshot, selection);
  const file = repo.path('.git/COMMIT_EDITMSG');
  vi.stubEnv('GIT_EDITOR', `edit() { cp "$1" .git/seen; ${script}; }; edit`);
  const result = await editText({ text, file, repository, notes }, repo.terminal).catch(String);
  return { result, seen: repo.read('.git/seen'), left: readEditedText(file, repository) };
}

test('the editor gets the list of files, and a typed line that looks like a comment stays', async () => {
  const { result, seen } = await edit(
    'fix: it',
    `sed -i '1a\\\n\\n# Why' "$1"; echo '#12 is it' >> "$1"`,
  );
  expect(seen).toMatch(
    /^fix: it\n\n# .*\n# Changes to be committed:\n#\tmodified: {3}a\n#\tnew file: {3}new\n$/,
  );
  expect(result).toBe('fix: it\n\n# Why\n\n#12 is it');
});

test('under commit.verbose it gets the diff, which is taken off again', async () => {
  const text = `fix: it\n\n; ${SCISSORS}\nmy own`;
  const settings = { 'commit.verbose': 'true', 'core.commentChar': ';', 'color.ui': 'always' };
  const { result, seen } = await edit(text, `sed -i 's/$/\\r/; s/staged/x/' "$1"`, settings);
  expect(seen).toMatch(/;\tnew file[^]*>8[^]*\n\+staged\n[^]*\n\+marked\n$/);
  expect([result, seen.includes('a/b')]).toEqual([text, false]);
});

test.each([
  ['its first line is deleted', '/taken off/d'],
  ['its tabs become spaces', 's/\\t/    /'],
  ['all of it is deleted', '2,$d'],
])('nothing of the list stays where %s', async (_, script) => {
  expect((await edit('fix: it', `sed -i '${script}' "$1"`)).result).toBe('fix: it');
});

test('bytes that are not valid are named, and the text around them stays', async () => {
  const { result, left } = await edit('fix: it', `printf 'fix: caf\\351 menu' > "$1"`);
  expect(result).toContain('is not valid UTF-8 at line 1');
  expect(left).toBe('fix: caf\ufffd menu');
});

test('text that was saved is still there after the editor has failed', async () => {
  const { result, left } = await edit('fix: it', `sed -i 's/it$/saved/' "$1"; false`);
  expect([result, left]).toEqual([expect.stringContaining('status 1'), 'fix: saved']);
  fs.rmSync('.git/COMMIT_EDITMSG');
  expect(readEditedText('.git/COMMIT_EDITMSG', { comment: '#' })).toBeUndefined();
});
