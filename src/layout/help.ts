import { countHelpRows, HELP_LINES } from '../form/help.ts';
import type { Form } from '../form/state.ts';
import { cut, pad } from './fit-text.ts';
import type { Row, Signs } from './rows.ts';

const KEY_WIDTH = 12;

/** The help, in place of the form. */
export function helpRows(form: Form, signs: Signs): Row[] {
  const width = form.size.columns - KEY_WIDTH - 2;
  const rows = HELP_LINES.slice(form.help)
    .slice(0, countHelpRows(form))
    .map(([keys, text]): Row => ({
      kind: 'help',
      keys: pad(keys, KEY_WIDTH),
      text: cut(text, width, signs.ellipsis),
    }));
  const scroll = rows.length < HELP_LINES.length ? [['arrows', 'scroll'] as const] : [];
  return [...rows, { kind: 'keys', hints: [['escape', 'close'], ...scroll] }];
}
