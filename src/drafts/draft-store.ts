import { readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../system/files.ts';
import { decodeLeniently } from '../text/encoding.ts';
import { describeError } from '../text/failure.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { parseDraft, writeDraft } from './draft.ts';
import type { Draft } from './draft.ts';

/** A draft with the file that holds it, and that file's text when it was last seen. */
export interface StoredDraft {
  readonly draft: Draft;
  readonly file: string;
  readonly stored: string;
  /** When it was saved. */
  readonly time: number;
}

/** The folder for the drafts of one branch in one worktree. */
export function findDraftFolder(gitFolder: string, branch = 'HEAD'): string {
  // The fingerprint keeps apart the names that a file system would take for the same.
  const name = `${branch.replace(/[^\w-]+/g, '_').slice(0, 60)}-${fingerprint(branch)}`;
  return join(gitFolder, 'cz-ink', 'drafts', name);
}

/** The folder for the drafts of `reword`. It lies apart, so that no new commit ever takes one up. */
export function findRewordFolder(gitFolder: string): string {
  return join(gitFolder, 'cz-ink', 'reword');
}

const read = (file: string): string => decodeLeniently(readFileSync(file));

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => name.endsWith('.json'));
  } catch {
    return [];
  }
}

/** The drafts in a folder, newest first. A corrupt one is set aside, and a notice says where. */
export function listDrafts(folder: string): { drafts: StoredDraft[]; notices: string[] } {
  const found: StoredDraft[] = [];
  const notices: string[] = [];
  for (const file of namesIn(folder).map((name) => join(folder, name))) {
    try {
      const stored = read(file);
      const draft = parseDraft(stored);
      if (draft === 'newer') notices.push(`A draft from a later cz-ink was left alone: ${file}`);
      else if (draft === 'corrupt') {
        renameSync(file, `${file}.corrupt`);
        notices.push(`A corrupt draft was set aside as ${file}.corrupt`);
      } else found.push({ draft, file, stored, time: statSync(file).mtimeMs });
    } catch (error) {
      // Another run may just have committed it.
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') continue;
      notices.push(`A draft cannot be read: ${describeError(error)}`);
    }
  }
  return { drafts: found.sort((a, b) => b.time - a.time), notices };
}

function isUnchanged({ file, stored }: StoredDraft): boolean {
  try {
    return read(file) === stored;
  } catch {
    return false;
  }
}

/** Saves a draft over its earlier state. Where another run has taken that file, it gets a new one. */
export function saveDraft(folder: string, draft: Draft, earlier?: StoredDraft): StoredDraft {
  // One run of `reword` saves a draft for each commit.
  const suffix = draft.commit ? `-${draft.commit.slice(0, 12)}` : '';
  const fresh = join(folder, `${Date.now()}-${process.pid}${suffix}.json`);
  const file = earlier && isUnchanged(earlier) ? earlier.file : fresh;
  const stored = writeDraft(draft);
  writeAtomically(file, stored);
  return { draft, file, stored, time: Date.now() };
}

/** Removes a draft, unless another run has changed it since. */
export function removeDraft(storedDraft: StoredDraft): void {
  try {
    if (isUnchanged(storedDraft)) rmSync(storedDraft.file);
  } catch {
    // It stays, and is dropped on a later start if HEAD carries it.
  }
}
