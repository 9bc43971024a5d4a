import type { KeyName } from '../terminal/decode-keys.ts';
import type { Form } from '../form/state.ts';
import { cut, pad } from './columns.ts';
import type { Row, Signs } from './rows.ts';

const KEYS = [
  ['letters', 'filter a list, or edit text'],
  ['( ) ! :', 'move on as the header would: feat(api)!: drop v1'],
  ['Enter', 'accept; a new line in a body that has text'],
  ['Tab', 'next field; Shift-Tab, the one before'],
  ['Space', 'mark one of several scopes'],
  ['Right', 'take the dimmed text on offer'],
  ['Alt-Enter', 'a new line in Breaking and Issues'],
  ['Ctrl-S', 'commit, or go to the first error'],
  ['Ctrl-R', 'apply the fix on offer'],
  ['Ctrl-O', "edit the message in git's editor"],
  ['Ctrl-G', "show the diff in git's pager"],
  ['Ctrl-X', 'clear the form'],
  ['Ctrl-Z', 'undo'],
  ['Ctrl-C', 'cancel; the draft is kept'],
  ['Ctrl-A E', 'start and end of the line'],
  ['Alt-B F', 'back and forward by a word'],
  ['Ctrl-W U K', 'delete a word, to the start, to the end'],
] as const;
const KEY_WIDTH = 12;

const roomIn = (form: Form): number => Math.max(1, form.size.rows - 2);

/** Where the help stands after a key: the arrows scroll it, and any other key closes it. */
export function helpAfter(form: Form, key: KeyName): number | undefined {
  if (key !== 'up' && key !== 'down') return undefined;
  return Math.max(
    0,
    Math.min(KEYS.length - roomIn(form), (form.help ?? 0) + (key === 'up' ? -1 : 1)),
  );
}

/** The help, in place of the form. */
export function helpRows(form: Form, signs: Signs): Row[] {
  const width = form.size.columns - KEY_WIDTH - 2;
  const rows = KEYS.slice(form.help)
    .slice(0, roomIn(form))
    .map(([keys, text]): Row => ({
      kind: 'help',
      keys: pad(keys, KEY_WIDTH),
      text: cut(text, width, signs.ellipsis),
    }));
  const scroll = rows.length < KEYS.length ? [['arrows', 'scroll'] as const] : [];
  return [...rows, { kind: 'keys', hints: [['escape', 'close'], ...scroll] }];
}
