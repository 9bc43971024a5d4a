// The `cz-ink` command. It does what cannot wait, and only then loads the rest of the program.
import { isFailure } from '../../system/failure.ts';
import type { Device } from '../../terminal/device.ts';
import type * as Cli from '../main.ts';

/** Takes the terminal at once, so that no early key is echoed or lost. */
async function takeTerminal(): Promise<Device | undefined> {
  // The terminal is restored on exit, which a signal would otherwise skip.
  (await import('../../system/signals.ts')).exitOnSignals();
  const device = (await import('../../terminal/device.ts')).openTerminal([2, 1]);
  return isFailure(device) ? undefined : device;
}

async function launch(args: readonly string[]): Promise<void> {
  const isCommitMsgHook = args[0] === 'hook' && args[1] === 'commit-msg';
  if (isCommitMsgHook && (await import('../hook/receipt.ts')).isJudgedAlready(args.slice(1)))
    return;
  const terminal = args.length === 0 ? await takeTerminal() : undefined;
  const { isFirstRun, loadChunk } = await import('../../system/chunks.ts');
  const cli = loadChunk('cli') as typeof Cli;
  // These two load the project's commitlint in this process.
  if ((isCommitMsgHook || args[0] === 'check') && !isFirstRun())
    (await import('../../system/cache.ts')).cacheCompiledModules();
  return cli.main(args, terminal);
}

void launch(process.argv.slice(2));
