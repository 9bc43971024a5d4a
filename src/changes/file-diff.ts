import { printable } from '../text/printable.ts';
import type { LineCount } from './changed-file.ts';
import { buildsOn, CONTEXT_LINES } from './patch.ts';
import type { PlacedEdit } from './patch.ts';

/** One row of a diff on the screen. */
export interface DiffLine {
  readonly kind: 'note' | 'heading' | 'context' | 'added' | 'removed';
  /** It has no control characters and no tabs, and lacks the `+`, `-` or `@@` of a patch. */
  readonly text: string;
  /** Its number in the new version, or for a removed line in the old one. */
  readonly number?: number;
  /** For a changed line of a hunk that can be picked: the index of that hunk. */
  readonly hunk?: number;
  /** For a changed line: the index of the line that it replaces, or is replaced by. */
  readonly counterpart?: number;
}

/** A run of changed lines that can be picked. */
export interface Hunk extends LineCount {
  readonly id: string;
  readonly isStaged: boolean;
  /** The ids of the staged hunks whose lines this one changes again. */
  readonly needs: readonly string[];
  /** Where its rows are among the diff's lines. */
  readonly firstLine: number;
  readonly lineCount: number;
}

/** A file's change, ready to be drawn. */
export interface FileDiff {
  readonly lines: readonly DiffLine[];
  /** It is empty where the file can only be marked whole. */
  readonly hunks: readonly Hunk[];
  /** True where the file has more changed lines than these. */
  readonly isCut?: boolean;
}

const MAX_LINE_BYTES = 400;
const BYTES_AROUND_CHANGE = 100;
const TAB = '    ';
/** `=======` is left out, since it also underlines headings. */
export const CONFLICT_MARKER = /^(<{7}|>{7}) /m;

const toBytes = (line: string): Uint8Array => Uint8Array.from(line, (byte) => byte.charCodeAt(0));

/** Reads the bytes of a line as UTF-8, or else as Latin-1. */
function decode(line: string): string {
  if (!/[\x80-\xff]/.test(line)) return line;
  try {
    // As a stream, the decoder overlooks a character that the cut has split.
    const stream = line.length === MAX_LINE_BYTES;
    return new TextDecoder('utf-8', { fatal: true }).decode(toBytes(line), { stream });
  } catch {
    return line;
  }
}

function toScreenText(line: string, showsReturn: boolean): string {
  const content = line.slice(0, MAX_LINE_BYTES + 3).replace(showsReturn ? /\n$/ : /\r?\n$/, '');
  const text = printable(decode(content.slice(0, MAX_LINE_BYTES))).replaceAll('\t', TAB);
  return content.length > MAX_LINE_BYTES ? `${text}...` : text;
}

/** How many characters two texts have in common at their start. */
export function measureCommonStart(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one.charCodeAt(length) === other.charCodeAt(length)) length++;
  return length;
}

/** Where to start a line, so that the part which is kept shows its first difference from another. */
function findStart(line: string, other: string): number {
  const common = measureCommonStart(line, other);
  if (common < MAX_LINE_BYTES - BYTES_AROUND_CHANGE) return 0;
  const earliest = common - BYTES_AROUND_CHANGE;
  // The later bytes of a UTF-8 character cannot start a text.
  return earliest + (/^[\x80-\xbf]{0,3}/.exec(line.slice(earliest, common))?.[0].length ?? 0);
}

/** A line of the file. Its bytes become text only when it is drawn, since most lines never are. */
class FileLine implements DiffLine {
  readonly kind: DiffLine['kind'];
  readonly #bytes: string;
  readonly #counterpartBytes: string;
  readonly #showsReturn: boolean;
  #start: number | undefined;

  constructor(kind: DiffLine['kind'], bytes: string, counterpartBytes = '', showsReturn = false) {
    this.kind = kind;
    this.#bytes = bytes;
    this.#counterpartBytes = counterpartBytes;
    this.#showsReturn = showsReturn;
  }

  get text(): string {
    this.#start ??= findStart(this.#bytes, this.#counterpartBytes);
    const text = toScreenText(this.#bytes.slice(this.#start), this.#showsReturn);
    return this.#start > 0 ? `...${text}` : text;
  }
}

function createNote(text: string): DiffLine {
  return { kind: 'note', text: printable(text).replace(/[\t\n]/g, ' ') };
}

function listChangedLines(edit: PlacedEdit, firstLine: number, hunk?: number): DiffLine[] {
  const { oldLines, newLines } = edit;
  const hasReturn = (lines: readonly string[]): boolean =>
    lines.some((line) => line.endsWith('\r\n'));
  // A carriage return is shown only where it is part of the change.
  const showsReturn =
    oldLines.length > 0 && newLines.length > 0 && hasReturn(oldLines) !== hasReturn(newLines);
  const pairs = Math.min(oldLines.length, newLines.length);
  const toRows = (lines: readonly string[], kind: DiffLine['kind'], other: number): DiffLine[] =>
    lines.map((line, at) =>
      Object.assign(
        new FileLine(kind, line, (kind === 'added' ? oldLines : newLines)[at], showsReturn),
        {
          hunk,
          number: (kind === 'added' ? edit.newStart : edit.oldStart) + at + 1,
          counterpart: at < pairs ? other + at : undefined,
        },
      ),
    );
  return [
    ...toRows(oldLines, 'removed', firstLine + oldLines.length),
    ...toRows(newLines, 'added', firstLine),
  ];
}

/** A note for an edit whose old and new lines would otherwise look the same. */
function describeLastLineEnd({ oldLines, newLines }: PlacedEdit): DiffLine[] {
  const [had, has] = [oldLines, newLines].map((lines) => lines.at(-1)?.endsWith('\n'));
  if (had === undefined || has === undefined || had === has) return [];
  return [createNote(`The file ${has ? 'now ends' : 'no longer ends'} with a line break.`)];
}

/** Lays out a file's edits below some notes, each with a little context. */
export function createFileDiff(
  notes: readonly string[],
  edits: readonly PlacedEdit[],
  { canPick = false, isCut = false } = {},
): FileDiff {
  const hasMarkers = edits.some(({ newLines }) =>
    newLines.some((line) => CONFLICT_MARKER.test(line.slice(0, 8))),
  );
  const lines = [...notes, ...(hasMarkers ? ['Conflict markers are left in this file.'] : [])].map(
    createNote,
  );
  const addContext = (context: readonly string[], linesAbove: number): void => {
    for (const [at, line] of context.entries())
      lines.push(Object.assign(new FileLine('context', line), { number: linesAbove + at + 1 }));
  };
  const staged = edits.filter(({ isStaged }) => isStaged);
  const hunks: Hunk[] = [];
  let shownUpTo = 0;
  for (const [at, edit] of edits.entries()) {
    const { id, isStaged, start, end, before, after, oldLines, newLines } = edit;
    const leading = Math.max(0, Math.min(CONTEXT_LINES, before.length, start - shownUpTo));
    if (start - leading > shownUpTo && (at > 0 || edit.heading !== ''))
      lines.push(new FileLine('heading', edit.heading));
    addContext(before.slice(before.length - leading), edit.newStart - leading);
    const firstLine = lines.length;
    lines.push(...listChangedLines(edit, firstLine, canPick ? at : undefined));
    const needs = isStaged ? [] : staged.filter((each) => buildsOn(edit, each)).map(({ id }) => id);
    const [removed, added] = [oldLines.length, newLines.length];
    hunks.push({ id, isStaged, needs, firstLine, lineCount: removed + added, added, removed });
    if (!isCut) lines.push(...describeLastLineEnd(edit));
    const room = (edits[at + 1]?.start ?? Infinity) - end;
    const trailing = after.slice(
      0,
      end < shownUpTo ? 0 : Math.max(0, Math.min(CONTEXT_LINES, room)),
    );
    addContext(trailing, edit.newStart + added);
    shownUpTo = Math.max(shownUpTo, end + trailing.length);
  }
  if (isCut) lines.push(createNote('The rest of this diff is too long to show.'));
  return { lines, hunks: canPick ? hunks : [], ...(isCut && { isCut }) };
}
