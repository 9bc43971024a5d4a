import { debugging } from '../system/output.ts';
import { describeError, isFailure } from '../text/failure.ts';
import type { WorkerReply, WorkerRequest } from './linter.ts';
import { createService } from './local-linter.ts';

/**
 * Answers the parent's requests until it goes away. Runs in the child process, which is killed and
 * never exits: `saveCaches` is called while the parent still needs it.
 */
export function serve(saveCaches: () => void): void {
  const channel = process.send?.bind(process);
  const send = (reply: WorkerReply): void =>
    void channel?.(reply, undefined, undefined, () => undefined);
  // Some tools take `process.send` to mean that they are a worker of their own kind.
  process.send = undefined;
  let answered = false;
  const service = createService((file) => send({ from: 'cz-ink', kind: 'running', file }));

  const answer = async ({ id, method, args }: WorkerRequest): Promise<void> => {
    try {
      const call = service[method].bind(service) as (...args: unknown[]) => Promise<unknown>;
      // JSON has turned each missing argument into null.
      const value = await call(...args.map((arg) => arg ?? undefined));
      if (method === 'lint' && !answered) saveCaches();
      send({ from: 'cz-ink', kind: 'result', id, value });
      if (method === 'load' && !answered) saveCaches();
      answered ||= method !== 'open';
    } catch (error) {
      if (debugging) console.error(isFailure(error) ? (error.cause ?? error) : error);
      send({ from: 'cz-ink', kind: 'error', id, message: describeError(error) });
    }
  };
  process.on('message', (request: WorkerRequest) => void answer(request));
  process.on('disconnect', () => process.exit());
}
