import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import pty from '@lydell/node-pty';

const PATIENCE_MS = 20_000;

/** A program in a real pty. Times are in milliseconds. */
export interface Session {
  /** From the last input, or from the start, until the output holds this. */
  readonly until: (text: string | RegExp) => Promise<number>;
  readonly send: (input: string) => Session;
  /** The time from the start to the last input. */
  readonly lastSent: () => number;
  /** The sum of the peak resident sizes of the program and its children, in MB. */
  readonly memory: () => number;
  readonly exited: Promise<number>;
  /** Cancels it as a person would. */
  readonly close: () => Promise<number>;
}

function readPeakMemory(pid: number | string): number {
  const peak =
    Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')
    .split(' ')
    .filter(Boolean);
  return children.reduce((sum, child) => sum + readPeakMemory(child), peak);
}

/** Starts a Node program in a window of 100 by 30. */
export function open(args: readonly string[], cwd: string, env: Record<string, string>): Session {
  const started = performance.now();
  let since = started;
  const child = pty.spawn(process.execPath, [...args], { cwd, env, cols: 100, rows: 30 });
  let chunks: { text: string; at: number }[] = [];
  let look = (): void => undefined;
  child.onData((text) => {
    chunks.push({ text, at: performance.now() });
    look();
  });
  const exited = new Promise<number>((resolve) =>
    child.onExit(() => resolve(performance.now() - since)),
  );
  const session: Session = {
    until: (wanted) =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(
          () => reject(new Error(`${args.join(' ')} never showed ${wanted}:\n${seen}`)),
          PATIENCE_MS,
        );
        let [seen, read] = ['', 0];
        look = () => {
          for (const { text, at } of chunks.slice(read)) {
            read++;
            seen += stripVTControlCharacters(text);
            if (!(typeof wanted === 'string' ? seen.includes(wanted) : wanted.test(seen))) continue;
            clearTimeout(timer);
            return resolve(at - since);
          }
        };
        look();
      }),
    send: (input) => {
      [chunks, since, look] = [[], performance.now(), () => undefined];
      child.write(input);
      return session;
    },
    lastSent: () => since - started,
    memory: () => readPeakMemory(child.pid),
    exited,
    close: () => session.send('\x03').exited,
  };
  return session;
}
