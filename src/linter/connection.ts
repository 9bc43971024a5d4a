// The protocol between cz-ink and a linter that runs in a child process or in a thread.
import type { ChildProcess } from 'node:child_process';
import type { Worker } from 'node:worker_threads';
import { Failure } from '../text/failure.ts';
import { LINT_SECONDS, LOAD_SECONDS, PASSED_LIMIT, RELEASE_SECONDS } from '../text/limits.ts';
import type { Linter } from './linter.ts';

export type Method = Exclude<keyof Linter, 'close'>;

export interface LinterRequest {
  readonly id: number;
  readonly method: Method;
  readonly args: readonly unknown[];
}

export type LinterReply =
  | { readonly kind: 'result'; readonly id: number; readonly value: unknown }
  | { readonly kind: 'error'; readonly id: number; readonly message: string }
  /** This file is about to run: blame it for a hang or an exit. */
  | { readonly kind: 'running'; readonly file: string }
  /** The config needs what a thread does not have, such as a working folder of its own. */
  | { readonly kind: 'needs-process' };

/** Each waiting call fails with this where a thread cannot run the config. */
export class NeedsProcess extends Error {}

export interface Connection {
  readonly call: (method: Method, args: readonly unknown[]) => Promise<unknown>;
  readonly close: () => void;
  readonly isOpen: () => boolean;
}

function kill(runner: ChildProcess | Worker): void {
  try {
    if ('threadId' in runner) void runner.terminate();
    // The whole group, so that what a config has started goes too.
    else if (process.platform !== 'win32' && runner.pid) process.kill(-runner.pid, 'SIGKILL');
    else runner.kill('SIGKILL');
  } catch {
    // It is gone already.
  }
}

function send(runner: ChildProcess | Worker, request: LinterRequest): void {
  if ('threadId' in runner) runner.postMessage(JSON.stringify(request));
  // A closed channel is reported by the child's exit, with its cause.
  else runner.send(JSON.stringify(request), () => undefined);
}

/** The time limit of a call, and what it means to pass it. */
function chooseLimit({ method, args }: LinterRequest): [seconds: number, fault: string] {
  if (method === 'open' || method === 'load') return [LOAD_SECONDS, 'did not load'];
  if (method !== 'release') return [LINT_SECONDS, 'has a rule that did not answer'];
  const commits = Array.isArray(args[1]) ? args[1].length : 0;
  return [RELEASE_SECONDS + Math.floor(commits / 100), 'did not answer'];
}

/** Talks to a child or a thread, and ends it if a call takes longer than its limit. */
export function connect(runner: ChildProcess | Worker): Connection {
  const waiting = new Map<number, (outcome: Error | { value: unknown }) => void>();
  let file = 'the config';
  let lastId = 0;
  let ended: Error | undefined;

  const killRunner = (): void => kill(runner);
  const end = (cause: string | Error): void => {
    if (ended) return;
    ended = typeof cause === 'string' ? new Failure(`${file} ${cause}.`) : cause;
    process.off('exit', killRunner);
    killRunner();
    for (const settle of waiting.values()) settle(ended);
  };
  const onExit = (status: number | null, signal?: string | null): void =>
    end(signal ? `was stopped by ${signal}` : `ended the process with status ${status}`);
  process.once('exit', killRunner);
  runner.on('error', (error: Error) => end(`could not be run (${error.message})`));
  runner.on('threadId' in runner ? 'exit' : 'close', onExit);
  // A config's own code may send messages too.
  runner.on('message', (message: { czInk?: string } | null) => {
    if (!message?.czInk) return;
    const reply = JSON.parse(message.czInk) as LinterReply;
    if (reply.kind === 'running') file = reply.file;
    else if (reply.kind === 'needs-process') end(new NeedsProcess());
    else waiting.get(reply.id)?.(reply.kind === 'error' ? new Failure(reply.message) : reply);
  });

  const call: Connection['call'] = (method, args) =>
    new Promise((resolve, reject) => {
      if (ended) return reject(ended);
      const id = ++lastId;
      const [seconds, fault] = chooseLimit({ id, method, args });
      const timer = setTimeout(() => {
        const cause = `${fault} within the limit of ${seconds} s`;
        reject(new Failure(`${file} ${cause}.`, { cause: PASSED_LIMIT }));
        end(cause);
      }, seconds * 1000);
      waiting.set(id, (outcome) => {
        clearTimeout(timer);
        waiting.delete(id);
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome.value);
      });
      send(runner, { id, method, args });
    });
  return { call, close: () => end('was closed'), isOpen: () => !ended };
}
