import type { Shelved } from '../drafts/draft-store.ts';
import type { Action } from '../form/state.ts';
import type { Answers } from '../message/answers.ts';
import { refit } from '../message/read.ts';
import type { Loaded } from '../worker/protocol.ts';
import { recallConvention, rememberConvention } from './convention-cache.ts';
import { draftFor, openDrafts, spareDraft } from '../drafts/draft-saver.ts';
import { readSeed } from '../commit/initial-message.ts';
import type { Sitting } from './form-context.ts';
import type { Store } from './store.ts';

/** What the form started with. */
export interface Start {
  readonly loaded: Loaded;
  readonly answers: Answers;
  readonly restored: boolean;
}

/** The convention to draw with, as soon as there is one. A cached one serves a form without a seed. */
async function firstConvention({ workplace, seed }: Sitting): Promise<Loaded> {
  const seeded = Boolean(seed.text) || Object.keys(seed.fields ?? {}).length > 0;
  const cached = seeded ? undefined : recallConvention(workplace.place);
  if (cached) return cached;
  const loaded = await workplace.project.ask('load');
  rememberConvention(workplace.place, loaded);
  return loaded;
}

/** Fills the form from its draft or its seed. The other of the two is one Ctrl-Z away. */
export async function start(store: Store, sitting: Sitting): Promise<Start> {
  const { workplace, repository, seed, route, purpose, keeper, repairing, withModel } = sitting;
  const [loaded, { drafts, notices }] = await Promise.all([
    firstConvention(sitting),
    openDrafts(repository),
  ]);
  const { convention } = loaded;
  const seeded = await readSeed(workplace.project, seed, convention.style, route);
  const answersOf = ({ draft }: Shelved): Answers =>
    refit(draft.answers, draft.text, convention.style);
  const own = withModel ? undefined : draftFor(drafts, purpose, repository.head);
  const other = spareDraft(drafts, repository.head);
  if (own) keeper.adopt(own);
  const answers = own ? answersOf(own) : seeded;
  const news = own
    ? 'Your draft is back. Ctrl-X clears it.'
    : other && 'Ctrl-Z brings back an earlier draft.';
  const actions: Action[] = [
    { kind: 'convention', convention },
    { kind: 'banner', name: 'drafts', text: notices.join(' ') },
    { kind: 'start', answers, earlier: own ? seeded : other && answersOf(other), notice: news },
  ];
  store.dispatch(...actions, ...(repairing ? [{ kind: 'key', name: 'show-errors' } as const] : []));
  return { loaded, answers, restored: own !== undefined };
}

/** Waits for the real convention, and puts it in the cached one's place. Gives it if it differs. */
export async function confirmConvention(
  store: Store,
  { workplace }: Sitting,
  first: Loaded,
): Promise<Loaded | undefined> {
  const loaded = await workplace.project.ask('load');
  const differs = loaded !== first && JSON.stringify(loaded) !== JSON.stringify(first);
  if (differs) {
    store.dispatch({ kind: 'convention', convention: loaded.convention });
    rememberConvention(workplace.place, loaded);
  }
  store.dispatch({ kind: 'banner', name: 'config', text: loaded.warnings.join(' ') });
  return differs ? loaded : undefined;
}
