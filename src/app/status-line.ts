import { countChangedLines } from '../git/change.ts';
import type { Change } from '../git/change.ts';
import type { Repository } from '../git/repository.ts';
import { supportsUnicode } from '../runtime/locale.ts';
import { pluralize } from '../text/counted.ts';
import { getCurrentChange } from './form-context.ts';
import type { FormContext } from './form-context.ts';
import type { Store } from './store.ts';

/** Names the branch, as the status line starts. */
export function formatBranch({ branch }: Repository): string {
  return branch ?? 'detached HEAD';
}

/** Formats the form's top line. Tabs divide its parts, and the layout draws each as a dot. */
export function formatStatusLine({ repository, change, draftKey }: FormContext): string {
  const amending = draftKey.origin === 'amend' ? ['amending'] : [];
  return [formatBranch(repository), ...amending, pluralize(change.paths.length, 'file')].join('\t');
}

async function showChangedLines(store: Store, context: FormContext): Promise<void> {
  const { added, removed } = await countChangedLines(context.change);
  const minus = supportsUnicode() ? '−' : '-';
  const status = `${formatStatusLine(context)} +${added} ${minus}${removed}`;
  store.dispatch({ kind: 'status', status });
}

/** Adds the changed lines to the status line, and counts them again if the change becomes another. */
export function showChangedLinesLive(store: Store, context: FormContext): void {
  let counted: Change | undefined;
  const update = (): void => {
    const change = getCurrentChange(context, store.state().settled);
    if (change === counted) return;
    counted = change;
    showChangedLines(store, { ...context, change }).catch(() => undefined);
  };
  store.watch(update);
  update();
}
