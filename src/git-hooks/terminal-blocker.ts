import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { isatty } from 'node:tty';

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

const isLefthook = ({ name }: ProcessInfo): boolean => name.startsWith('lefthook');

/** This process and those above it, as far as the git or lefthook that started the hook, if any did. */
function listProcessesUpToCaller(): ProcessInfo[] {
  const read = process.platform === 'linux' ? readFromProc : readFromPs;
  const chain: ProcessInfo[] = [];
  try {
    for (let pid = process.pid; pid > 0;) {
      const info = read(pid);
      chain.push(info);
      // git sets this variable for every hook of a commit.
      if (isLefthook(info) || (info.name === 'git' && process.env.GIT_INDEX_FILE)) return chain;
      pid = info.parent;
    }
  } catch {
    // The system does not show that process.
  }
  return [];
}

/**
 * Names the program that keeps the user's terminal from this hook, if one does. A hook manager may
 * run a hook on a pseudo-terminal that it has made to collect the output, as lefthook does. No key
 * ever arrives there, so a form would wait for ever.
 */
export function findTerminalBlocker(): string | undefined {
  const chain = process.platform === 'win32' ? [] : listProcessesUpToCaller();
  const blocker = chain.find(({ terminal }) => terminal !== chain[0]?.terminal);
  if (blocker) return isLefthook(blocker) ? 'lefthook' : blocker.name;
  // With `use_stdin`, lefthook uses pipes, and draws its spinner over whatever is on the terminal.
  return chain.some(isLefthook) && !isatty(0) && !isatty(1) ? 'lefthook' : undefined;
}
