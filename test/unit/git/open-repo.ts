import fs from 'node:fs';
import { onTestFinished, vi } from 'vitest';
import { AS_STAGED, toggleFiles, toggleHunk } from '../../../src/changes/selection.ts';
import { findFile } from '../../../src/changes/snapshot.ts';
import { openChanges } from '../../../src/git/changes.ts';
import { commitSelection } from '../../../src/git/commit-selection.ts';
import { commit } from '../../../src/git/interactive.ts';
import { findRepository } from '../../../src/git/repository.ts';
import { createRepo } from '../../support/repo.ts';

/** The lines "1" to "count", with some of them replaced. */
export const numbered = (count, replaced = {}) =>
  Array.from({ length: count }, (_, at) => `${replaced[at + 1] ?? at + 1}\n`).join('');

/** Makes a repository with one commit of some files, and moves this process into it for one test. */
export function enterRepo(files = {}, settings = {}) {
  const repo = createRepo({ staged: false, files });
  for (const [key, value] of Object.entries(settings)) repo.git('config', key, value);
  if (Object.keys(files).length > 0) {
    repo.git('add', '.');
    repo.git('commit', '-m', 'chore: start');
  }
  for (const name of Object.keys(process.env))
    if (/^(GIT_|XDG_|LESS|PAGER)/.test(name)) vi.stubEnv(name, undefined);
  for (const name of ['HOME', 'GIT_CONFIG_NOSYSTEM']) vi.stubEnv(name, repo.env[name]);
  const folder = process.cwd();
  process.chdir(repo.dir);
  const silence = fs.openSync('/dev/null', 'r+');
  onTestFinished(() => {
    process.chdir(folder);
    fs.closeSync(silence);
  });
  return Object.assign(repo, {
    terminal: [silence, silence],
    remove: (path) => fs.rmSync(repo.path(path), { recursive: true, force: true }),
    status: () => repo.git('status', '--porcelain', '-uall').split('\n').filter(Boolean),
    committed: () => repo.git('show', '--name-status', '--format=').trim().split(/\s+/).join(' '),
  });
}

/** A diff's rows as a patch would show them. */
export const toRows = ({ lines }) =>
  lines.map(
    ({ kind, text }) =>
      ({ note: '', heading: '@@ ', context: ' ', added: '+', removed: '-' })[kind] + text,
  );

/** Does with a repository's changes what the form does. */
export async function openPicker(repo, source = { canPick: true }) {
  const repository = await findRepository();
  const changes = openChanges(repository, source);
  const picker = {
    repository,
    changes,
    snapshot: await changes.readSnapshot(),
    selection: AS_STAGED,
    file: (path) => findFile(picker.snapshot, path),
    list: () => picker.snapshot.files.map(({ status, path }) => `${status} ${path}`),
    toggle(...paths) {
      for (const path of paths)
        picker.selection = toggleFiles(picker.snapshot, picker.selection, [picker.file(path)]);
      return picker;
    },
    hunks: (path) => changes.readHunks(picker.snapshot, picker.file(path)),
    async toggleHunks(path, ...indexes) {
      const [file, diff] = [picker.file(path), await picker.hunks(path)];
      for (const hunk of indexes.map((at) => diff.hunks[at]))
        picker.selection = toggleHunk(picker.snapshot, picker.selection, file, diff, hunk);
      return picker;
    },
    diff: async (path) =>
      toRows(await changes.readDiff(picker.snapshot, picker.file(path), picker.selection)),
    commit(text = 'fix: it') {
      const { snapshot: shown, selection } = picker;
      const options = [source.amend && '--amend', source.all && '--all'].filter(Boolean);
      return commitSelection({ repository, changes, shown, selection, text }, () => {
        // A test that has timed out goes on running, in the project's own repository.
        if (!process.cwd().startsWith(repo.dir)) throw new Error('The test is over.');
        return commit(repository, text, options, source.paths ?? [], repo.terminal);
      });
    },
  };
  return picker;
}
