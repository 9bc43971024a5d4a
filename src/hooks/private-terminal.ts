import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

interface ProcessInfo {
  readonly name: string;
  readonly parent: number;
  /** Its controlling terminal, as a value that is only good for comparing. */
  readonly terminal: string;
}

function readFromProc(pid: number): ProcessInfo {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  const [, name = '', parent, terminal = ''] = /\(([^]*)\) \S (\d+) \S+ \S+ (\S+)/.exec(stat) ?? [];
  return { name, parent: Number(parent), terminal };
}

function readFromPs(pid: number): ProcessInfo {
  const args = ['-o', 'ppid=', '-o', 'tty=', '-o', 'comm=', '-p', String(pid)];
  const line = execFileSync('ps', args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
  const [, parent, terminal = '', program = ''] = /(\d+) +(\S+) +(.*)/.exec(line) ?? [];
  return { name: basename(program), parent: Number(parent), terminal };
}

/** This process and those above it, as far as the git that started the hook. Empty with no such git. */
function listProcessesUpToGit(): ProcessInfo[] {
  const read = process.platform === 'linux' ? readFromProc : readFromPs;
  const chain: ProcessInfo[] = [];
  try {
    for (let pid = process.pid; pid > 0;) {
      const info = read(pid);
      chain.push(info);
      if (info.name === 'git') return chain;
      pid = info.parent;
    }
  } catch {
    // The system does not show that process.
  }
  return [];
}

/**
 * A hook manager may run a hook on a pseudo-terminal that it has made to collect the output, as
 * lefthook does. No key ever arrives there, so a form would wait for ever. This gives the name of
 * that program, or undefined where the hook has the same terminal as git.
 */
export function findPrivateTerminalOwner(): string | undefined {
  // git sets this for every hook of a commit.
  if (process.platform === 'win32' || !process.env.GIT_INDEX_FILE) return undefined;
  const chain = listProcessesUpToGit();
  return chain.find(({ terminal }) => terminal !== chain[0]?.terminal)?.name;
}
