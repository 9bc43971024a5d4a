import { readInitialAnswers } from '../commit/initial-message.ts';
import { describeStaleFiles } from '../commit/stale-files.ts';
import type { StoredDraft } from '../drafts/draft-store.ts';
import { restoreAnswers } from '../drafts/draft.ts';
import { findOtherDraft, findOwnDraft, openDrafts } from '../drafts/find-draft.ts';
import type { Action } from '../form/state.ts';
import type { Answers } from '../message/answers.ts';
import type { LoadedConvention } from '../linter/linter.ts';
import { cacheConvention, readCachedConvention } from '../linter/convention-cache.ts';
import { showBanners } from './effects/banners.ts';
import type { FormContext } from './form-context.ts';
import type { Store } from './store.ts';

/** What the form started with. */
export interface Start {
  readonly loaded: LoadedConvention;
  readonly answers: Answers;
  readonly restored: boolean;
}

/** The convention to draw with. A cached one will do, unless there is a message to read with it. */
async function firstConvention({ project, initial }: FormContext): Promise<LoadedConvention> {
  const seeded = Boolean(initial.text) || Object.keys(initial.fields ?? {}).length > 0;
  const cached = seeded ? undefined : readCachedConvention(project.place);
  if (cached) return cached;
  const loaded = await project.linter.load();
  cacheConvention(project.place, loaded);
  return loaded;
}

/** Fills the form from its draft or its initial message. The other of the two is one Ctrl-Z away. */
export async function start(store: Store, context: FormContext): Promise<Start> {
  const { project, repository, initial, cleanupOptions, draftKey, draftSaver, repairing } = context;
  const [loaded, { drafts, notices }] = await Promise.all([
    firstConvention(context),
    context.drafts ?? openDrafts(repository),
  ]);
  const { convention } = loaded;
  const seeded = await readInitialAnswers(
    project.linter,
    initial,
    convention.style,
    cleanupOptions,
  );
  const readDraftAnswers = ({ draft }: StoredDraft): Answers =>
    restoreAnswers(draft, convention.style);
  const own = context.drafts ? context.drafts.own : findOwnDraft(drafts, draftKey, repository.head);
  const other = findOtherDraft(drafts, repository.head);
  if (own) draftSaver.adopt(own);
  const answers = own ? readDraftAnswers(own) : seeded;
  const news = own
    ? 'Your draft is back. Ctrl-X clears it.'
    : other && 'Ctrl-Z brings back an earlier draft.';
  const actions: Action[] = [
    { kind: 'convention', convention },
    { kind: 'banner', name: 'drafts', text: notices.join(' ') },
    { kind: 'banner', name: 'guidance', text: initial.guidance },
    {
      kind: 'banner',
      name: 'stale',
      text: own && (await describeStaleFiles(context.change, context.picking?.selectedFiles)),
    },
    {
      kind: 'start',
      answers,
      guessed: own?.draft.guessed,
      earlier: own ? seeded : other && readDraftAnswers(other),
      notice: news,
    },
  ];
  showBanners(store);
  store.dispatch(...actions, ...(repairing ? [{ kind: 'key', name: 'show-errors' } as const] : []));
  return { loaded, answers, restored: own !== undefined };
}

/** Waits for the real convention, and puts it in the cached one's place. Gives it if it differs. */
export async function confirmConvention(
  store: Store,
  { project }: FormContext,
  first: LoadedConvention,
): Promise<LoadedConvention | undefined> {
  const loaded = await project.linter.load();
  const differs = loaded !== first && JSON.stringify(loaded) !== JSON.stringify(first);
  if (differs) {
    store.dispatch({ kind: 'convention', convention: loaded.convention });
    cacheConvention(project.place, loaded);
  }
  store.dispatch({ kind: 'banner', name: 'config', text: loaded.warnings.join(' ') });
  return differs ? loaded : undefined;
}
