// A config is a program: it can print, exit or hang. In a child process, none of that does harm.
// This is the parent's side, and cli/bin/child.ts is the child's.
import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { Failure, tryOrUndefined } from './failure.ts';
import { PASSED_LIMIT } from './limits.ts';
import { debugging } from './output.ts';

/** What a child runs. Each is the name of a chunk. */
export type ServiceName = 'linter' | 'release';

/** A call of one of the service's methods. */
export interface ChildRequest {
  readonly id: number;
  readonly method: string;
  readonly args: readonly unknown[];
}

export type ChildReply =
  | { readonly kind: 'result'; readonly id: number; readonly value: unknown }
  | { readonly kind: 'error'; readonly id: number; readonly message: string }
  /** This file is about to run: blame it for a hang or an exit. */
  | { readonly kind: 'running'; readonly file: string };

export interface TimeLimit {
  readonly seconds: number;
  /** What to say of a config that takes longer, such as "did not load". */
  readonly fault: string;
}

export interface ChildService {
  /** Calls a method with plain JSON. A call that passes its limit ends the child. */
  readonly call: (method: string, args: readonly unknown[], limit: TimeLimit) => Promise<unknown>;
  readonly close: () => void;
  readonly isOpen: () => boolean;
}

/** Talks to a child that is running. Once the child has ended, every call fails with the cause. */
export function connect(child: ChildProcess, killChild: () => void): ChildService {
  const waiting = new Map<number, (outcome: Error | { value: unknown }) => void>();
  let file = 'the config';
  let lastId = 0;
  let ended: Failure | undefined;

  const end = (cause: string): void => {
    if (ended) return;
    ended = new Failure(`${file} ${cause}.`);
    process.off('exit', killChild);
    killChild();
    for (const settle of waiting.values()) settle(ended);
  };
  process.once('exit', killChild);
  child.on('error', (error) => end(`could not be run (${error.message})`));
  child.on('close', (status, signal) =>
    end(signal ? `was stopped by ${signal}` : `ended the process with status ${status}`),
  );
  // A config's own code may send messages too.
  child.on('message', (message: { czInk?: string } | null) => {
    if (!message?.czInk) return;
    const reply = JSON.parse(message.czInk) as ChildReply;
    if (reply.kind === 'running') file = reply.file;
    else waiting.get(reply.id)?.(reply.kind === 'error' ? new Failure(reply.message) : reply);
  });

  const call: ChildService['call'] = (method, args, { seconds, fault }) =>
    new Promise((resolve, reject) => {
      if (ended) return reject(ended);
      const request: ChildRequest = { id: ++lastId, method, args };
      const timer = setTimeout(() => {
        const cause = `${fault} within the limit of ${seconds} s`;
        reject(new Failure(`${file} ${cause}.`, { cause: PASSED_LIMIT }));
        end(cause);
      }, seconds * 1000);
      waiting.set(request.id, (outcome) => {
        clearTimeout(timer);
        waiting.delete(request.id);
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome.value);
      });
      // A closed channel is reported by the child's exit, with its cause.
      child.send(JSON.stringify(request), () => undefined);
    });
  return { call, close: () => end('was closed'), isOpen: () => !ended };
}

/** Starts a service in a child process, which ends when this process does. */
export function startChild(service: ServiceName): ChildService {
  const output = debugging ? 2 : 'ignore';
  // In a project without node_modules, Bun would download any package that a config names.
  const options = process.versions.bun ? ['--no-install'] : [];
  // A detached child can neither draw on the form nor be stopped by Ctrl-C in a pager. But where
  // Ctrl-C kills this process outright, as in a plain `check`, it must reach the child too.
  const detached = process.platform !== 'win32' && process.listenerCount('SIGINT') > 0;
  const child = spawn(process.execPath, [...options, join(__dirname, 'child.cjs'), service], {
    stdio: ['ignore', output, output, 'ipc'],
    detached,
    windowsHide: true,
  });
  // The whole group is ended, so that what a config has started goes too. It may be gone already.
  const kill = (): boolean =>
    detached && child.pid ? process.kill(-child.pid, 'SIGKILL') : child.kill('SIGKILL');
  return connect(child, () => tryOrUndefined(kill));
}
