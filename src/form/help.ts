import type { KeyName } from './key.ts';
import { splitIntoSpans } from './soft-wrap.ts';
import type { Form } from './state.ts';

/** The lines of the F1 help: the keys, and what they do. */
const HELP_LINES = [
  ['letters', 'filter a list, or edit text'],
  ['a sentence', 'in Type: becomes the subject, and type and scope are guessed'],
  ['( ) ! :', 'type a header straight through: feat(api)!: drop v1'],
  ['Enter', 'go on; in a body that has text, start a new line'],
  ['Tab', 'go to the next field; Shift-Tab goes back'],
  ['Space', 'mark a file, or one of several scopes'],
  ['Right', 'accept the dimmed text'],
  ['Ctrl-S', 'commit, or go to the first error'],
  ['Ctrl-R', 'apply the fix that is shown'],
  ['Ctrl-O', "edit the message in git's editor"],
  ['Ctrl-G', "show the diff in git's pager"],
  ['Ctrl-P', 'in Files: pick hunks with git add --patch'],
  ['Ctrl-X', 'clear the form'],
  ['Ctrl-Z', 'undo'],
  ['Ctrl-C', 'cancel, and keep the text as a draft'],
  ['Alt-Enter', 'start a new line in Breaking or Issues'],
  ['Ctrl-A E', 'go to the start or the end of the line'],
  ['Alt-B F', 'go back or forward by a word'],
  ['Ctrl-W U K', 'delete a word, to the start, or to the end'],
] as const;

/** The width of the help's first column, which names the keys. */
export const HELP_KEYS_WIDTH = 12;

/** The help, wrapped to the window's width. Only the first row of each line names its keys. */
export function listHelpRows({ size }: Form): { keys: string; text: string }[] {
  const width = size.columns - HELP_KEYS_WIDTH - 2;
  return HELP_LINES.flatMap(([keys, text]) =>
    splitIntoSpans(text, 0, text.length, width).map(({ from, to }) => ({
      keys: from === 0 ? keys : '',
      text: text.slice(from, to).trimEnd(),
    })),
  );
}

/** How many rows of the help fit the window. */
export const countHelpRows = (form: Form): number => Math.max(1, form.size.rows - 2);

/** The first row to show. It is no further down than is needed to show the last one. */
export function limitHelpStart(form: Form, start = form.help ?? 0): number {
  return Math.max(0, Math.min(listHelpRows(form).length - countHelpRows(form), start));
}

/** Where the help stands after a key: the arrows scroll it, and any other key closes it. */
export function scrollHelp(form: Form, key: KeyName): number | undefined {
  if (key !== 'up' && key !== 'down') return undefined;
  return limitHelpStart(form, limitHelpStart(form) + (key === 'up' ? -1 : 1));
}
