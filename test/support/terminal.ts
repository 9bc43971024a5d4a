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
};
const PATIENCE = Number(process.env.PATIENCE_MS ?? 45_000);

/** The bytes that a terminal sends for a key, such as `enter` or `ctrl+s`. */
export function encodeKey(key) {
  const control = /^ctrl\+([a-z])$/.exec(key);
  if (control) return String.fromCharCode(control[1].charCodeAt(0) - 96);
  if (!KEYS[key]) throw new Error(`No such key: ${key}`);
  return KEYS[key];
}

/** A program in a real pty, with the screen that a person would see. */
export class Terminal {
  /** Every byte that the program wrote. */
  raw = '';
  status;

  constructor(file, args, { cwd, env, columns = 100, rows = 30 }) {
    this.emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
    this.process = pty.spawn(file, args, { cwd, env, cols: columns, rows, name: env.TERM });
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

  type(text) {
    this.process.write(text);
    return this;
  }

  press(...keys) {
    return this.type(keys.map(encodeKey).join(''));
  }

  paste(text) {
    return this.type(`\x1b[200~${text}\x1b[201~`);
  }

  resize(columns, rows) {
    this.emulator.resize(columns, rows);
    this.process.resize(columns, rows);
    return this;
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

  /** The cursor's column, and the text to its left. */
  get cursor() {
    const { cursorX, cursorY, baseY } = this.emulator.buffer.active;
    const line = this.emulator.buffer.active.getLine(baseY + cursorY);
    return { column: cursorX, before: line.translateToString(false, 0, cursorX) };
  }

  /** Whether the cursor shows, and every mode is as a shell expects it. */
  get isRestored() {
    const { bracketedPasteMode, wraparoundMode } = this.emulator.modes;
    const hidden = this.raw.lastIndexOf('\x1b[?25l') > this.raw.lastIndexOf('\x1b[?25h');
    return !hidden && !bracketedPasteMode && wraparoundMode;
  }

  async until(condition, description = String(condition)) {
    const deadline = Date.now() + PATIENCE;
    while (!condition()) {
      if (Date.now() > deadline) {
        throw new Error(`Waited in vain for ${description}. The screen:\n${this.screen}`);
      }
      await new Promise((resolve) => setTimeout(resolve, 10));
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

  seesNo(expected) {
    return this.until(() => !this.#shows(expected), `"${expected}" to go`);
  }

  async exitCode() {
    await this.until(() => this.status !== undefined, 'the program to exit');
    return this.status;
  }
}
