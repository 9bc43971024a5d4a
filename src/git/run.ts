import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { Failure } from '../text/failure.ts';

export interface GitOptions {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly input?: string;
  /** git is stopped once it has written this much, and the output so far is returned. */
  readonly maxBytes?: number;
}

export interface GitResult {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

const running = new Set<ChildProcess>();
process.once('exit', () => running.forEach((child) => child.kill()));

/** The error for a git that could not be started. */
export function cannotStart(error: Error): Failure {
  return new Failure(`git could not be started (${error.message}).\nIs it installed and on PATH?`);
}

/** Runs a git command that asks no question, and collects what it prints. */
export function runGit(args: readonly string[], options: GitOptions = {}): Promise<GitResult> {
  const { cwd, env, input, maxBytes = Infinity } = options;
  return new Promise((resolve, reject) => {
    // Without optional locks, a read in the background never blocks the user's own git.
    const child = spawn('git', ['--no-optional-locks', ...args], {
      cwd,
      env,
      stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
      windowsHide: true,
    });
    running.add(child);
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
    // git may exit without reading its input; its status tells the rest.
    child.stdin?.on('error', () => undefined).end(input);
    child.on('error', (error) => reject(cannotStart(error)));
    child.on('close', (status) => {
      running.delete(child);
      const stdout = Buffer.concat(output, Math.min(size, maxBytes)).toString();
      resolve({ status: size >= maxBytes ? 0 : (status ?? 1), stdout, stderr });
    });
  });
}

/** What a git command prints, less the final line break; undefined where it fails. */
export async function askGit(
  args: readonly string[],
  options?: GitOptions,
): Promise<string | undefined> {
  const { status, stdout } = await runGit(args, options);
  return status === 0 ? stdout.replace(/\n$/, '') : undefined;
}

/** What a git command prints. Where it fails, the error starts with `problem`, and git says why. */
export async function requireGit(
  problem: string,
  args: readonly string[],
  options?: GitOptions,
): Promise<string> {
  const { status, stdout, stderr } = await runGit(args, options);
  if (status !== 0) throw new Failure(`${problem}: ${stderr.trim().replace(/^fatal: /, '')}`);
  return stdout;
}
