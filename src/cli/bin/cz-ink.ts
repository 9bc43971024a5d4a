// The `cz-ink` command. Without arguments it is sure to open the form, so it takes the terminal and
// starts the linter's process before it loads the rest. No early key is then echoed or lost.
import { spawnLinter } from '../../linter/spawn.ts';
import { loadChunk } from '../../system/chunks.ts';
import { exitOnSignals } from '../../system/signals.ts';
import { openTerminal } from '../../terminal/device.ts';
import { isFailure } from '../../text/failure.ts';
import type * as Cli from '../main.ts';

function prepareForForm(): Cli.Launched {
  // The terminal is restored on exit, which a signal would otherwise skip.
  exitOnSignals();
  const device = openTerminal([2, 1]);
  return { terminal: isFailure(device) ? undefined : device, linter: spawnLinter() };
}

const args = process.argv.slice(2);
const launched = args.length === 0 ? prepareForForm() : {};
void (loadChunk('cli') as typeof Cli).main(args, launched);
