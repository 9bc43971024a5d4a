// Runs cz-ink's source in the test's own process, with the same steps as a test in a pty has.
import { PassThrough, Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
// React picks its mode when it is loaded, which must not be under a run's own environment.
import '../../components/render-form.tsx';
import { main } from '../../src/cli/main.ts';
import { adoptTerminal } from '../../src/terminal/device.ts';
import { createPainter } from '../../src/terminal/painter.ts';
import { createRepo as createRepoOf, Repo, splitCommand } from './repo.ts';
import { createOutput, runInThisProcess } from './stand-in-process.ts';
import { FORM_IS_UP, Terminal } from './terminal.ts';

export { COMMITLINT, CONVENTIONAL } from './repo.ts';

/** How long a form that a test has left open gets to obey Ctrl-C. */
const CANCEL_MS = 20_000;

/** The run that has the process now. A process has one working folder, so runs take turns. */
let current;

function start(args, settings, terminal) {
  if (current) throw new Error('A form is still open. Wait for its exitCode(), or use repo.real.');
  adoptTerminal(undefined);
  const run = runInThisProcess(() => main(args, terminal), settings);
  const status = run.status.finally(() => (current = undefined));
  onTestFinished(async () => {
    run.kill('SIGKILL');
    await status;
  });
  return (current = { ...run, status, terminal });
}

/** The `Device` that src/terminal/device.ts would make of a real terminal. */
function createDevice(keyboard, display, env) {
  const size = () => ({ columns: display.columns, rows: display.rows });
  const painter = createPainter((text) => display.write(text), size);
  const listen = (emitter, event) => (listener) => {
    emitter.on(event, listener);
    return () => emitter.off(event, listener);
  };
  let receive;
  let isGrabbed = false;
  const read = () => {
    const text = isGrabbed && receive && keyboard.read();
    if (text) receive(text);
  };
  keyboard.setEncoding('utf8').on('readable', read);
  return {
    descriptors: [0, 2],
    colorDepth: env.NO_COLOR ? 1 : 8,
    size,
    painter,
    onInput(listener) {
      receive = listener;
      read();
      return () => (receive = undefined);
    },
    isGrabbed: () => isGrabbed,
    onResize: listen(display, 'resize'),
    grab() {
      isGrabbed = true;
      setImmediate(read);
    },
    release() {
      isGrabbed = false;
      painter.erase();
    },
  };
}

/** Starts cz-ink on a pair of streams, and gives the methods that `Terminal` uses of a pty. */
function startOnStreams(args, { columns = 100, rows = 30, ...settings }) {
  let show;
  const keyboard = Object.assign(new PassThrough(), { isTTY: true });
  const display = createOutput((text) => show(text.replace(/\r?\n/g, '\r\n')));
  Object.assign(display, { isTTY: true, columns, rows });
  const device = createDevice(keyboard, display, settings.env);
  let run;
  return {
    cols: columns,
    rows,
    onData(listener) {
      show = listener;
      run = start(args, { ...settings, streams: [keyboard, display, display] }, device);
    },
    onExit: (listener) => run.status.then((exitCode) => listener({ exitCode })),
    write: (text) => keyboard.write(text),
    hasUnreadInput: () => nextTurn().then(() => keyboard.readableLength > 0),
    resize: (columns, rows) => Object.assign(display, { columns, rows }).emit('resize'),
    kill(signal) {
      if (signal !== 'SIGKILL') return run.kill(signal);
      // A form that stayed mounted would go on working during the next tests, so it is cancelled.
      keyboard.write('\x03');
      const timer = setTimeout(() => run.kill(signal), CANCEL_MS);
      return run.status.finally(() => clearTimeout(timer));
    },
  };
}

/** A repository in which `cz-ink …` runs in this process. Any other command gets its own. */
class InProcessRepo extends Repo {
  /** The same calls with the built program, for a step that needs a process of its own. */
  real = {
    run: (...args) => super.run(...args),
    open: (...args) => super.open(...args),
    form: (...args) => super.open(...args).sees(FORM_IS_UP),
  };

  open(command = 'cz-ink', options = {}) {
    const [name, ...args] = splitCommand(command);
    if (name !== 'cz-ink') return super.open(command, options);
    return new Terminal(startOnStreams(args, { ...this.settings(options), scratch: this.scratch }));
  }

  async run(command, { input = '', ...options } = {}) {
    const [name, ...args] = splitCommand(command);
    if (name !== 'cz-ink') return super.run(command, { input, ...options });
    while (current && !current.terminal) await current.status;
    const result = { stdout: '', stderr: '' };
    const streams = [
      Readable.from([Buffer.from(input)]),
      createOutput((text) => (result.stdout += text)),
      createOutput((text) => (result.stderr += text)),
    ];
    const status = await start(args, { ...this.settings(options), scratch: this.scratch, streams })
      .status;
    return { ...result, status };
  }
}

/** Like `createRepo` of repo.ts, with cz-ink in this process. */
export const createRepo = (options) => createRepoOf(options, InProcessRepo);
