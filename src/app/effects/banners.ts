import { offersCommitAsIs } from '../../form/press.ts';
import { visibleProblems } from '../../form/problems.ts';
import type { Form } from '../../form/state.ts';
import { filterErrors } from '../../lint/verdict.ts';
import type { Store } from '../store.ts';

function describeRestoredOptions({ cleanupOptions: { restoredOptions } }: Form): string {
  return restoredOptions ? `The draft brings back: ${restoredOptions}` : '';
}

function describeHelp(form: Form): string {
  const helpUrl = form.verdict?.helpUrl;
  return helpUrl && filterErrors(visibleProblems(form)).length > 0 ? `Get help: ${helpUrl}` : '';
}

function describeHookOffer(form: Form): string {
  return offersCommitAsIs(form)
    ? 'A hook may complete the message. Ctrl-S again commits it as it is, and the commit-msg hook decides.'
    : '';
}

const BANNERS = { options: describeRestoredOptions, hook: describeHookOffer, help: describeHelp };

/** Keeps the banners that follow from the form's own state up to date. */
export function showBanners(store: Store): void {
  store.watch(({ settled }) => {
    for (const [name, describe] of Object.entries(BANNERS)) {
      const text = describe(settled);
      if (text !== (store.state().settled.banners[name] ?? ''))
        store.dispatch({ kind: 'banner', name, text });
    }
  });
}
