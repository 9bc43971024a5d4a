import { countHelpRows, HELP_LINES } from '../form/help.ts';
import type { Form } from '../form/state.ts';
import { truncate } from './fit-text.ts';
import type { Row, Symbols } from './rows.ts';

const KEYS_WIDTH = 12;

/** Plans the help, which is shown in place of the form. */
export function planHelp(form: Form, symbols: Symbols): Row[] {
  const width = form.size.columns - KEYS_WIDTH - 2;
  const rows = HELP_LINES.slice(form.help)
    .slice(0, countHelpRows(form))
    .map(([keys, text]): Row => ({
      kind: 'help',
      keys,
      keysWidth: KEYS_WIDTH,
      text: truncate(text, width, symbols.ellipsis),
    }));
  const scroll = rows.length < HELP_LINES.length ? [['arrows', 'scroll'] as const] : [];
  return [...rows, { kind: 'keys', hints: [['escape', 'close'], ...scroll] }];
}
