import { setTimeout } from 'node:timers/promises';
import { NO_SELECTION } from '../changes/selection.ts';
import type { Key } from '../form/key.ts';
import { createForm } from '../form/reduce.ts';
import type { Form } from '../form/state.ts';
import { listUnusedKeys } from '../form/typeahead.ts';
import { FIELD } from '../message/fields.ts';
import { listen } from '../terminal/keyboard.ts';
import { drawLive } from './draw.ts';
import { draftLive } from './effects/ai.ts';
import { autosave } from './effects/autosave.ts';
import type { Autosave } from './effects/autosave.ts';
import { runEditorOrPager } from './effects/editor-and-pager.ts';
import { fillLive } from './effects/fill.ts';
import { describeFirstFiles, loadFilesLive } from './effects/files.ts';
import { lintLive } from './effects/lint.ts';
import { loadScopesLive } from './effects/scopes.ts';
import { suggestLive } from './effects/suggest.ts';
import { createFrameSaver } from './first-frame/save.ts';
import type { FormContext, FormResult } from './form-context.ts';
import { confirmConvention, start } from './start.ts';
import { formatStatusLine } from './status-line.ts';
import { createStore } from './store.ts';
import type { Store } from './store.ts';
import { waitForFilterPause } from './typing-pause.ts';
import { createView, measureRoom } from './view.tsx';
import type { RenderForm } from './view.tsx';
import { guessLive } from './effects/guess.ts';
import { loadWordsLive } from './effects/words.ts';
import { createLiveRanking } from './live-ranking.ts';
import type { LiveRanking } from './live-ranking.ts';
import { readValidFrame } from './first-frame/frame-cache.ts';

/** Starting git blocks for a few milliseconds. These delays let the keys that wait go first. */
const SUGGEST_DELAY_MS = 5;
const LIST_FILES_DELAY_MS = 20;
/** Listing and counting this many files would hold the suggestions up. */
const MANY_FILES = 500;

/** The parts of a form that is open. */
interface OpenForm {
  readonly context: FormContext;
  readonly store: Store;
  readonly saving: Autosave;
  readonly renderForm: RenderForm;
  readonly drawNow: () => void;
  /** Stops the request to a model, and tells whether there was one. */
  stopModel: () => boolean;
  /** Lists the changed files anew. */
  reloadFiles: () => Promise<void>;
  /** True while the editor or the pager has the terminal. */
  isSuspended: boolean;
}

/** A form that opens on Files needs its line counts first. Any other needs its suggestions first. */
async function waitToListFiles({ context, store }: OpenForm, ranking: LiveRanking): Promise<void> {
  if (context.picking?.files) return;
  if (context.change.paths.length < MANY_FILES) return setTimeout(LIST_FILES_DELAY_MS);
  await ranking.prepare(store.state().settled).catch(() => undefined);
}

function opensOnManyFiles({ context, store }: OpenForm): boolean {
  const count = context.picking?.files?.length ?? 0;
  return count >= MANY_FILES && store.state().shown.focus === FIELD.files;
}

/** Fills and draws the form, then starts the work that goes on behind it. */
async function startEffects(open: OpenForm): Promise<void> {
  const { context, store, saving, renderForm, drawNow } = open;
  const { project, repository, change, cleanupOptions, initial } = context;
  const { linter } = project;
  const hasCachedFrame = context.device.painter.hasFrame();
  const { loaded, answers, restored } = await start(store, context);
  if (initial.typed || restored) saving.begin();
  // Over a cached frame, drawing can wait for the keys that were typed at it.
  if (!hasCachedFrame) drawNow();
  const saveFrame = createFrameSaver(context, store.state().shown, renderForm);
  // Counting the lines of many files would take the processor from the keys that filter them.
  if (opensOnManyFiles(open)) await waitForFilterPause(store);
  saveFrame?.(loaded);

  await setTimeout(SUGGEST_DELAY_MS);
  let ranking = createLiveRanking(context, loaded);
  suggestLive(store, linter, () => ranking);
  void waitToListFiles(open, ranking).then(
    () => (open.reloadFiles = loadFilesLive(store, context)),
  );
  if (context.withModel) {
    const fields = initial.fields ?? {};
    open.stopModel = draftLive(store, { linter, change, cleanupOptions, fields }, answers);
  }

  const changed = await confirmConvention(store, context, loaded);
  if (changed) {
    ranking = createLiveRanking(context, changed);
    saveFrame?.(changed);
  }
  loadScopesLive(store, linter);
  lintLive(store, linter);
  fillLive(store, linter, repository);
  guessLive(store, linter, () => ranking);
  loadWordsLive(store, context, () => ranking);
  store.dispatch();
}

function listenToTerminal(open: OpenForm): void {
  const { context, store, saving, drawNow } = open;
  const { device } = context;
  const resize = (): void => store.dispatch({ kind: 'resize', size: measureRoom(device) });
  const receiveKeys = (keys: readonly Key[]): void => {
    saving.begin();
    store.dispatch(...keys);
    drawNow();
  };
  device.onResize(() => {
    if (!open.isSuspended) device.painter.eraseAfterResize(resize);
  });
  // A cached convention is read within this turn of the event loop, so the keys meet a started form.
  setImmediate(() => {
    if (context.unusedKeys?.length) receiveKeys(context.unusedKeys.splice(0));
    listen(device, receiveKeys, device.painter.identify);
    store.dispatch();
  });
}

async function suspendForProgram(open: OpenForm, form: Form): Promise<void> {
  const { context, store, saving } = open;
  open.isSuspended = true;
  saving.flush();
  const handled = await runEditorOrPager(form, context);
  if (handled.picked !== undefined) await open.reloadFiles();
  open.isSuspended = false;
  store.dispatch({ kind: 'resize', size: measureRoom(context.device) }, handled);
}

/** Carries out the form's requests, until one of them ends it. */
function waitForResult(open: OpenForm): Promise<FormResult> {
  const { context, store } = open;
  return new Promise((resolve, reject) => {
    store.watch(({ settled }) => {
      const { request, answers, verdict, cleanupOptions, selectedFiles } = settled;
      if (!request || open.isSuspended) return;
      if (request === 'escape' && (open.stopModel() || context.escape === undefined))
        store.dispatch({ kind: 'handled' });
      else if (request === 'cancel' || request === 'escape') resolve({ kind: request });
      else if (request === 'commit' && verdict)
        resolve({ kind: 'commit', answers, verdict, cleanupOptions, selectedFiles });
      else suspendForProgram(open, settled).catch(reject);
    });
    startEffects(open).catch(reject);
    listenToTerminal(open);
  });
}

/** Shows the form until it is committed or left. The terminal is given back, whatever happens. */
export function runForm(context: FormContext): Promise<FormResult> {
  const { device, cleanupOptions, draftSaver, escape } = context;
  const status = formatStatusLine(context);
  const ownCleanupOptions = context.withoutDraft?.cleanupOptions;
  const store = createStore(
    createForm({
      size: measureRoom(device),
      cleanupOptions,
      ownCleanupOptions,
      escape,
      status,
      files: describeFirstFiles(context),
      selectedFiles: context.picking?.selectedFiles ?? NO_SELECTION,
    }),
  );
  const cached = device.painter.hasFrame() ? readValidFrame(device) : undefined;
  const renderForm = createView(device, cached?.frame.rows);
  const open: OpenForm = {
    context,
    store,
    renderForm,
    drawNow: drawLive(store, device.painter, renderForm),
    saving: autosave(store, draftSaver),
    stopModel: () => false,
    reloadFiles: () => Promise.resolve(),
    isSuspended: false,
  };

  const close = (): void => {
    process.off('exit', closeOnExit);
    open.stopModel();
    store.close();
    context.unusedKeys?.push(...listUnusedKeys(store.state()));
    open.saving.flush();
    device.release();
  };
  const closeOnExit = (): void => {
    close();
    draftSaver.reportSaved('');
  };
  process.prependListener('exit', closeOnExit);
  return waitForResult(open).finally(close);
}
