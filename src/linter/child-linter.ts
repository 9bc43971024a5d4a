// A config is a program: it can print, exit or hang. These linters run it where that does no harm.
import type { ChildProcess } from 'node:child_process';
import type { Worker } from 'node:worker_threads';
import { findReleaseTool } from '../release/find-tool.ts';
import { trace } from '../system/output.ts';
import { Failure } from '../text/failure.ts';
import { memoizeLast } from '../text/memoize.ts';
import { connect, NeedsProcess } from './connection.ts';
import type { Connection, Method } from './connection.ts';
import type { Linter, ProjectLocation } from './linter.ts';
import { spawnLinter } from './spawn.ts';
import { canUseThread, startLinterThread } from './thread.ts';

type LintMethod = Exclude<Method, 'release'>;

/** The call that each method waits for. Loading has a longer time limit than linting. */
const WAITS_FOR: Readonly<Record<Exclude<LintMethod, 'open'>, 'open' | 'load'>> = {
  lint: 'open',
  setup: 'open',
  rules: 'open',
  strictRules: 'open',
  load: 'load',
  read: 'load',
  judge: 'load',
  fixAll: 'load',
  check: 'load',
  findRequiredTexts: 'load',
  checkMany: 'load',
  scopes: 'load',
  filterAccepted: 'load',
  aiOptions: 'load',
  modelQuestion: 'load',
};

const startThread = canUseThread ? startLinterThread : spawnLinter;

/**
 * Runs the release config apart from the linter, so that it holds up no verdict. It starts only where
 * the project has a release tool. Once that has hung or exited, every later call fails at once.
 */
function createRemoteRelease(getRoot: () => string): Pick<Linter, 'release' | 'close'> {
  const findSource = memoizeLast(findReleaseTool);
  let thread: Connection | undefined;
  let child: Connection | undefined;
  return {
    async release(commits) {
      const source = findSource(getRoot());
      if (!source) return undefined;
      thread ??= connect(startThread());
      const analysis = thread.call('release', [source, commits]).catch((error: unknown) => {
        if (!(error instanceof NeedsProcess)) throw error;
        return (child ??= connect(spawnLinter())).call('release', [source, commits]);
      });
      return analysis as ReturnType<Linter['release']>;
    },
    close: () => [thread, child].forEach((connection) => connection?.close()),
  };
}

/**
 * Without a `first` runner, the first question starts a child process. So does the next question
 * after a runner has ended, as it does over a rule that exits or hangs.
 */
function createRemoteLinter(first?: ChildProcess | Worker): Linter {
  let connection = first && connect(first);
  let place: ProjectLocation | undefined;
  let opened: Promise<unknown> | undefined;
  let loaded: Promise<unknown> | undefined;
  let isClosed = false;
  const releaseTool = createRemoteRelease(() => place?.root ?? '');

  const askOnce = async (method: LintMethod, args: readonly unknown[]): Promise<unknown> => {
    if (!isClosed && !connection?.isOpen()) {
      trace('starting a new process for the config');
      [connection, opened, loaded] = [connect(spawnLinter()), undefined, undefined];
    }
    if (!connection) throw new Failure('the linter was closed.');
    const { call } = connection;
    opened ??= call('open', [place]);
    if (method === 'open') return opened;
    if (WAITS_FOR[method] === 'open') return opened.then(() => call(method, args));
    // Sent without waiting for the first answer: this process may be busy drawing by then.
    loaded ??= Promise.all([opened, call('load', [])]).then(([, convention]) => convention);
    return method === 'load' ? loaded : loaded.then(() => call(method, args));
  };
  const ask = (method: LintMethod, ...args: readonly unknown[]): Promise<unknown> =>
    askOnce(method, args).catch((error: unknown) => {
      if (error instanceof NeedsProcess && !isClosed) return askOnce(method, args);
      throw error;
    });
  const methods = Object.keys(WAITS_FOR).map((name) => [name, ask.bind(null, name as LintMethod)]);

  return {
    ...(Object.fromEntries(methods) as Omit<Linter, 'open' | 'close' | 'release'>),
    release: releaseTool.release,
    open(where) {
      [place, opened, loaded] = [where, undefined, undefined];
      // Whatever is asked next reports a failure.
      if (connection) ask('open').catch(() => undefined);
    },
    close() {
      isClosed = true;
      connection?.close();
      releaseTool.close();
    },
  };
}

let adopted: Linter | undefined;

/** Has the next command use this linter, or the thread that the launcher has started already. */
export function adoptLinter(given: Linter | Worker): void {
  adopted = 'lint' in given ? given : createRemoteLinter(given);
}

function takeAdopted(): Linter | undefined {
  const linter = adopted;
  adopted = undefined;
  return linter;
}

/** A linter in a child process, for the form. The process starts when the linter is first asked. */
export function createChildLinter(): Linter {
  return takeAdopted() ?? createRemoteLinter();
}

/**
 * A linter in a thread, for the commands that open no form. It boots while git is asked where the
 * project is, and moves to a child process by itself where the config needs one. A package that the
 * config uses could still write to the shared standard output, so `printsData` asks for a process.
 */
export function createThreadLinter(printsData = false): Linter {
  return takeAdopted() ?? createRemoteLinter(printsData ? spawnLinter() : startThread());
}
