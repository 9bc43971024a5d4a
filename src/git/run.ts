import { spawn } from 'node:child_process';
import type { ChildProcess, StdioOptions } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { yieldSignalsTo } from '../system/signals.ts';
import { Failure, tryOrUndefined } from '../system/failure.ts';

// This is the only file that starts git.

export interface GitOptions {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly input?: string | Uint8Array;
  /** git is stopped once it has written this much, and the output so far is returned. */
  readonly maxBytes?: number;
  /** For long work that nobody waits for. git then gives way to the form on a busy processor. */
  readonly isBackground?: boolean;
  /** Stops git, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface GitResult<Output = string> {
  readonly status: number;
  readonly stdout: Output;
  readonly stderr: string;
}

/** The file descriptors of the terminal, for a program that takes it over. */
export type Console = readonly [input: number, output: number];

export interface TerminalOptions extends Pick<GitOptions, 'cwd' | 'env' | 'input'> {
  /** Where git reads and writes. The default is this process's own input and output. */
  readonly on?: Console;
}

const TERMINAL_SIGNALS = ['SIGINT', 'SIGQUIT', 'SIGHUP'];
const MAX_TRIES = 50;

const runningChildren = new Set<ChildProcess>();
process.once('exit', () => runningChildren.forEach((child) => child.kill()));

let lastStart: Promise<unknown> = Promise.resolve();

/**
 * Starting a process blocks the event loop for some milliseconds, and the form asks for several at
 * once. So each starts in a turn of its own, and keys are read in between.
 */
function waitToStart(): Promise<unknown> {
  const before = lastStart;
  lastStart = before.then(() => nextTurn());
  return before;
}

/** The error for a git that could not be started. */
function cannotStart(error: Error): Failure {
  return new Failure(`git could not be started (${error.message}).\nIs it installed and on PATH?`);
}

function sendInput(child: ChildProcess, input: GitOptions['input']): void {
  // git may exit without reading its input; its status tells the rest.
  child.stdin?.on('error', () => undefined).end(input);
}

/** Runs a git command that asks no question, and collects the bytes that it prints. */
async function runGitForBytes(
  args: readonly string[],
  options: GitOptions = {},
  tries = 1,
): Promise<GitResult<Buffer>> {
  await waitToStart();
  const { cwd, env, input, signal, isBackground, maxBytes = Infinity } = options;
  signal?.throwIfAborted();
  // Without optional locks, a read in the background never blocks the user's own git.
  const child = spawn('git', ['--no-optional-locks', ...args], {
    cwd,
    env,
    signal,
    stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
    windowsHide: true,
  });
  runningChildren.add(child);
  const { pid } = child;
  // git may have ended already.
  if (isBackground && pid) tryOrUndefined(() => setPriority(pid, constants.priority.PRIORITY_LOW));
  const output: Buffer[] = [];
  let size = 0;
  let stderr = '';
  child.stdout?.on('data', (chunk: Buffer) => {
    if (size >= maxBytes) return;
    output.push(chunk);
    size += chunk.length;
    if (size >= maxBytes) child.kill();
  });
  child.stderr?.setEncoding('utf8').on('data', (chunk: string) => (stderr += chunk));
  sendInput(child, input);
  await new Promise((resolve, reject) => child.on('close', resolve).on('error', reject))
    .catch((error: Error) => {
      throw signal?.aborted ? signal.reason : cannotStart(error);
    })
    .finally(() => runningChildren.delete(child));
  // Ctrl-C reaches git too. If this process goes on, it is finishing something, and needs the answer.
  if (TERMINAL_SIGNALS.includes(child.signalCode ?? '') && tries < MAX_TRIES)
    return runGitForBytes(args, options, tries + 1);
  const stdout = Buffer.concat(output, Math.min(size, maxBytes));
  return { status: size >= maxBytes ? 0 : (child.exitCode ?? 1), stdout, stderr };
}

/** Runs a git command that asks no question, and collects the text that it prints. */
export async function runGit(args: readonly string[], options?: GitOptions): Promise<GitResult> {
  const result = await runGitForBytes(args, options);
  return { ...result, stdout: result.stdout.toString() };
}

/** What a git command prints, less the final line break; undefined where it fails. */
export async function askGit(
  args: readonly string[],
  options?: GitOptions,
): Promise<string | undefined> {
  const { status, stdout } = await runGit(args, options);
  return status === 0 ? stdout.replace(/\n$/, '') : undefined;
}

/** The bytes that a git command prints. Where it fails, the error starts with `problem`, and git says why. */
export async function requireGitBytes(
  problem: string,
  args: readonly string[],
  options?: GitOptions,
): Promise<Buffer> {
  const { status, stdout, stderr } = await runGitForBytes(args, options);
  if (status === 0) return stdout;
  const reason = stderr.trim().replace(/^fatal: /, '') || `git ended with status ${status}.`;
  throw new Failure(`${problem}: ${reason}`);
}

/** The same as `requireGitBytes`, as text. */
export async function requireGit(
  problem: string,
  args: readonly string[],
  options?: GitOptions,
): Promise<string> {
  return (await requireGitBytes(problem, args, options)).toString();
}

/**
 * Runs a git command that may print, ask or start the user's programs, and gives its status. It
 * gets the signals until it ends.
 */
export async function runGitWithTerminal(
  args: readonly string[],
  { on: [from, to] = [0, 1], cwd, env, input }: TerminalOptions = {},
): Promise<number> {
  const stdio: StdioOptions = [input === undefined ? from : 'pipe', to, to === 1 ? 2 : to];
  const child = spawn('git', args, { cwd, env, stdio });
  let failure: Failure | undefined;
  child.on('error', (error) => (failure = cannotStart(error)));
  sendInput(child, input);
  await yieldSignalsTo(child);
  if (failure) throw failure;
  return child.exitCode ?? 128 + constants.signals[child.signalCode ?? 'SIGKILL'];
}
