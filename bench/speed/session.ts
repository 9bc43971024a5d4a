import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { escapeRegExp } from '../../src/text/regexp.ts';

const PATIENCE_MS = 30_000;
const WINDOW = { cols: 160, rows: 40 };
/** The time between two keys of a quick typist. */
const KEY_GAP_MS = 40;

/** A program in a real pty. Every time is in milliseconds since its launch. */
export interface Session {
  /** When the bytes arrived that put this on the screen. */
  readonly until: (wanted: string | RegExp) => Promise<number>;
  /** Sends keys, and gives the time at which it did. */
  readonly send: (keys: string) => number;
  /** Types a text after `before`, and gives the time from each key to its echo. */
  readonly timeEchoes: (before: string, text: string) => Promise<number[]>;
  /** The sum of the peak resident sizes of the program and its children, in MB. Linux only. */
  readonly readMemory: () => number;
  readonly exited: Promise<{ at: number; status: number }>;
  /** Cancels it as a person would. */
  readonly close: () => Promise<unknown>;
}

function readPeakMemory(pid: number | string): number {
  try {
    const peak = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + readPeakMemory(child), Number(peak) / 1024);
  } catch {
    // A git command has ended meanwhile.
    return 0;
  }
}

/** Starts a Node program. */
export function open(args: readonly string[], cwd: string, env: Record<string, string>): Session {
  const emulator = new xterm.Terminal({ ...WINDOW, allowProposedApi: true });
  const started = performance.now();
  const now = (): number => performance.now() - started;
  const child = pty.spawn(process.execPath, [...args], { cwd, env, ...WINDOW });
  let lastArrival = 0;
  let look: (() => void) | undefined;
  child.onData((text) => {
    const at = now();
    emulator.write(text, () => {
      lastArrival = at;
      look?.();
    });
  });
  const exited: Session['exited'] = new Promise((resolve) =>
    child.onExit(({ exitCode }) => resolve({ at: now(), status: exitCode })),
  );

  const readScreen = (): string => {
    const buffer = emulator.buffer.active;
    const readRow = (_: unknown, row: number): string | undefined =>
      buffer.getLine(buffer.baseY + row)?.translateToString(true);
    return Array.from({ length: WINDOW.rows }, readRow).join('\n');
  };
  const until: Session['until'] = (wanted) =>
    new Promise((resolve, reject) => {
      const fail = (): void =>
        reject(new Error(`${args[0]} never showed ${wanted}:\n${readScreen()}`));
      const timer = setTimeout(fail, PATIENCE_MS);
      look = () => {
        const screen = readScreen();
        if (!(typeof wanted === 'string' ? screen.includes(wanted) : wanted.test(screen))) return;
        look = undefined;
        clearTimeout(timer);
        resolve(lastArrival);
      };
      look();
    });
  const send: Session['send'] = (keys) => {
    const at = now();
    child.write(keys);
    return at;
  };
  const timeEchoes: Session['timeEchoes'] = async (before, text) => {
    const times: number[] = [];
    for (let end = 1; end <= text.length; end++) {
      const echo = new RegExp(`${before} +${escapeRegExp(text.slice(0, end))}`);
      // A space, or a letter that a completion has offered, is on the screen before it is typed.
      const isMeasurable = !echo.test(readScreen());
      const sent = send(text.charAt(end - 1));
      if (isMeasurable) times.push((await until(echo)) - sent);
      await sleep(KEY_GAP_MS);
    }
    return times;
  };
  const close = (): Promise<unknown> => (send('\x03'), exited);
  return { until, send, timeEchoes, readMemory: () => readPeakMemory(child.pid), exited, close };
}
