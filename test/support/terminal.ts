import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { onTestFinished } from 'vitest';

const KEYS = {
  enter: '\r',
  tab: '\t',
  'shift+tab': '\x1b[Z',
  escape: '\x1b',
  backspace: '\x7f',
  delete: '\x1b[3~',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  home: '\x1b[H',
  end: '\x1b[F',
  space: ' ',
  f1: '\x1bOP',
  'focus-in': '\x1b[I',
};
const PATIENCE = Number(process.env.PATIENCE_MS ?? 45_000);

const pause = () => new Promise((resolve) => setTimeout(resolve, 10));

/** The bytes that a terminal sends for a key, such as `enter` or `ctrl+s`. */
export function encodeKey(key) {
  const control = /^ctrl\+([a-z])$/.exec(key);
  if (control) return String.fromCharCode(control[1].charCodeAt(0) - 96);
  if (!KEYS[key]) throw new Error(`No such key: ${key}`);
  return KEYS[key];
}

/** Whether a pty holds input that its program has not read. Bash's `read -t 0` takes none of it. */
async function hasUnreadInput(device) {
  const check = spawn('bash', ['-c', 'read -t 0 < "$0"', device], { stdio: 'ignore' });
  const [status] = await once(check, 'exit');
  return status === 0;
}

/** Starts a program in a real pty. */
export function startInPty(file, args, { cwd, env, columns = 100, rows = 30 }) {
  const program = pty.spawn(file, args, { cwd, env, cols: columns, rows, name: env.TERM });
  return Object.assign(program, { hasUnreadInput: () => hasUnreadInput(program.ptsName) });
}

/** What the screen shows once the form takes keys. */
export const FORM_IS_UP = /\^S|Ctrl-S/;

/** A running program, with the screen that a person would see. */
export class Terminal {
  /** Every byte that the program wrote. */
  raw = '';
  status;
  /** What is still to be done to the terminal, in order. The first step is under way. */
  #steps = [];
  #lastSentEnter = false;

  /** `program` is a pty, or has the same methods. */
  constructor(program) {
    const { cols, rows } = program;
    this.emulator = new xterm.Terminal({ cols, rows, allowProposedApi: true });
    this.process = program;
    this.process.onData((data) => {
      this.raw += data;
      this.emulator.write(data);
    });
    this.emulator.onData((answer) => this.process.write(answer));
    this.process.onExit(({ exitCode, signal }) => {
      this.emulator.write('', () => (this.status = signal ? 128 + signal : exitCode));
    });
    onTestFinished(async () => {
      if (this.status === undefined) this.process.kill('SIGKILL');
      await this.exitCode();
    });
  }

  #enqueue(step) {
    if (this.#steps.push(step) === 1) void this.#runSteps();
    return this;
  }

  async #runSteps() {
    while (this.#steps.length > 0) {
      const waiting = this.status === undefined && this.#steps[0]();
      if (waiting instanceof Promise) await waiting;
      this.#steps.shift();
    }
  }

  async #waitUntilRead() {
    while (this.status === undefined && (await this.process.hasUnreadInput())) await pause();
  }

  /** Sends bytes in one write, as a terminal does with a paste that it does not mark. */
  send(bytes) {
    return this.#enqueue(() => this.process.write(bytes));
  }

  /** Keeps Enter out of the reads before and after it, or the program would see a paste. */
  #sendKeys(bytes) {
    const hasEnter = /[\r\n]/.test(bytes);
    if (hasEnter || this.#lastSentEnter) this.#enqueue(() => this.#waitUntilRead());
    this.#lastSentEnter = hasEnter;
    return this.send(bytes);
  }

  /** Types as a person does: the program reads each Enter apart from the text around it. */
  type(text) {
    for (const piece of text.split(/((?:\x1b?[\r\n])+)/)) if (piece) this.#sendKeys(piece);
    return this;
  }

  /** Sends named keys in one write. */
  press(...keys) {
    return this.#sendKeys(keys.map(encodeKey).join(''));
  }

  paste(text) {
    return this.send(`\x1b[200~${text}\x1b[201~`);
  }

  resize(columns, rows) {
    return this.#enqueue(() => {
      this.emulator.resize(columns, rows);
      this.process.resize(columns, rows);
    });
  }

  #lines(from) {
    const buffer = this.emulator.buffer.active;
    return Array.from({ length: buffer.length - from }, (_, row) =>
      buffer.getLine(from + row).translateToString(true),
    )
      .join('\n')
      .trimEnd();
  }

  /** What the window shows. */
  get screen() {
    return this.#lines(this.emulator.buffer.active.baseY);
  }

  /** The scrollback and the window. */
  get everything() {
    return this.#lines(0);
  }

  /** The text of every frame so far, including those that have been drawn over. */
  get everShown() {
    return stripVTControlCharacters(this.raw);
  }

  /** The cursor's column, and the text to its left. */
  get cursor() {
    const { cursorX, cursorY, baseY } = this.emulator.buffer.active;
    const line = this.emulator.buffer.active.getLine(baseY + cursorY);
    return { column: cursorX, before: line.translateToString(false, 0, cursorX) };
  }

  /** Whether the cursor shows, and every mode is as a shell expects it. */
  get isRestored() {
    const { bracketedPasteMode, sendFocusMode, wraparoundMode } = this.emulator.modes;
    const hidden = this.raw.lastIndexOf('\x1b[?25l') > this.raw.lastIndexOf('\x1b[?25h');
    return !hidden && !bracketedPasteMode && !sendFocusMode && wraparoundMode;
  }

  async until(condition, description = String(condition)) {
    const deadline = Date.now() + PATIENCE;
    while (!condition()) {
      if (Date.now() > deadline) {
        throw new Error(`Waited in vain for ${description}. The screen:\n${this.screen}`);
      }
      await pause();
    }
    return this;
  }

  #shows(expected) {
    const { screen } = this;
    return typeof expected === 'string' ? screen.includes(expected) : expected.test(screen);
  }

  async sees(expected) {
    await this.until(() => this.#shows(expected) || this.status !== undefined, `"${expected}"`);
    if (this.#shows(expected)) return this;
    throw new Error(`Exit ${this.status} without "${expected}". The screen:\n${this.screen}`);
  }

  /** Presses Ctrl-S, and once more if that came before the guess had shown. */
  async commitGuess() {
    this.press('ctrl+s');
    await this.until(() => this.status !== undefined || this.#shows('still being'), 'the commit');
    return this.#shows('still being') ? this.press('ctrl+s') : this;
  }

  /** Waits for the rows that follow git's refusal, leaves with Ctrl-C, and gives the exit status. */
  async giveUp() {
    return (await this.sees('try again')).press('ctrl+c').exitCode();
  }

  seesNo(expected) {
    return this.until(() => !this.#shows(expected), `"${expected}" to go`);
  }

  async exitCode() {
    await this.until(() => this.status !== undefined, 'the program to exit');
    return this.status;
  }
}
