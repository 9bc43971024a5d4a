// Which files the diff pane shows, and how far it is scrolled. A file is read only once it is in sight.
import type { ChangedFile } from '../../changes/changed-file.ts';
import type { FileDiff, Hunk } from '../../changes/file-diff.ts';
import { getChoice, getFileState, stampVersions } from '../../changes/selection.ts';
import { findReply, isAnswered } from '../questions/question.ts';
import type { Question } from '../questions/question.ts';
import { isIn, isStarted, withPanel, withView } from '../state.ts';
import type { Form } from '../state.ts';
import { findHighlightedFile, listHighlightedFiles, listSelectedFiles } from './list.ts';

/** The rows that stay in sight above the highlighted hunk. */
const ROWS_ABOVE_HUNK = 2;
const ROWS_PER_CONTEXT_LINE = 4;

/** One file's part of the pane: a row for its name, and some of its lines. */
export interface DiffSection {
  readonly file: ChangedFile;
  /** Its place among the pane's files. */
  readonly index: number;
  /** It is undefined until the file has been read. */
  readonly diff?: FileDiff;
  readonly firstLine: number;
  readonly lineCount: number;
}

/**
 * Whether the form has a diff pane. A config may turn it off, so it waits for a convention. A config
 * that sets the option may decide anew in each run, so there the cached convention is not enough.
 */
export function showsDiff(form: Form): boolean {
  const { diff } = form.known.convention.formOptions;
  return diff === undefined ? isStarted(form) : diff && findReply(form, 'convention') !== undefined;
}

/** The index of the highlighted hunk, while a file's hunks are open. -1 is the last. */
export function getOpenHunk(form: Form): number | undefined {
  return isIn(form, 'files') ? form.doc.panel.hunk : undefined;
}

/** The files in the pane: in Files those of the highlighted row, and elsewhere those of the commit. */
export function listDiffFiles(form: Form): readonly ChangedFile[] {
  return isIn(form, 'files') ? listHighlightedFiles(form) : listSelectedFiles(form);
}

/** What to read of a file. Its hunks with their marks show while they are open, or only some are taken. */
export function askForDiff(form: Form, file: ChangedFile): Question<'diff'> {
  const { selection } = form.doc;
  const isPartial = !file.amended && getFileState(file, selection) === 'some';
  const hasHunks =
    findHighlightedFile(form) === file && (getOpenHunk(form) !== undefined || isPartial);
  const { take, hunks } = getChoice(file, selection);
  // A file that is left out shows what marking it would add.
  const taken = take === 'none' && file.staged === 'none' && !file.amended ? 'whole' : take;
  const key = [stampVersions(file), ...(hasHunks ? [] : [taken, hunks?.toggled.join()])];
  const topic = `${hasHunks ? 'hunks' : 'change'} ${file.path}`;
  return { kind: 'diff', topic, key, file, hasHunks, snapshot: form.known.snapshot, selection };
}

/** A file's diff. One that is out of date stays on the screen until the new one is read. */
function findDiff(form: Form, file: ChangedFile): FileDiff | undefined {
  return findReply(form, 'diff', askForDiff(form, file).topic)?.value;
}

/** The highlighted hunk, with its file and that file's diff. */
export function findOpenHunks(
  form: Form,
): { file: ChangedFile; diff: FileDiff; hunk: Hunk } | undefined {
  const [file, at] = [findHighlightedFile(form), getOpenHunk(form)];
  if (!file || at === undefined || !isAnswered(form, askForDiff(form, file))) return undefined;
  const diff = findDiff(form, file);
  const hunk = diff?.hunks.at(at);
  return diff && hunk && { file, diff, hunk };
}

/** Closes hunks that were opened on a file which has none, such as a binary. */
export function closeEmptyHunks(form: Form): Form {
  if (getOpenHunk(form) === undefined || findOpenHunks(form)) return form;
  const file = findHighlightedFile(form);
  if (file && !isAnswered(form, askForDiff(form, file))) return form;
  const notice = 'This file has no hunks to pick. It goes in whole or not at all.';
  return withView(withPanel(form, { hunk: undefined }), { notice });
}

/** Lets the pane grow to what it shows now. It never shrinks, so that the form keeps still. */
export function growDiffPane(form: Form): Form {
  // A file that is still unread needs room for one line, or it would never be asked for.
  const rows = listSections(form, form.view.size.rows).reduce(
    (sum, each) => sum + 2 + (each.diff ? each.lineCount : 1),
    -1,
  );
  return rows > form.view.tallestDiff ? withView(form, { tallestDiff: rows }) : form;
}

/** Names what the pane shows. */
function nameContents(form: Form): string {
  if (!isIn(form, 'files')) return '';
  const { query, hunk } = form.doc.panel;
  return JSON.stringify([query, findHighlightedFile(form)?.path, hunk]);
}

/** The line that a file starts at in some rows. The fewer they are, the less comes before its first change. */
function findStartLine(diff: FileDiff | undefined, rows: number): number {
  const firstChange =
    diff?.lines.findIndex(({ kind }) => kind === 'added' || kind === 'removed') ?? 0;
  const spare = rows - (diff?.lines.length ?? 0);
  return Math.max(0, Math.min(-spare, firstChange - Math.floor(rows / ROWS_PER_CONTEXT_LINE)));
}

/** Where the pane starts. Unless it was scrolled, that is at the first change, or just above the open hunk. */
function findScroll(
  form: Form,
  rows: number,
): { files: readonly ChangedFile[]; index: number; line: number } {
  const files = listDiffFiles(form);
  const scroll =
    form.view.diffScroll?.shownAs === nameContents(form) ? form.view.diffScroll : undefined;
  const index = scroll ? files.findIndex(({ path }) => path === scroll.path) : -1;
  if (scroll && index >= 0) return { files, index, line: scroll.line };
  const open = findOpenHunks(form);
  if (!open)
    return { files, index: 0, line: findStartLine(files[0] && findDiff(form, files[0]), rows - 1) };
  const { firstLine, lineCount } = open.hunk;
  const spare = Math.max(0, rows - 1 - lineCount);
  const above = Math.min(spare, Math.max(ROWS_ABOVE_HUNK, Math.floor(spare / 2)));
  const line = Math.min(firstLine - above, open.diff.lines.length - (rows - 1));
  return { files, index: 0, line: Math.max(0, line) };
}

/** What fills a pane of some rows. It ends with the first file that has not been read yet. */
export function listSections(form: Form, rows: number): DiffSection[] {
  const { files, index: first, line } = findScroll(form, rows);
  const sections: DiffSection[] = [];
  // Each file has a row for its name, and each but the first a blank row above that.
  for (let [index, left] = [first, rows - 1]; left > 0 || (index === first && rows > 0); index++) {
    const file = files[index];
    if (!file) break;
    const diff = findDiff(form, file);
    const firstLine = index === first ? line : findStartLine(diff, left);
    const lineCount = Math.max(0, Math.min(left, (diff?.lines.length ?? 0) - firstLine));
    sections.push({ file, index, diff, firstLine, lineCount });
    if (!diff) break;
    left -= lineCount + 2;
  }
  return sections;
}

/** Scrolls a pane of some rows by a page, so that no line is passed over. */
export function scrollDiff(form: Form, direction: 1 | -1, rows: number): Form {
  const { files, ...scroll } = findScroll(form, rows);
  const countLines = (at: number): number =>
    (files[at] && findDiff(form, files[at])?.lines.length) ?? 0;
  let { index, line } = scroll;
  if (direction > 0) {
    const last = listSections(form, rows).at(-1);
    if (!last) return form;
    [index, line] = [last.index, last.firstLine + last.lineCount];
    if (last.diff && line >= last.diff.lines.length) [index, line] = [index + 1, 0];
    if (index === files.length) return form;
  } else {
    for (line -= rows - 1; line < -2 && index > 0;) line += 2 + countLines(--index);
    // In a pane of few rows, a page may be less than the way into the file above.
    if (line < 0 && scroll.line === 0 && index === scroll.index && index > 0)
      line = countLines(--index) - 1;
  }
  const path = files[index]?.path ?? '';
  return withView(form, {
    diffScroll: { path, line: Math.max(0, line), shownAs: nameContents(form) },
  });
}
