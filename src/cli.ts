import { debugging, tell } from './system/output.ts';
import { EXIT, isFailure, reasonOf } from './text/failure.ts';

/** A command takes its arguments and gives the exit status. */
type Command = () => Promise<{ run: (args: readonly string[]) => Promise<number> }>;

const COMMANDS = new Map<string, Command>([]);

/** Runs the command that the arguments name, and exits. */
export async function main(args: readonly string[]): Promise<void> {
  try {
    const command = COMMANDS.get(args[0] ?? '');
    process.exitCode = command ? await (await command()).run(args.slice(1)) : EXIT.unusable;
  } catch (error) {
    tell(`cz-ink: ${isFailure(error) || !debugging ? reasonOf(error) : (error as Error).stack}`);
    process.exitCode = EXIT.unusable;
  }
}
