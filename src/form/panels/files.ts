import { getChoice, toggleFiles, toggleHunk } from '../../changes/selection.ts';
import { UNSPACED } from '../../message/line-breaks.ts';
import { findOpenHunks } from '../files/diff-pane.ts';
import {
  findHighlightedFile,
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

/** Where a key shows that the filter, which matches no file, is the start of the message: that text. */
export function findStartedMessage(form: Form, key: Key): string | undefined {
  if (!isIn(form, 'files') || key.kind !== 'text' || isFixup(form)) return undefined;
  const { query } = form.doc.panel;
  const isUnspaced = UNSPACED.test(key.text) && query.length + 1 >= UNSPACED_MESSAGE_LENGTH;
  const endsWord = query !== '' && (key.text === ' ' || isUnspaced);
  const matchesNone = form.known.snapshot.isComplete && listMatchingFiles(form).length === 0;
  return endsWord && matchesNone ? query + key.text : undefined;
}

/** Enter goes on. Where nothing is marked yet, it first takes what the filter has found. */
export function acceptFiles(form: Form<FilesPanel>): Form {
  const { selection, panel } = form.doc;
  const isEmpty = listSelectedFiles(form).every(
    (file) => getChoice(file, selection).take === 'none',
  );
  const takesMatch =
    form.known.snapshot.canPick && isEmpty && panel.query !== '' && !panel.restartsFilter;
  return move(takesMatch ? toggle(form) : form, 1);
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

function pressInHunks(form: Form<FilesPanel>, key: KeyName, at: number): Form {
  const step = ROW_STEPS[key];
  const count = findOpenHunks(form)?.diff.hunks.length;
  if (key === 'left' || key === 'backspace') return withPanel(form, { hunk: undefined });
  if (step === undefined || count === undefined) return form;
  return withPanel(form, { hunk: stepIndex(at, step, count) });
}

/** Any other key in Files. */
export function pressInFiles(form: Form<FilesPanel>, key: KeyName): Form {
  const { panel } = form.doc;
  if (key === 'patch')
    return form.known.snapshot.canPick && findHighlightedFile(form)
      ? { ...form, request: { kind: key } }
      : form;
  if (panel.hunk !== undefined) return pressInHunks(form, key, panel.hunk);
  if (key === 'hunks' || (key === 'right' && panel.cursor === panel.query.length))
    return openHunks(form);
  const list = pressInList(panel, showFiles(form), key);
  const restartsFilter = panel.restartsFilter && ROW_STEPS[key] !== undefined;
  return list ? withPanel(form, { ...list, restartsFilter }) : form;
}
