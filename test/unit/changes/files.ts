import { linkSharedNames } from '../../../src/changes/arrange-files.ts';
import { toggleFiles } from '../../../src/changes/selection.ts';

export const toggleFile = (snapshot, selection, file) => toggleFiles(snapshot, selection, [file]);

const toVersion = (id) => (id === '-' ? undefined : `100644 ${id}`);

/** A changed file from its path and the ids that it has in HEAD, the index and on disk, as in "a 1 2 -". */
export function createFile(description, more = {}) {
  const [path, ...ids] = description.split(' ');
  const [inHead, inIndex, onDisk] = ids.map(toVersion);
  const staged =
    inHead === inIndex && !more.oldPath ? 'none' : inIndex === onDisk ? 'whole' : 'part';
  return { path, status: inIndex || inHead ? 'M' : '?', staged, inHead, inIndex, onDisk, ...more };
}

function runToEnd(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** A snapshot in which files can be picked. */
export function createSnapshot(files, more = {}) {
  const all = files.map((file) => (typeof file === 'string' ? createFile(file) : file));
  return {
    head: 'abc',
    branch: 'main',
    canPick: true,
    conflicts: [],
    files: runToEnd(linkSharedNames(all)),
    ...more,
  };
}

/** A diff with a staged hunk, an unstaged one that edits its lines again, and an unstaged one apart. */
export const DIFF = {
  hunks: [
    { id: 'staged 0', isStaged: true, needs: [], added: 1, removed: 0 },
    { id: 'unstaged 0', isStaged: false, needs: ['staged 0'], added: 2, removed: 1 },
    { id: 'unstaged 9', isStaged: false, needs: [], added: 4, removed: 0 },
  ],
};
