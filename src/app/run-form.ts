import { setTimeout } from 'node:timers/promises';
import { createForm } from '../form/reduce.ts';
import type { Form } from '../form/state.ts';
import { countChangedLines } from '../git/change.ts';
import { supportsUnicode } from '../runtime/locale.ts';
import { listen } from '../terminal/keyboard.ts';
import { pluralize } from '../text/counted.ts';
import { draftLive } from './effects/ai.ts';
import { autosave } from './effects/autosave.ts';
import { runEditorOrPager } from './effects/editor-and-pager.ts';
import { lintLive } from './effects/lint.ts';
import { loadScopesLive } from './effects/scopes.ts';
import { suggestLive } from './effects/suggest.ts';
import type { FormContext, FormResult } from './form-context.ts';
import { confirmConvention, start } from './start.ts';
import { createStore } from './store.ts';
import type { Store } from './store.ts';
import { createView, measureRoom } from './view.tsx';

const SETTLE_MS = 5;

function formatStatusLine({ repository, change, draftKey }: FormContext, size = ''): string {
  const files = pluralize(change.paths.length, 'file') + size;
  const amending = draftKey.origin === 'amend' ? ['amending'] : [];
  return [repository.branch ?? 'detached HEAD', ...amending, files].join('\t');
}

async function showSize(store: Store, context: FormContext): Promise<void> {
  await setTimeout(4 * SETTLE_MS);
  const { added, removed } = await countChangedLines(context.change);
  const size = ` +${added} ${supportsUnicode() ? '−' : '-'}${removed}`;
  store.dispatch({ kind: 'status', status: formatStatusLine(context, size) });
}

/** Shows the form until it is committed or left. The terminal is given back, whatever happens. */
export function runForm(context: FormContext): Promise<FormResult> {
  const { command, repository, device, change, pipeline, initial, draftSaver, escape } = context;
  const { worker } = command;
  const store = createStore(
    createForm({ size: measureRoom(device), pipeline, escape, status: formatStatusLine(context) }),
  );
  const { painter } = device;
  const renderForm = createView(device);
  let away = false;
  let stopModel = (): boolean => false;
  // A key is echoed at once. Other news often comes in bursts, and is drawn together.
  let due: NodeJS.Immediate | undefined;
  const drawNow = (): void => {
    clearImmediate(due);
    due = undefined;
    const { shown, settled } = store.state();
    if (!away && !settled.request) painter.paint(renderForm(shown));
  };
  store.watch(() => (due ??= setImmediate(drawNow)));
  const saving = autosave(store, draftSaver);

  const close = (): void => {
    process.off('exit', abandon);
    stopModel();
    store.close();
    clearImmediate(due);
    saving.flush();
    device.release();
  };
  const abandon = (): void => {
    close();
    draftSaver.reportSaved('');
  };
  process.prependListener('exit', abandon);

  const launch = async (): Promise<void> => {
    const { loaded, answers, restored } = await start(store, context);
    if (initial.typed || restored) saving.begin();
    drawNow();
    // Starting a process holds up the keys, so those that wait go first.
    await setTimeout(SETTLE_MS);
    const suggest = suggestLive(store, { worker, repository, paths: change.paths });
    suggest(loaded);
    showSize(store, context).catch(() => undefined);
    if (context.withModel) {
      stopModel = draftLive(
        store,
        { worker, change, pipeline, fields: initial.fields ?? {} },
        answers,
      );
    }
    const changed = await confirmConvention(store, context, loaded);
    if (changed) suggest(changed);
    loadScopesLive(store, worker);
    lintLive(store, worker);
    store.dispatch();
  };

  return new Promise<FormResult>((resolve, reject) => {
    const answer = (form: Form): void => {
      const { request, answers, verdict } = form;
      if (request === 'escape' && (stopModel() || escape === undefined))
        store.dispatch({ kind: 'handled' });
      else if (request === 'cancel' || request === 'escape') resolve({ kind: request });
      else if (request === 'commit' && verdict) resolve({ kind: 'commit', answers, verdict });
      else {
        away = true;
        saving.flush();
        runEditorOrPager(form, context)
          .then((handled) => {
            away = false;
            store.dispatch({ kind: 'resize', size: measureRoom(device) }, handled);
          })
          .catch(reject);
      }
    };
    store.watch(({ settled }) => {
      if (settled.request && !away) answer(settled);
    });
    device.onResize(() => {
      if (!away)
        painter.eraseAfterResize(() =>
          store.dispatch({ kind: 'resize', size: measureRoom(device) }),
        );
    });
    launch().catch(reject);
    // A cached convention is there within this turn, and then the first frame is the real one.
    setImmediate(() => {
      listen(
        device,
        (keys) => {
          saving.begin();
          store.dispatch(...keys);
          drawNow();
        },
        painter.identify,
      );
      store.dispatch();
    });
  }).finally(close);
}
