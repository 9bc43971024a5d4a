// The far end of connection.ts: this runs in the linter's child process or thread.
import { parentPort } from 'node:worker_threads';
import { debugging } from '../system/output.ts';
import { isSamePath } from '../system/paths.ts';
import { describeError, isFailure } from '../text/failure.ts';
import type { ConfigHost } from './choose-config.ts';
import type { LinterReply, LinterRequest } from './connection.ts';
import { createLocalLinter } from './local-linter.ts';
import { needsProcess } from './needs-process.ts';
import { createReleaseRunner } from './release-runner.ts';

/** Node's words for what a package has tried in vain in a thread. */
const NOT_IN_A_THREAD = /not supported in workers|did not self-register/;

/**
 * Answers requests until the parent goes away. A child is killed and never exits, so `saveCaches` is
 * called while the parent still needs it.
 */
export function serve(saveCaches: () => void): void {
  const sendToParent = process.send?.bind(process);
  // Some tools take `process.send` to mean that they were started by a process of their own kind.
  process.send = undefined;
  const send = (reply: LinterReply): void => {
    const message = { czInk: JSON.stringify(reply) };
    if (parentPort) parentPort.postMessage(message);
    else sendToParent?.(message, undefined, undefined, () => undefined);
  };
  const leaveThreadIf = (mustLeave: () => boolean): void => {
    if (!parentPort || !mustLeave()) return;
    send({ kind: 'needs-process' });
    process.exit();
  };
  const host: ConfigHost = {
    enterFolder(folder) {
      if (parentPort) leaveThreadIf(() => !isSamePath(folder, process.cwd()));
      else process.chdir(folder);
    },
    beforeRunning(path, file) {
      leaveThreadIf(() => needsProcess(path));
      send({ kind: 'running', file });
    },
  };
  const linter = { ...createLocalLinter(host), release: createReleaseRunner(host) };

  let hasAnswered = false;
  const answer = async (request: string): Promise<void> => {
    const { id, method, args } = JSON.parse(request) as LinterRequest;
    try {
      const call = linter[method].bind(linter) as (...args: unknown[]) => unknown;
      // JSON has turned each missing argument into null.
      const value = await call(...args.map((arg) => arg ?? undefined));
      if (method === 'open') await linter.setup();
      // The parent may exit as soon as it has an answer, but the form should not wait for a save.
      const isFirst = method !== 'open' && !hasAnswered;
      hasAnswered ||= isFirst;
      if (isFirst && method !== 'load') saveCaches();
      send({ kind: 'result', id, value });
      if (isFirst && method === 'load') saveCaches();
    } catch (error) {
      leaveThreadIf(() => NOT_IN_A_THREAD.test(describeError(error)));
      if (debugging) console.error(isFailure(error) ? (error.cause ?? error) : error);
      send({ kind: 'error', id, message: describeError(error) });
    }
  };
  (parentPort ?? process).on('message', (request: string) => void answer(request));
  if (!parentPort) process.on('disconnect', () => process.exit());
}
