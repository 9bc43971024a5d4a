// A draft is the file NAME.json. Beside it may be NAME.selection, with the selected files and hunks,
// and NAME.editor/COMMIT_EDITMSG, the file that the form gave to the user's editor.
import { existsSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readEditedText } from '../../git/editor.ts';
import type { Repository } from '../../git/repository.ts';
import {
  listFolder,
  readText,
  removePath,
  renameFile,
  writeAtomically,
} from '../../system/files.ts';
import { decodeText } from '../../system/encoding.ts';
import { describeError } from '../../system/failure.ts';
import { fingerprint } from '../../text/fingerprint.ts';
import { trimBlankLines } from '../../text/lines.ts';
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

/** The drafts that a run may use, and what the user should know about those that it may not. */
export interface DraftListing {
  readonly drafts: readonly StoredDraft[];
  readonly notices: readonly string[];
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

const locateSelection = (file: string): string => file.replace(/json$/, 'selection');

/** The file in which a draft is edited. Editors know a commit message by its name. */
export function locateEditorFile({ file }: Pick<StoredDraft, 'file'>): string {
  return join(file.replace(/json$/, 'editor'), 'COMMIT_EDITMSG');
}

const listPaths = (folder: string): string[] =>
  listFolder(folder).map(({ name }) => join(folder, name));

const sortNewestFirst = (drafts: StoredDraft[]): StoredDraft[] =>
  drafts.sort((a, b) => b.time - a.time);

/** The drafts in a folder, newest first. Unless `readOnly`, a corrupt one is set aside, and a notice says where. */
export function listDrafts(folder: string, { readOnly = false } = {}): DraftListing {
  const drafts: StoredDraft[] = [];
  const notices: string[] = [];
  for (const file of listPaths(folder).filter((path) => path.endsWith('.json'))) {
    try {
      const stored = decodeText(readFileSync(file)).text;
      const draft = parseDraft(stored, readText(locateSelection(file)));
      if (draft === 'newer') notices.push(`A draft from a later cz-ink was left alone: ${file}`);
      else if (draft !== 'corrupt')
        drafts.push({ draft, file, stored, time: statSync(file).mtimeMs });
      else if (!readOnly) {
        renameFile(file, `${file}.corrupt`);
        notices.push(`A corrupt draft was set aside as ${file}.corrupt`);
      }
    } catch (error) {
      // Another run may just have committed it.
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') continue;
      notices.push(`A draft cannot be read: ${describeError(error)}`);
    }
  }
  return { drafts: sortNewestFirst(drafts), notices };
}

/** The readable drafts of all branches but the one that has this folder, newest first. */
export function listDraftsBeside(folder: string): StoredDraft[] {
  const others = listPaths(dirname(folder)).filter((each) => each !== folder);
  return sortNewestFirst(others.flatMap((each) => listDrafts(each, { readOnly: true }).drafts));
}

/** The text that was saved in the editor and never reached the form, if there is any. */
export function readEditorText(
  storedDraft: StoredDraft,
  repository: Repository,
): string | undefined {
  const text = readEditedText(locateEditorFile(storedDraft), repository);
  return text === '' || text === trimBlankLines(storedDraft.draft.text) ? undefined : text;
}

/** Whether a draft's file still holds it. Another run may have changed or removed the file. */
function isIntact({ file, stored }: StoredDraft): boolean {
  return readText(file) === stored;
}

function nameNewFile(folder: string, { commit }: Draft): string {
  // One run of `reword` saves a draft for each commit.
  const suffix = commit ? `-${commit.slice(0, 12)}` : '';
  return join(folder, `${Date.now()}-${process.pid}${suffix}.json`);
}

/**
 * Saves a draft over its earlier state. Where another run has taken that file, it gets a new one.
 * The selection is written only if it has changed.
 */
export function saveDraft(folder: string, draft: Draft, earlier?: StoredDraft): StoredDraft {
  const kept = earlier && isIntact(earlier) ? earlier : undefined;
  const file = kept?.file ?? nameNewFile(folder, draft);
  const { selection } = draft;
  // A selection of format 2 has no stamp of the index, and no file of its own yet.
  if (selection && (selection !== kept?.draft.selection || selection.index === undefined))
    writeAtomically(locateSelection(file), JSON.stringify(selection));
  if (!selection && kept?.draft.selection) removePath(locateSelection(file));
  const stored = writeDraft(draft);
  writeAtomically(file, stored);
  return { draft, file, stored, time: Date.now() };
}

/** Notes that a draft's form has closed, and writes the draft again if another run has removed it. */
export function releaseDraft(folder: string, storedDraft: StoredDraft): StoredDraft {
  const { draft, time } = storedDraft;
  if (draft.pid === undefined && isIntact(storedDraft)) return storedDraft;
  const saved = saveDraft(folder, { ...draft, pid: undefined }, storedDraft);
  // Of two drafts, the one that was typed last comes back first, whichever form closed last.
  utimesSync(saved.file, time / 1000, time / 1000);
  return { ...saved, time };
}

/** Moves a draft to another branch's folder. One that cannot be moved stays where it is. */
export function moveDraft(storedDraft: StoredDraft, folder: string): StoredDraft {
  if (dirname(storedDraft.file) === folder) return storedDraft;
  try {
    const moved = saveDraft(folder, storedDraft.draft);
    const editorFile = locateEditorFile(storedDraft);
    if (existsSync(editorFile)) renameFile(dirname(editorFile), dirname(locateEditorFile(moved)));
    removeDraft(storedDraft);
    return moved;
  } catch {
    return storedDraft;
  }
}

/** Removes a draft, unless another run has changed it since. */
export function removeDraft(storedDraft: StoredDraft): void {
  if (!isIntact(storedDraft)) return;
  removePath(storedDraft.file);
  removePath(locateSelection(storedDraft.file));
  removePath(dirname(locateEditorFile(storedDraft)));
}
