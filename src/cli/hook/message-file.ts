import { writeFileSync } from 'node:fs';
import { findStrippedPrefix } from '../../git/repository.ts';
import type { Repository } from '../../git/repository.ts';
import { readConfiguredTemplate } from '../../git/template.ts';
import {
  cutAtScissors,
  detectCommentChar,
  SCISSORS,
  separateGuidance,
} from '../../message/cleanup.ts';
import type { CleanupOptions } from '../../message/cleanup-options.ts';
import { endsInTrailers, isGitTrailer, listLastParagraph } from '../../message/trailers.ts';
import { readBytes } from '../../system/files.ts';
import { readSavedMessage } from '../../system/message-file.ts';
import { encodeText } from '../../system/encoding.ts';
import { describeError, Failure } from '../../system/failure.ts';
import { toTemplateMessage } from '../../commit/message-source.ts';
import { readFixedContents } from '../../commit/contents.ts';
import { chooseDraft } from '../../commit/drafts/choose-draft.ts';
import type { FormInput } from '../../../components/form-input.ts';

/** git sets this variable for its hooks where it opens no editor. */
const opensEditor = (): boolean => process.env.GIT_EDITOR !== ':';

/** What git will do to a message file after the hook. */
export function describeHookCleanup(
  repository: Repository,
  file: string,
): CleanupOptions & { comment: string } {
  const { cleanup, encoding, autoComment } = repository;
  const comment = autoComment ? detectCommentChar(file) : repository.comment;
  return {
    comment,
    encoding,
    trimsWhiteSpace: cleanup !== 'verbatim',
    droppedPrefix: findStrippedPrefix({ cleanup, comment }, opensEditor()),
  };
}

/** A message file without the diff of `git commit -v`. Without an editor, a scissors line is the user's own. */
export function removeDiff(file: string, comment: string): string {
  const above = cutAtScissors(file, comment);
  return opensEditor() || file.includes('\ndiff --git ', above.length) ? above : file;
}

/**
 * The start of a form, from the file that git gives to prepare-commit-msg. The trailers that `-s` and
 * `--trailer` have put there go into the cleanup options, so that they also end a restored draft.
 */
export async function readPreparedFile(file: string, repository: Repository): Promise<FormInput> {
  const cleanupOptions = describeHookCleanup(repository, file);
  const template = toTemplateMessage((await readConfiguredTemplate(repository)) ?? '', repository);
  const { text } = separateGuidance(
    removeDiff(file, cleanupOptions.comment),
    opensEditor() ? cleanupOptions.comment : undefined,
  );
  const ownLines = template.text?.split('\n') ?? [];
  const lines = text.trimEnd().split('\n');
  const hasTrailers =
    endsInTrailers(text.trimEnd()) ||
    /^\n[\w-]+: \S/.test(text) ||
    text.startsWith('Signed-off-by: ');
  const trailers = hasTrailers
    ? listLastParagraph(text.trimEnd()).filter(
        (line) => isGitTrailer(line) && !ownLines.includes(line),
      )
    : [];
  const rest = lines.filter((line) => !trailers.includes(line)).join('\n');
  const initial = { text: rest.trimEnd(), guidance: template.guidance, isTemplate: true };
  return {
    initial,
    draft: await chooseDraft(repository, {}, initial.text),
    contents: await readFixedContents(repository),
    setup: { cleanupOptions: { ...cleanupOptions, trailers }, guidance: initial.guidance },
  };
}

function write(file: string, bytes: Uint8Array): void {
  try {
    writeFileSync(file, bytes);
  } catch (error) {
    throw new Failure(`${file} cannot be written: ${describeError(error)}`);
  }
}

/** Puts a text in git's message file. */
export function writeBack(file: string, text: string, { encoding }: Repository): void {
  write(file, encodeText(text.endsWith('\n') ? text : `${text}\n`, encoding));
}

/**
 * Replaces only the message in git's file. The comments that git will drop, and the diff of
 * `git commit -v`, keep their bytes. A comment in the middle of the message moves to its end.
 */
export function replaceMessage(
  path: string,
  text: string,
  { comment, droppedPrefix, encoding }: ReturnType<typeof describeHookCleanup>,
): void {
  // In latin1 a character is a byte, so a diff in any encoding is written back as it was.
  const toBytes = (each: string): string => encodeText(each, encoding).toString('latin1');
  const saved = readSavedMessage(path, encoding, readBytes(path));
  const file = saved.needsRewriting ? toBytes(saved.text) : saved.bytes.toString('latin1');
  const prefix = toBytes(comment);
  const scissors = file.indexOf(`\n${prefix} ${SCISSORS}`);
  const hasDiff = scissors >= 0 && (opensEditor() || file.includes('\ndiff --git ', scissors));
  const above = hasDiff ? file.slice(0, scissors + 1) : file;
  const lines = above.split(/(?<=\n)/);
  const isComment = (line: string): boolean =>
    droppedPrefix !== undefined && line.startsWith(prefix);
  const isText = (line: string): boolean => /[^ \t\r\n]/.test(line) && !isComment(line);
  const [start, end] = [lines.findIndex(isText), lines.findLastIndex(isText) + 1];
  const parts = [
    ...lines.slice(0, start),
    toBytes(`${text}\n`),
    ...lines.slice(start, end).filter(isComment),
    ...lines.slice(end),
    file.slice(above.length),
  ];
  write(path, Buffer.from(parts.join(''), 'latin1'));
}
