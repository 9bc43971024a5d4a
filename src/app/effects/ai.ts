import type { AiRequest } from '../../ai/ask-model.ts';
import type { Answers } from '../../message/answers.ts';
import { describeError } from '../../text/failure.ts';
import type { Store } from '../store.ts';

/** Asks a model while the form is open. Gives a function that cancels, and tells if it had to. */
export function draftLive(
  store: Store,
  request: Omit<AiRequest, 'onProgress' | 'signal'>,
  replaces: Answers,
): () => boolean {
  const stopper = new AbortController();
  let running = true;
  const show = (text?: string): void => store.dispatch({ kind: 'banner', name: 'model', text });
  const onProgress = (news: string): void => show(`${news}. Esc cancels.`);
  import('../../ai/ask-model.ts')
    .then(({ askModel }) => askModel({ ...request, onProgress, signal: stopper.signal }))
    .then((drafts) => {
      show();
      store.dispatch({ kind: 'drafts', drafts, replaces });
    })
    .catch((error: unknown) => show(stopper.signal.aborted ? undefined : describeError(error)))
    .finally(() => (running = false));
  return () => {
    stopper.abort();
    return running;
  };
}
