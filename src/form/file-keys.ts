import { isSelected, withSelected } from '../changes/selection.ts';
import { splitFirstLine } from '../text/lines.ts';
import { edit, insert } from './buffer.ts';
import type { TextBuffer } from './buffer.ts';
import { findFileHighlight, findHighlightedFile, listFileChoices } from './files.ts';
import { LIST_STEPS } from './key.ts';
import type { KeyName } from './key.ts';
import { stepIndex } from './list.ts';
import type { Form } from './state.ts';

function withFilter(form: Form, { text, cursor }: TextBuffer): Form {
  const highlight = text === form.list.query ? form.list.highlight : undefined;
  return { ...form, cursor, list: { ...form.list, query: text, highlight, restartsFilter: false } };
}

function toggleFile(form: Form): Form {
  const { files, selectedFiles } = form;
  if (!files?.editable)
    return { ...form, notice: 'The files of this commit cannot be changed here.' };
  if (listFileChoices(form).length === 0) return form;
  const file = findHighlightedFile(form);
  const chosen = file ? [file] : files.all;
  const marked = !chosen.every((each) => isSelected(each, selectedFiles));
  return {
    ...form,
    selectedFiles: withSelected(selectedFiles, chosen, marked),
    list: { ...form.list, restartsFilter: true },
  };
}

/** Text typed or pasted into Files. After a mark, a letter starts a new filter, and the arrows keep the old. */
export function typeInFiles(form: Form, text: string): Form {
  if (text === ' ') return toggleFile(form);
  const { query, restartsFilter } = form.list;
  const buffer = restartsFilter ? { text: '', cursor: 0 } : { text: query, cursor: form.cursor };
  return withFilter(form, insert(buffer, splitFirstLine(text)[0]));
}

/** Any other key in Files that the form as a whole has no use for. */
export function pressInFiles(form: Form, key: KeyName): Form {
  if (key === 'patch')
    return form.files?.editable && findHighlightedFile(form)
      ? { ...form, request: { name: 'patch' } }
      : form;
  const step = LIST_STEPS[key];
  if (step === undefined) {
    const edited = edit({ text: form.list.query, cursor: form.cursor }, key);
    return edited ? withFilter(form, edited) : form;
  }
  const choices = listFileChoices(form);
  const choice = choices[stepIndex(findFileHighlight(form, choices), step, choices.length)];
  return {
    ...form,
    list: { ...form.list, highlight: choice === 'all' ? undefined : choice?.path },
  };
}
