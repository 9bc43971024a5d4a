import { getChoice, toggleFiles, toggleHunk } from '../../changes/selection.ts';
import { FIELD } from '../../message/fields.ts';
import { UNSPACED } from '../../message/line-breaks.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { edit, insert } from '../typing/buffer.ts';
import type { TextBuffer } from '../typing/buffer.ts';
import { findOpenHunks } from './diff-pane.ts';
import {
  findFileHighlight,
  findHighlightedFile,
  identifyChoice,
  listFileChoices,
  listHighlightedFiles,
  listMatchingFiles,
  listSelectedFiles,
} from './list.ts';
import { move } from '../focus.ts';
import { LIST_STEPS } from '../key.ts';
import type { Key, KeyName } from '../key.ts';
import { stepIndex } from '../list.ts';
import type { Form, ListState } from '../state.ts';

/** Chinese, Japanese and Thai have no Space, so this many letters that match no file start a message. */
const UNSPACED_MESSAGE_LENGTH = 3;

const withList = (form: Form, changes: Partial<ListState>): Form => ({
  ...form,
  list: { ...form.list, ...changes },
});

function withFilter(form: Form, { text, cursor }: TextBuffer): Form {
  const highlight = text === form.list.query ? form.list.highlight : undefined;
  return withList(
    { ...form, cursor },
    { query: text, highlight, restartsFilter: false, hunk: undefined },
  );
}

/** Space marks or unmarks the highlighted hunk, file or group of files. */
function toggle(form: Form): Form {
  const { snapshot, selection } = form;
  if (!snapshot?.canPick)
    return { ...form, notice: 'The files of this commit cannot be changed here.' };
  const open = findOpenHunks(form);
  const toggled = open
    ? toggleHunk(snapshot, selection, open.file, open.diff, open.hunk)
    : toggleFiles(snapshot, selection, listHighlightedFiles(form));
  return withList({ ...form, selection: toggled }, { restartsFilter: true });
}

/** Text typed or pasted into Files. After a mark, a letter starts a new filter, and the arrows keep the old. */
export function typeInFiles(form: Form, text: string): Form {
  if (text === ' ') return toggle(form);
  const { query, restartsFilter } = form.list;
  const buffer = restartsFilter ? { text: '', cursor: 0 } : { text: query, cursor: form.cursor };
  return withFilter(form, insert(buffer, splitFirstLine(text)[0]));
}

/** Whether a key shows that the filter, which matches no file, is the start of the message. */
export function startsMessage(form: Form, key: Key): boolean {
  const { query } = form.list;
  if (form.focus !== FIELD.files || key.kind !== 'text' || query === '' || form.fixup) return false;
  const isUnspaced = UNSPACED.test(key.text) && query.length + 1 >= UNSPACED_MESSAGE_LENGTH;
  return (key.text === ' ' || isUnspaced) && listMatchingFiles(form).length === 0;
}

/** Enter goes on. Where nothing is marked yet, it first takes what the filter has found. */
export function acceptFiles(form: Form): Form {
  const { snapshot, selection, list } = form;
  const isEmpty = listSelectedFiles(form).every(
    (file) => getChoice(file, selection).take === 'none',
  );
  const takesMatch = snapshot?.canPick && isEmpty && list.query !== '' && !list.restartsFilter;
  return move(takesMatch ? toggle(form) : form, 1);
}

/**
 * Opens the highlighted file's hunks, or from the row for all files the first one's. They are read
 * meanwhile, and later keys wait for them.
 */
function openHunks(form: Form): Form {
  const [file] = listHighlightedFiles(form);
  if (!form.snapshot?.canPick || !file) return form;
  return withList(form, { highlight: identifyChoice(file), hunk: form.list.hunk ?? 0 });
}

function pressInHunks(form: Form, key: KeyName, at: number): Form {
  const step = LIST_STEPS[key];
  const count = findOpenHunks(form)?.diff.hunks.length;
  if (key === 'left' || key === 'backspace') return withList(form, { hunk: undefined });
  if (step === undefined || count === undefined) return form;
  return withList(form, { hunk: stepIndex(at, step, count) });
}

/** Any other key in Files that the form as a whole has no use for. */
export function pressInFiles(form: Form, key: KeyName): Form {
  const { list, cursor, snapshot } = form;
  if (key === 'patch')
    return snapshot?.canPick && findHighlightedFile(form)
      ? { ...form, request: { name: key } }
      : form;
  if (list.hunk !== undefined) return pressInHunks(form, key, list.hunk);
  if (key === 'hunks' || (key === 'right' && cursor === list.query.length)) return openHunks(form);
  const step = LIST_STEPS[key];
  if (step === undefined) {
    const edited = edit({ text: list.query, cursor }, key);
    return edited ? withFilter(form, edited) : form;
  }
  const choices = listFileChoices(form);
  const choice = choices[stepIndex(findFileHighlight(form, choices), step, choices.length)];
  return withList(form, { highlight: choice && identifyChoice(choice) });
}
