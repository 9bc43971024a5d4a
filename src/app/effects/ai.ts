import type { AiRequest } from '../../ai/ask-model.ts';
import type { Answers } from '../../message/answers.ts';
import { describeError } from '../../text/failure.ts';
import type { Store } from '../store.ts';

/**
 * Asks a model while the form is open. The drafts take the place of `replaces`, the answers that
 * the form started with. Gives a function that cancels, and returns whether a request was running.
 */
export function draftLive(
  store: Store,
  request: Omit<AiRequest, 'onProgress' | 'onNotice' | 'signal'>,
  replaces: Answers,
): () => boolean {
  const controller = new AbortController();
  let running = true;
  const show = (text?: string): void => store.dispatch({ kind: 'banner', name: 'model', text });
  const onProgress = (news: string): void => show(`${news}. Esc cancels.`);
  let notices = 0;
  const onNotice = (text: string): void =>
    store.dispatch({ kind: 'banner', name: `model notice ${++notices}`, text });
  import('../../ai/ask-model.ts')
    .then(({ askModel }) =>
      askModel({ ...request, onProgress, onNotice, signal: controller.signal }),
    )
    .then((drafts) => {
      show();
      store.dispatch({ kind: 'drafts', drafts, replaces });
    })
    .catch((error: unknown) => show(controller.signal.aborted ? undefined : describeError(error)))
    .finally(() => (running = false));
  return () => {
    controller.abort();
    return running;
  };
}
