import { writeFileSync } from 'node:fs';
import type { ChangedFile } from '../changes/changed-file.ts';
import { listSelected } from '../changes/selection.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { SCISSORS } from '../message/cleanup.ts';
import { readBytes, readText } from '../system/files.ts';
import { UNREADABLE, decodeText, requireValidText } from '../system/encoding.ts';
import { Failure } from '../system/failure.ts';
import { trimBlankLines } from '../text/lines.ts';
import { printable } from '../text/printable.ts';
import type { Changes } from './changes.ts';
import type { Repository } from './repository.ts';
import { askGit, runGit, runGitWithTerminal } from './run.ts';
import type { Console } from './run.ts';

export interface EditorRequest {
  readonly text: string;
  /** Editors know a commit message by the name `COMMIT_EDITMSG`. The file stays, so that saved text outlives a crash. */
  readonly file: string;
  readonly repository: Repository;
  /** What `formatEditorNotes` gave. */
  readonly notes?: string;
}

const INTRODUCTION =
  'These notes are taken off again. Your own lines stay, even if they look like comments.';
const LIST_HEADING = 'Changes to be committed:';
const BELOW_SCISSORS =
  'Do not modify or remove the line above. Everything below it will be ignored.';
const MAX_LISTED = 1000;
const MAX_DIFF_BYTES = 1024 * 1024;
const LABELS: Readonly<Record<string, string>> = {
  A: 'new file',
  '?': 'new file',
  D: 'deleted',
  R: 'renamed',
  T: 'typechange',
};
/** A line of the list of files, after its comment character. */
const FILE_LINE = /^\s+(?:(?:new file|deleted|renamed|typechange|modified): |and \d+ more$)/;

function formatFile({ path, oldPath, status, amended }: ChangedFile): string {
  const label = LABELS[amended && status === 'M' ? amended.status : status] ?? 'modified';
  const name = oldPath === undefined ? path : `${oldPath} -> ${path}`;
  return `\t${`${label}:`.padEnd(12)}${printable(name).replaceAll('\n', '^J')}`;
}

async function isVerboseByDefault(): Promise<boolean> {
  const value = await askGit(['config', '--type=bool-or-int', 'commit.verbose']);
  return value === 'true' || Number(value) > 0;
}

/** What git would put below the message: the list of files, and the diff under `commit.verbose` or `-v`. */
export async function formatEditorNotes(
  { comment }: Repository,
  changes: Changes,
  snapshot: Snapshot,
  selection: Selection,
  isVerbose?: boolean,
): Promise<string> {
  const files = listSelected(snapshot, selection);
  if (files.length === 0) return '';
  const lines = [
    ` ${INTRODUCTION}`,
    ` ${LIST_HEADING}`,
    ...files.slice(0, MAX_LISTED).map(formatFile),
    ...(files.length > MAX_LISTED ? [`\tand ${files.length - MAX_LISTED} more`] : []),
  ];
  const list = lines.map((line) => `${comment}${line}\n`).join('');
  if (!(isVerbose ?? (await isVerboseByDefault()))) return list;
  const compared = await changes.readDiffArguments(snapshot, selection);
  const args = ['diff', '--no-color', '--no-ext-diff', '--no-relative', ...compared];
  const { stdout } = await runGit(args, { maxBytes: MAX_DIFF_BYTES });
  return `${list}${comment} ${SCISSORS}\n${comment} ${BELOW_SCISSORS}\n${stdout}`;
}

/** Takes off what `formatEditorNotes` wrote, and nothing else. */
function removeNotes(text: string, comment: string): string {
  const lines = text.split(/\r?\n/);
  const isNote = (line: string | undefined, note: string): boolean =>
    line?.trimEnd() === `${comment} ${note}`;
  // A scissors line of the user's own is followed by neither of these.
  const scissors = lines.findLastIndex(
    (line, at) =>
      isNote(line, SCISSORS) &&
      (isNote(lines[at + 1], BELOW_SCISSORS) || lines[at + 1]?.startsWith('diff --git ')),
  );
  const start = lines.findLastIndex((line) => isNote(line, INTRODUCTION));
  const heading = lines.findLastIndex((line) => isNote(line, LIST_HEADING));
  const first = start < 0 ? heading : start;
  const isFileLine = (line: string): boolean =>
    line.startsWith(comment) && FILE_LINE.test(line.slice(comment.length));
  const isListed = (line: string, at: number): boolean =>
    first >= 0 && at >= first && (at === start || at === heading || isFileLine(line));
  const above = scissors > first ? lines.slice(0, scissors) : lines;
  return trimBlankLines(above.filter((line, at) => !isListed(line, at)).join('\n'));
}

/** The message in a file that the editor was given; undefined where there is no such file. */
export function readEditedText(file: string, { comment }: Repository): string | undefined {
  // A stray byte must not cost the whole text.
  const text = readText(file);
  return text && removeNotes(text, comment);
}

/** Lets the user change a text in git's editor. */
export async function editText(
  { text, file, repository, notes }: EditorRequest,
  on: Console,
): Promise<string> {
  const env = { ...process.env };
  // git says this to its hooks where the commit itself uses no editor.
  if (env.GIT_EDITOR === ':') delete env.GIT_EDITOR;
  const editor = await askGit(['var', 'GIT_EDITOR'], { env });
  if (!editor) throw new Failure('git knows no editor. Run: git config --global core.editor nano');
  writeFileSync(file, notes ? `${text}\n\n${notes}` : `${text}\n`);
  // As an alias, the editor's command is run by git's own shell, on Windows too.
  const args = ['-c', `alias.cz-ink-edit=!${editor}`, 'cz-ink-edit', file];
  const status = await runGitWithTerminal(args, { on, env });
  if (status !== 0) throw new Failure(`The editor ended with status ${status}; nothing changed.`);
  const edited = readEditedText(file, repository) ?? text;
  // The diff below the message may hold anything, so only a fault in the message counts.
  if (UNREADABLE.test(edited)) requireValidText(decodeText(readBytes(file)), "The editor's file");
  return edited;
}
