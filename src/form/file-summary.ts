import type { LineCount } from '../changes/changed-file.ts';
import { sumLines } from '../changes/selection.ts';
import { pluralize } from '../text/counted.ts';
import { listSelectedFiles } from './files.ts';
import type { Symbols } from './fit-text.ts';
import type { Form } from './state.ts';

/** Formats a count of changed lines, as in `+120 −14`. */
export function formatLineCount({ added, removed }: LineCount, { minus }: Symbols): string {
  return [added > 0 || removed === 0 ? `+${added}` : '', removed > 0 ? `${minus}${removed}` : '']
    .filter(Boolean)
    .join(' ');
}

/** Sums up the commit's files, as in `2 of 5 · +120 −14 · 3 left out`. */
export function summarizeFiles(form: Form, symbols: Symbols): string {
  const { all = [], loaded = false, addsToCommit } = form.files ?? {};
  if (all.length === 0 && loaded) return addsToCommit ? 'no further changes' : 'none';
  if (all.length === 0 || (addsToCommit && !loaded)) return '';
  const selected = listSelectedFiles(form);
  const lines = selected.length > 0 ? sumLines(selected) : undefined;
  const leftOut = all.length - selected.length;
  const count = leftOut > 0 ? `${selected.length} of ${all.length}` : pluralize(all.length, 'file');
  const partlyStaged = selected.filter(({ staged }) => staged === 'part').length;
  return [
    addsToCommit ? `adds ${count}` : count,
    lines && formatLineCount(lines, symbols),
    partlyStaged > 0 && `${partlyStaged} partly staged`,
    leftOut > 0 && `${leftOut} left out`,
  ]
    .filter(Boolean)
    .join(` ${symbols.dot} `);
}

/** What stands at the right of the focused Files row. */
export function describeSelection(form: Form): string {
  const { all = [], editable = false } = form.files ?? {};
  return editable
    ? `${listSelectedFiles(form).length} of ${all.length} marked`
    : pluralize(all.length, 'file');
}
