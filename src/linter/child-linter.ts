import type { ChildProcess } from 'node:child_process';
import { trace } from '../system/output.ts';
import { Failure } from '../text/failure.ts';
import { LINT_SECONDS, LOAD_SECONDS } from '../text/limits.ts';
import type { Linter, ProjectLocation, Service, WorkerReply, WorkerRequest } from './linter.ts';
import { spawnWorker } from './spawn.ts';
import type { Workload } from './spawn.ts';

/** A linter in a child process. It starts to load once `open` has said where the project is. */
export interface ChildLinter extends Linter {
  readonly open: (place: ProjectLocation) => void;
}

const METHODS: readonly (keyof Service)[] = [
  ...(['load', 'setup', 'rules', 'strictRules', 'lint', 'read', 'judge', 'fixAll'] as const),
  ...(['check', 'findRequiredTexts', 'checkMany', 'scopes', 'filterAccepted'] as const),
  ...(['aiOptions', 'modelQuestion'] as const),
];

interface WorkerProcess {
  readonly call: (
    method: keyof Service,
    args: readonly unknown[],
    seconds: number,
  ) => Promise<unknown>;
  readonly stop: (why?: string) => void;
  readonly alive: () => boolean;
}

function kill(child: ChildProcess): void {
  try {
    // The whole group, so that what a config has started goes too.
    if (process.platform !== 'win32' && child.pid) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // It is gone already.
  }
}

let started: ChildProcess | undefined;

/** Has the next client use a process that the launcher has started already. */
export function adoptWorker(child: ChildProcess): void {
  if (child.pid !== undefined) started = child;
}

function startWorker(workload?: Workload): WorkerProcess {
  const child = started ?? spawnWorker(workload);
  started = undefined;
  const waiting = new Map<number, { settle: (reply: WorkerReply | Failure) => void }>();
  let file = 'the config';
  let lastId = 0;
  let ended: Failure | undefined;

  const stop = (why = 'was closed'): void => {
    if (ended) return;
    ended = new Failure(`${file} ${why}.`);
    process.off('exit', onExit);
    kill(child);
    for (const { settle } of waiting.values()) settle(ended);
  };
  const onExit = (): void => kill(child);
  process.once('exit', onExit);
  child.on('error', (error) => stop(`could not be run (${error.message})`));
  child.on('close', (status, signal) =>
    stop(signal ? `was stopped by ${signal}` : `ended the process with status ${status}`),
  );
  child.on('message', (reply: WorkerReply | null) => {
    if (reply?.from !== 'cz-ink') return;
    if (reply.kind === 'running') file = reply.file;
    else waiting.get(reply.id)?.settle(reply);
  });

  const call: WorkerProcess['call'] = (method, args, seconds) =>
    new Promise((resolve, reject) => {
      if (ended) return reject(ended);
      const request: WorkerRequest = { id: ++lastId, method, args };
      const doing = seconds === LOAD_SECONDS ? 'did not load' : 'has a rule that did not answer';
      const timer = setTimeout(
        () => stop(`${doing} within the limit of ${seconds} s`),
        seconds * 1000,
      );
      waiting.set(request.id, {
        settle: (reply) => {
          clearTimeout(timer);
          waiting.delete(request.id);
          if (reply instanceof Failure) reject(reply);
          else if (reply.kind === 'error') reject(new Failure(reply.message));
          else if (reply.kind === 'result') resolve(reply.value);
        },
      });
      // A closed channel is reported by the child's exit, with its cause.
      child.send(request, () => undefined);
    });
  return { call, stop, alive: () => !ended };
}

/** Starts the child process at once, so that it boots while git is asked where the project is. */
export function createChildLinter(workload?: Workload): ChildLinter {
  let worker = startWorker(workload);
  let place: ProjectLocation | undefined;
  let opened: Promise<unknown> | undefined;
  let loaded: Promise<unknown> | undefined;
  let closed = false;
  trace('started the process for the config');

  const open = (): Promise<unknown> => (opened ??= worker.call('open', [place], LOAD_SECONDS));
  const ask = async (method: keyof Service, ...args: readonly unknown[]): Promise<unknown> => {
    if (!worker.alive() && !closed)
      [worker, opened, loaded] = [startWorker(workload), undefined, undefined];
    const asked = worker;
    if (method === 'lint') await open();
    else {
      // Sent without waiting for the first answer: this process may be busy drawing by then.
      loaded ??= Promise.all([open(), asked.call('load', [], LOAD_SECONDS)]).then(([, all]) => all);
      const result = await loaded;
      if (method === 'load') return result;
    }
    return asked.call(method, args, LINT_SECONDS);
  };
  const methods = METHODS.map((name) => [name, (...args: unknown[]) => ask(name, ...args)]);

  return {
    ...(Object.fromEntries(methods) as Omit<Linter, 'close'>),
    open: (where) => {
      place = where;
      // Whatever is asked next reports a failure.
      open().catch(() => undefined);
    },
    close: () => {
      closed = true;
      worker.stop();
    },
  };
}
