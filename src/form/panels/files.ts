import type { ChangedFile } from '../../changes/changed-file.ts';
import { getChoice, getFilesState, toggleFiles, toggleHunk } from '../../changes/selection.ts';
import { UNSPACED } from '../../message/line-breaks.ts';
import { isVerb } from '../../message/type-names.ts';
import { findOpenHunks } from '../files/diff-pane.ts';
import {
  findHighlightedFile,
  lacksFiles,
  listHighlightedFiles,
  listMatchingFiles,
  listSelectedFiles,
  showFiles,
} from '../files/list.ts';
import { isFixup } from '../fixup.ts';
import { move } from '../focus.ts';
import type { Key, KeyName } from '../key.ts';
import { pressInList, ROW_STEPS, stepIndex, typeInFilter, UNFILTERED } from '../list.ts';
import { isIn, withDoc, withPanel, withView } from '../state.ts';
import type { FilesPanel, Form } from '../state.ts';

/** Chinese, Japanese and Thai have no Space, so this many letters that match no file start a message. */
const UNSPACED_MESSAGE_LENGTH = 3;

/** Space marks or unmarks the highlighted hunk, file or group of files. */
function toggle(form: Form<FilesPanel>): Form {
  const { snapshot } = form.known;
  if (!snapshot.canPick)
    return withView(form, { notice: 'The files of this commit cannot be changed here.' });
  const open = findOpenHunks(form);
  const selection = open
    ? toggleHunk(snapshot, form.doc.selection, open.file, open.diff, open.hunk)
    : toggleFiles(snapshot, form.doc.selection, listHighlightedFiles(form));
  return withPanel(withDoc(form, { selection }), { restartsFilter: true });
}

/** Text typed or pasted into Files. After a mark, a letter starts a new filter, and the arrows keep the old. */
export function typeInFiles(form: Form<FilesPanel>, text: string): Form {
  if (text === ' ') return toggle(form);
  const { panel } = form.doc;
  const list = typeInFilter(panel.restartsFilter ? UNFILTERED : panel, text);
  return withPanel(form, { ...list, restartsFilter: false, hunk: undefined });
}

/** Whether a word is a verb or a type that matches only pieces of names, as `add` does in `address.js`. */
function isFirstWord(form: Form<FilesPanel>): boolean {
  const { query, highlight, restartsFilter } = form.doc.panel;
  const word = query.toLowerCase();
  const isName = ({ path }: ChangedFile): boolean =>
    path.toLowerCase().split(/[/.]/).includes(word);
  const canStart = isVerb(word) || form.known.convention.style.types.includes(word);
  return (
    canStart && highlight === undefined && !restartsFilter && !listMatchingFiles(form).some(isName)
  );
}

/** Where a key shows that the filter is the start of the message: that text. */
export function findStartedMessage(form: Form, key: Key): string | undefined {
  if (!isIn(form, 'files') || key.kind !== 'text' || isFixup(form)) return undefined;
  const { query } = form.doc.panel;
  const isUnspaced = UNSPACED.test(key.text) && query.length + 1 >= UNSPACED_MESSAGE_LENGTH;
  const endsWord =
    query !== '' && (/^\s$/.test(key.text) || isUnspaced) && form.known.snapshot.isComplete;
  return endsWord && (listMatchingFiles(form).length === 0 || isFirstWord(form))
    ? query + key.text
    : undefined;
}

/** Enter goes on. Where nothing is marked yet, it first takes the highlighted file or matches, or the only file. */
export function acceptFiles(form: Form<FilesPanel>): Form {
  const { selection, panel } = form.doc;
  const files = listHighlightedFiles(form);
  const isUnmarked = listSelectedFiles(form).every(
    (file) => getChoice(file, selection).take === 'none',
  );
  const isMeant =
    panel.query !== '' ||
    findHighlightedFile(form) !== undefined ||
    (files.length === 1 && lacksFiles(form));
  const takes =
    isUnmarked && isMeant && !panel.restartsFilter && getFilesState(files, selection) !== 'all';
  return move(takes && form.known.snapshot.canPick ? toggle(form) : form, 1);
}

/**
 * Opens the highlighted file's hunks, or from the row for all files the first one's. They are read
 * meanwhile, and later keys wait for them.
 */
function openHunks(form: Form<FilesPanel>): Form {
  const [file] = listHighlightedFiles(form);
  if (!form.known.snapshot.canPick || !file) return form;
  return withPanel(form, { highlight: file.path, hunk: 0 });
}

/** The arrows go through a file's hunks, and from its last or its first on to the next file's. */
function pressInHunks(form: Form<FilesPanel>, key: KeyName): Form {
  const [step, open] = [ROW_STEPS[key], findOpenHunks(form)];
  if (key === 'left' || key === 'backspace') return withPanel(form, { hunk: undefined });
  if (step === undefined || !open) return form;
  const { hunks } = open.diff;
  const at = hunks.indexOf(open.hunk);
  if (Math.abs(step) > 1 || hunks[at + step])
    return withPanel(form, { hunk: stepIndex(at, step, hunks.length) });
  const files = listMatchingFiles(form);
  const next = files[files.indexOf(open.file) + step];
  return next ? withPanel(form, { highlight: next.path, hunk: step > 0 ? 0 : -1 }) : form;
}

/** Any other key in Files. */
export function pressInFiles(form: Form<FilesPanel>, key: KeyName): Form {
  const { panel } = form.doc;
  if (key === 'patch')
    return form.known.snapshot.canPick && findHighlightedFile(form)
      ? { ...form, request: { kind: key } }
      : form;
  if (panel.hunk !== undefined) return pressInHunks(form, key);
  if (key === 'hunks' || (key === 'right' && panel.cursor === panel.query.length))
    return openHunks(form);
  const list = pressInList(panel, showFiles(form), key);
  const restartsFilter = panel.restartsFilter && ROW_STEPS[key] !== undefined;
  return list ? withPanel(form, { ...list, restartsFilter }) : form;
}
