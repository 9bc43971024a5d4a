import { openSync, writeSync } from 'node:fs';
import { isatty, ReadStream, WriteStream } from 'node:tty';
import type { Size } from '../form/state.ts';
import { exitBy } from '../system/signals.ts';
import { Failure, isFailure } from '../text/failure.ts';
import { createPainter } from './painter.ts';
import type { Painter } from './painter.ts';

const [KEYBOARD, DISPLAY] =
  process.platform === 'win32' ? ['\\\\.\\CONIN$', '\\\\.\\CONOUT$'] : ['/dev/tty', '/dev/tty'];
const BRACKET_PASTES = '\x1b[?2004h';
const STOP_BRACKETING_PASTES = '\x1b[?2004l';

/** The terminal, wherever the standard streams lead. */
export interface Device {
  /** The file descriptors to give to a program that takes the terminal over, such as an editor. */
  readonly descriptors: readonly [input: number, output: number];
  readonly colorDepth: number;
  readonly size: () => Size;
  readonly painter: Painter;
  /** Input that came before the listener is kept for it. */
  readonly onInput: (listener: (text: string) => void) => void;
  /** Until `onInput` has a listener, this one hears all the input so far, whenever more comes. */
  readonly onEarlyInput: (listener: (typed: string) => void) => void;
  /** A resize that came before the listener is reported to it at once. */
  readonly onResize: (listener: () => void) => void;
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

function createDevice(keyboard: number, display: number): Device {
  const isStandard = display <= 2;
  const output = isStandard
    ? process[display === 1 ? 'stdout' : 'stderr']
    : new WriteStream(display);
  let input: ReadStream | undefined;
  let early = '';
  let earlyListener: ((typed: string) => void) | undefined;
  let listener = (text: string): void => {
    early += text;
    earlyListener?.(early);
  };
  let wasResized = false;
  output.once('resize', () => (wasResized = true));
  const receive = (text: string): void => {
    // A key can arrive before the signal of the resize that preceded it.
    remeasure(output);
    listener(text);
  };
  if (!isStandard) process.on('SIGWINCH', () => remeasure(output));
  const hangUp = (): never => exitBy('SIGHUP');
  output.on('error', hangUp);

  const size = (): Size => ({ columns: output.columns || 80, rows: output.rows || 24 });
  const painter = createPainter((text) => output.write(text), size);

  const release = (): void => {
    if (!input) return;
    try {
      painter.erase();
      writeSync(display, STOP_BRACKETING_PASTES);
      input.setRawMode(false);
    } catch {
      // The terminal has been closed.
    }
    input.off('data', receive).off('end', hangUp);
    // Until reading stops, keys meant for a hook or an editor would come here.
    if (input === process.stdin) input.pause();
    else input.destroy();
    input = undefined;
  };
  process.on('exit', release);
  return {
    descriptors: [keyboard, display],
    colorDepth: readColorDepth(output),
    size,
    painter,
    onInput: (next) => {
      listener = next;
      if (early) next(early);
    },
    onEarlyInput: (next) => (earlyListener = next),
    onResize: (next) => {
      output.on('resize', next);
      if (wasResized) next();
    },
    grab: () => {
      if (input) return;
      input = keyboard === 0 ? process.stdin : new ReadStream(openSync(KEYBOARD, 'r+'));
      input.setRawMode(true).setEncoding('utf8');
      input.on('data', receive).on('end', hangUp).resume();
      // This listener outlives a release, and standard input is the same stream at each grab.
      input.off('error', hangUp).on('error', hangUp);
      output.write(BRACKET_PASTES);
    },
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
