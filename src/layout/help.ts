import { countHelpRows, HELP_KEYS_WIDTH, limitHelpStart, listHelpRows } from '../form/help.ts';
import type { Form } from '../form/state.ts';
import type { Row } from './rows.ts';

/** Plans the help, which is shown in place of the form. */
export function planHelp(form: Form): Row[] {
  const all = listHelpRows(form);
  const rows = all
    .slice(limitHelpStart(form))
    .slice(0, countHelpRows(form))
    .map((row): Row => ({ kind: 'help', keysWidth: HELP_KEYS_WIDTH, ...row }));
  const scroll = rows.length < all.length ? [['arrows', 'scroll'] as const] : [];
  return [...rows, { kind: 'keys', hints: [['escape', 'close'], ...scroll] }];
}
