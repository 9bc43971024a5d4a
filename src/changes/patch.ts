// Reads the patches that `git diff` prints. In an edit, each character of a string stands for one
// byte, so that any encoding and any line end passes through unchanged. A line includes its line end.
import { unquotePath } from './changed-file.ts';

/** The part of a patch that shows one file. Paths are from the root. */
export interface PatchSection {
  readonly path: string;
  /** The same as `path`, unless the file was renamed. */
  readonly oldPath: string;
  readonly header: string;
  /** The text from the first `@@` on. It is empty where no line changes, as in a binary file. */
  readonly hunks: string;
}

/** A run of changed lines: `oldLines`, from `oldStart` on, become `newLines`. Lines count from 0. */
interface Edit {
  readonly oldStart: number;
  readonly newStart: number;
  readonly oldLines: readonly string[];
  readonly newLines: readonly string[];
  /** The nearest unchanged lines. */
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** The start of the function or section above, as git finds it. */
  readonly heading: string;
}

/** The difference between two versions of one file. */
export interface Patch {
  readonly edits: readonly Edit[];
  readonly isBinary?: boolean;
  /** True where only the start of a long patch was read. */
  readonly isCut?: boolean;
}

/** An edit, placed in the index's version of the file, which staged and unstaged edits have in common. */
export interface PlacedEdit extends Edit {
  readonly id: string;
  readonly isStaged: boolean;
  /** The lines of that version which the edit has written, or would replace. */
  readonly start: number;
  readonly end: number;
}

export const EMPTY_PATCH: Patch = { edits: [] };
export const CONTEXT_LINES = 2;
/** A patch is read up to this many lines. */
const MAX_LINES = 5000;

const HUNK_HEADER = /(?<=^|\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@ ?([^\n]*\n?)/;
const RENAME = /\nrename from ([^\n]*)\nrename to ([^\n]*)/;

type OpenEdit = Edit & Record<'oldLines' | 'newLines' | 'after', string[]>;

/** The first lines of a text, each with its line end. */
function splitLines(text: string, limit = Infinity): string[] {
  const lines: string[] = [];
  for (let start = 0; start < text.length && lines.length < limit;) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    lines.push(text.slice(start, end));
    start = end;
  }
  return lines;
}

/** Splits a patch into its files. */
export function splitPatch(text: string): PatchSection[] {
  const sections = text.split(/(?<=\n)(?=diff --git )/);
  return sections.flatMap((section) => {
    const names = /^diff --git ([^\n]*)/.exec(section)?.[1];
    if (names === undefined) return [];
    const header = section.slice(0, section.indexOf('\n@@') + 1 || undefined);
    // A path may hold spaces. But unless the file was renamed, `a/x y b/x y` has two equal halves.
    const name = unquotePath(names.slice((names.length + 1) / 2)).slice('b/'.length);
    const [oldPath = name, path = name] = RENAME.exec(header)?.slice(1).map(unquotePath) ?? [];
    return { path, oldPath, header, hunks: section.slice(header.length) };
  });
}

/** The old lines of each hunk, counted from 1. A hunk that has none adds after the line `start`. */
export function listOldRanges({ hunks }: PatchSection): { start: number; count: number }[] {
  const headers = hunks.matchAll(new RegExp(HUNK_HEADER, 'g'));
  return Array.from(headers, ([, start, count]) => ({
    start: Number(start),
    count: Number(count ?? 1),
  }));
}

/** Reads the edits in the patch of one file. */
export function parsePatch(text: string, wasCut = false): Patch {
  const lines = splitLines(text, MAX_LINES + 1);
  const edits: OpenEdit[] = [];
  let heading: string | undefined;
  let [oldStart, newStart] = [0, 0];
  let context: string[] = [];
  for (const [at, line] of lines.slice(0, MAX_LINES).entries()) {
    const sign = line[0];
    const header = sign === '@' ? HUNK_HEADER.exec(line) : null;
    if (header) {
      // An empty range is named after the line before it.
      oldStart = Number(header[1]) - (header[2] === '0' ? 0 : 1);
      newStart = Number(header[3]) - (header[4] === '0' ? 0 : 1);
      heading = header[5] ?? '';
      context = [];
      continue;
    }
    if (line.startsWith('Binary files ')) return { edits: [], isBinary: true };
    if (heading === undefined || sign === '\\') continue;
    const content = line.slice(1, lines[at + 1]?.startsWith('\\') ? -1 : undefined);
    let edit = edits.at(-1);
    if (sign === ' ') context.push(content);
    else {
      if (edit?.after !== context || context.length > 0) {
        const [before, after] = [context, []];
        edit = { oldStart, newStart, oldLines: [], newLines: [], before, after, heading };
        edits.push(edit);
        context = edit.after;
      }
      (sign === '-' ? edit.oldLines : edit.newLines).push(content);
    }
    if (sign !== '+') oldStart++;
    if (sign !== '-') newStart++;
  }
  return { edits, isCut: wasCut || lines.length > MAX_LINES };
}

/** Whether git would take a file that starts with these bytes for a binary one. */
export const isBinary = (content: string): boolean => content.slice(0, 8000).includes('\0');

/** The patch that adds or deletes a whole file. */
export function createWholePatch(content: string, isAdded: boolean, wasCut: boolean): Patch {
  if (isBinary(content)) return { edits: [], isBinary: true };
  const lines = splitLines(content, MAX_LINES + 1);
  const shown = lines.slice(0, MAX_LINES);
  const [oldLines, newLines] = isAdded ? [[], shown] : [shown, []];
  const edit = { oldStart: 0, newStart: 0, oldLines, newLines, before: [], after: [], heading: '' };
  return { edits: shown.length > 0 ? [edit] : [], isCut: wasCut || lines.length > MAX_LINES };
}

/** The edits from HEAD to the index and from the index to the disk, in the order of their lines. */
export function placeEdits(staged: Patch, unstaged: Patch): PlacedEdit[] {
  const place = (edit: Edit, isStaged: boolean): PlacedEdit => {
    const start = isStaged ? edit.newStart : edit.oldStart;
    const end = start + (isStaged ? edit.newLines : edit.oldLines).length;
    return { ...edit, id: `${isStaged ? 'staged' : 'unstaged'} ${start}`, isStaged, start, end };
  };
  const isBefore = (one: PlacedEdit, other: PlacedEdit): boolean =>
    one.end <= other.start && one.start < other.end;
  return [
    ...staged.edits.map((edit) => place(edit, true)),
    ...unstaged.edits.map((edit) => place(edit, false)),
  ].sort(
    (one, other) =>
      one.start - other.start || Number(isBefore(other, one)) - Number(isBefore(one, other)),
  );
}

/** Whether an id is that of a staged edit. */
export const isStagedEdit = (id: string): boolean => id.startsWith('staged');

const lacksLineEnd = (lines: readonly string[]): boolean => lines.at(-1)?.endsWith('\n') === false;

/** Whether an unstaged edit makes sense only on top of a staged one. */
export function buildsOn(unstaged: PlacedEdit, staged: PlacedEdit): boolean {
  if (unstaged.start > staged.end || staged.start > unstaged.end) return false;
  const overlap = unstaged.start < staged.end && staged.start < unstaged.end;
  const replacesDeletion = unstaged.start === staged.end && staged.start === unstaged.end;
  // Two edits that only touch would join two lines, where the first has no line end.
  const joinsLines =
    (unstaged.start === staged.end && lacksLineEnd(staged.oldLines)) ||
    (staged.start === unstaged.end && lacksLineEnd(unstaged.newLines));
  return overlap || replacesDeletion || joinsLines;
}

/** The index's version of a file with some staged edits taken back, and some unstaged ones made. */
export function toggleEdits(inIndex: string, edits: readonly PlacedEdit[]): string {
  const lines = splitLines(inIndex);
  const parts: (readonly string[])[] = [];
  let done = 0;
  for (const { start, end, isStaged, oldLines, newLines } of edits) {
    parts.push(lines.slice(done, start), isStaged ? oldLines : newLines);
    done = end;
  }
  return [...parts, lines.slice(done)].map((part) => part.join('')).join('');
}
