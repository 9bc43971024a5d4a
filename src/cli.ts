import { USAGE } from './options/usage.ts';
import { debugging, print, printError } from './runtime/output.ts';
import { exitOnSignals } from './runtime/signals.ts';
import { EXIT, describeError } from './text/failure.ts';

/** A command takes its arguments and gives the exit status. */
type Command = () => Promise<{ run: (args: readonly string[]) => Promise<number> }>;

const COMMANDS = new Map<string, Command>([
  ['check', () => import('./commands/check.ts')],
  ['config', () => import('./commands/config.ts')],
  ['hook', () => import('./commands/hook.ts')],
  ['suggest', () => import('./commands/suggest.ts')],
]);

function reportFailure(error: unknown): number {
  printError(`cz-ink: ${describeError(error)}`);
  if (debugging && error instanceof Error) printError(error.stack ?? '');
  return EXIT.unusable;
}

async function execute(command: Command, args: readonly string[]): Promise<void> {
  process.on('uncaughtException', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has had enough.
    if (error.code === 'EPIPE') process.exit();
    // Said last, when the form is gone and cannot erase it.
    process.on('exit', () => reportFailure(error)).exit(EXIT.unusable);
  });
  process.exitCode = await command()
    .then(({ run }) => run(args))
    .catch(reportFailure);
  // Work in the background must not hold up the exit, but what was printed must get out.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

/** Runs the command that the arguments name, and exits. */
export function main(args: readonly string[]): Promise<void> | void {
  const [name = '', ...rest] = args;
  // init answers signals itself, to undo its edits.
  if (name === 'init') return execute(() => import('./commands/init.ts'), rest);
  exitOnSignals();
  const command = COMMANDS.get(name);
  if (!command) return execute(() => import('./commands/commit.ts'), args);
  return rest.includes('--help') || rest.includes('-h') ? print(USAGE) : execute(command, rest);
}

/** Runs as commitizen's adapter, and exits. */
export function adapt(args: readonly string[]): Promise<void> {
  exitOnSignals();
  return execute(() => import('./commands/adapter.ts'), args);
}
