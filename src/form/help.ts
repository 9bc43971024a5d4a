import type { KeyName } from './key.ts';
import type { Form } from './state.ts';

/** The lines of the F1 help: the keys, and what they do. */
export const HELP_LINES = [
  ['letters', 'filter a list, or edit text'],
  ['( ) ! :', 'move on as the header would: feat(api)!: drop v1'],
  ['Enter', 'accept; a new line in a body that has text'],
  ['Tab', 'next field; Shift-Tab, the one before'],
  ['Space', 'mark a file or a scope; in Type, start a plain sentence'],
  ['Right', 'take the dimmed text on offer'],
  ['Alt-Enter', 'a new line in Breaking and Issues'],
  ['Ctrl-S', 'commit, or go to the first error'],
  ['Ctrl-R', 'apply the fix on offer'],
  ['Ctrl-O', "edit the message in git's editor"],
  ['Ctrl-G', "show the diff in git's pager"],
  ['Ctrl-P', 'in Files, pick hunks with git add --patch'],
  ['Ctrl-X', 'clear the form'],
  ['Ctrl-Z', 'undo'],
  ['Ctrl-C', 'cancel; the draft is kept'],
  ['Ctrl-A E', 'start and end of the line'],
  ['Alt-B F', 'back and forward by a word'],
  ['Ctrl-W U K', 'delete a word, to the start, to the end'],
] as const;

/** How many lines of the help fit the window. */
export const countHelpRows = (form: Form): number => Math.max(1, form.size.rows - 2);

/** Where the help stands after a key: the arrows scroll it, and any other key closes it. */
export function scrollHelp(form: Form, key: KeyName): number | undefined {
  if (key !== 'up' && key !== 'down') return undefined;
  return Math.max(
    0,
    Math.min(HELP_LINES.length - countHelpRows(form), (form.help ?? 0) + (key === 'up' ? -1 : 1)),
  );
}
