import { openSync, writeSync } from 'node:fs';
import { isatty, ReadStream, WriteStream } from 'node:tty';
import type { Size } from '../form/state.ts';
import { printError } from '../system/output.ts';
import { exitBy } from '../system/signals.ts';
import { Failure, isFailure } from '../system/failure.ts';
import { createPainter } from './painter.ts';
import type { Painter } from './painter.ts';

const [KEYBOARD, DISPLAY] =
  process.platform === 'win32' ? ['\\\\.\\CONIN$', '\\\\.\\CONOUT$'] : ['/dev/tty', '/dev/tty'];
const CTRL_C = '\x03';
const BRACKET_PASTES = '\x1b[?2004h';
const STOP_BRACKETING_PASTES = '\x1b[?2004l';
const REPORT_FOCUS = '\x1b[?1004h';
const STOP_REPORTING_FOCUS = '\x1b[?1004l';

/** The terminal, wherever the standard streams lead. */
export interface Device {
  /** The file descriptors to give to a program that takes the terminal over, such as an editor. */
  readonly descriptors: readonly [input: number, output: number];
  readonly colorDepth: number;
  readonly size: () => Size;
  readonly painter: Painter;
  /** Listens until the function that this gives is called. Input waits while nobody listens. */
  readonly onInput: (listener: (text: string) => void) => () => void;
  /** Listens in the same way for a new size, and for a return from the background. */
  readonly onResize: (listener: () => void) => () => void;
  readonly isGrabbed: () => boolean;
  /** Takes every key as it is typed, without echo. */
  readonly grab: () => void;
  /** Erases the frame and gives the terminal back as it was. This also happens on any exit. */
  readonly release: () => void;
}

function tryOpen(path: string): number | undefined {
  try {
    return openSync(path, 'r+');
  } catch {
    return undefined;
  }
}

/** Reads the window's size again. Node does so only after SIGWINCH, and only for a standard stream. */
function remeasure(output: WriteStream & { _refreshSize?: () => void }): void {
  output._refreshSize?.();
}

function readColorDepth(output: WriteStream): number {
  // With `CI` set, Node assumes a log file. The form is always shown to a person.
  const env = { ...process.env };
  delete env.CI;
  return output.getColorDepth(env);
}

/**
 * Whether the shell waits for this very process. If it waits for npm or git, it takes the terminal
 * back as soon as that stops, and the form has no time to erase itself.
 */
function leadsJob(): boolean {
  try {
    return process.platform !== 'win32' && process.kill(-process.pid, 0);
  } catch {
    return false;
  }
}

function createDevice(keyboard: number, display: number): Device {
  const isStandard = display <= 2;
  const output = isStandard
    ? process[display === 1 ? 'stdout' : 'stderr']
    : new WriteStream(display);
  let input: ReadStream | undefined;
  let unread = '';
  let listener: ((text: string) => void) | undefined;
  const receive = (text: string): void => {
    // A key can arrive before the signal of the resize that preceded it.
    remeasure(output);
    if (listener) return listener(text);
    unread += text;
    // With no text before it, Ctrl-C need not wait for the form to keep a draft.
    if (!unread.startsWith(CTRL_C)) return;
    release();
    printError('Cancelled.');
    exitBy('SIGINT');
  };
  if (!isStandard) process.on('SIGWINCH', () => remeasure(output));
  const hangUp = (): never => exitBy('SIGHUP');
  output.on('error', hangUp);

  const size = (): Size => ({ columns: output.columns || 80, rows: output.rows || 24 });
  const painter = createPainter((text) => output.write(text), size);

  // Some terminals report at once. So they are asked only while someone listens, and no report reaches the shell.
  const setModes = (): void => void output.write(BRACKET_PASTES + (listener ? REPORT_FOCUS : ''));
  const release = (): void => {
    if (!input) return;
    try {
      painter.erase();
      writeSync(display, STOP_REPORTING_FOCUS + STOP_BRACKETING_PASTES);
      input.setRawMode(false);
    } catch {
      // The terminal has been closed.
    }
    process.off('SIGTSTP', suspend);
    input.off('data', receive).off('end', hangUp);
    // Until reading stops, keys meant for a hook or an editor would come here.
    if (input === process.stdin) input.pause();
    else input.destroy();
    input = undefined;
  };
  const grab = (): void => {
    if (input) return;
    input = keyboard === 0 ? process.stdin : new ReadStream(openSync(KEYBOARD, 'r+'));
    input.setRawMode(true).setEncoding('utf8');
    input.on('data', receive).on('end', hangUp).resume();
    // This listener outlives a release, and standard input is the same stream at each grab.
    input.off('error', hangUp).on('error', hangUp);
    setModes();
    if (leadsJob()) process.on('SIGTSTP', suspend);
  };
  const suspend = (): void => {
    release();
    // This call returns once the process has been continued.
    process.kill(process.pid, 'SIGTSTP');
    grab();
  };
  process.on('exit', release);
  // While this process was stopped, the shell has set its own modes and written to the screen.
  process.on('SIGCONT', () => {
    if (!input) return;
    input.setRawMode(false).setRawMode(true);
    setModes();
    painter.forget();
    remeasure(output);
    output.emit('resize');
  });

  return {
    descriptors: [keyboard, display],
    colorDepth: readColorDepth(output),
    size,
    painter,
    onInput: (next) => {
      const typed = unread;
      [listener, unread] = [next, ''];
      if (input) setModes();
      if (typed) next(typed);
      return () => (listener = undefined);
    },
    onResize: (next) => {
      output.on('resize', next);
      return () => output.off('resize', next);
    },
    isGrabbed: () => input !== undefined,
    grab,
    release,
  };
}

/** The terminal that this process has opened. */
let current: Device | undefined;

/**
 * Makes `openTerminal` give a terminal that the launcher has opened. The launcher is bundled apart
 * from the rest of the program, so each has its own copy of this module.
 */
export function adoptTerminal(device: Device): void {
  current = device;
}

/** Gives back the terminal, if it is open, so that what is printed next stays on the screen. */
export function releaseTerminal(): void {
  current?.release();
}

function findDevice(outputs: readonly (1 | 2 | 'own')[]): Device | Failure {
  const refuse = (problem: string): Failure =>
    new Failure(`${problem}\nGive the fields as options and add --yes. See:`, {
      ownCommand: ['--help'],
    });
  const chosen = outputs.find((each) => each === 'own' || isatty(each));
  const display = chosen === 'own' ? tryOpen(DISPLAY) : chosen;
  const keyboard = display === undefined ? undefined : isatty(0) ? 0 : tryOpen(KEYBOARD);
  if (display === undefined || keyboard === undefined) {
    return refuse('there is no terminal to show the form on.');
  }
  if (process.env.TERM === 'dumb') {
    return refuse('this terminal (TERM=dumb) cannot show the form.');
  }
  return createDevice(keyboard, display);
}

/**
 * Opens the terminal and grabs it, or says why there is none. The form is drawn on the first of
 * `outputs` that is a terminal; `own` is the process's terminal, even if no stream leads there.
 */
export function openTerminal(outputs: readonly (1 | 2 | 'own')[]): Device | Failure {
  const device = current ?? findDevice(outputs);
  if (isFailure(device)) return device;
  current = device;
  device.grab();
  return device;
}

/** What was typed before anyone listened comes from the device at once, or with Node's next read. */
export const afterNextRead = (callback: () => void): void =>
  void setImmediate(() => setImmediate(callback));

/** Throws away what has been typed and not read, such as the keys that were meant for a hook. */
export async function discardInput(device: Pick<Device, 'onInput'>): Promise<void> {
  const stop = device.onInput(() => undefined);
  await new Promise<void>(afterNextRead);
  stop();
}
