// After git has refused, a few rows stand in place of the form, so that the hook's output stays in sight.
import type { KeyName } from '../key.ts';
import { UNFILTERED } from '../list.ts';
import { withView } from '../state.ts';
import type { Form } from '../state.ts';
import { submit } from '../submit.ts';

/** Asks for the commit again. What stands in its way can only be shown in the whole form. */
function tryAgain(form: Form, skipsHooks = false): Form {
  const tried = submit(form, { continues: form.setup.refusal?.continues, skipsHooks });
  return tried.request ? tried : { ...form, request: { kind: 'edit' } };
}

/** These rows have only their own few commands. */
export const RETRY_COMMANDS: Partial<Record<KeyName, (form: Form) => Form>> = {
  enter: tryAgain,
  commit: tryAgain,
  'skip-hooks': (form) => tryAgain(form, true),
  escape: (form) => ({ ...form, request: { kind: 'edit' } }),
  actions: (form) => withView(form, { actions: UNFILTERED }),
  cancel: (form) => ({ ...form, request: { kind: 'give-up' } }),
};
