// The `cz-ink` command. It starts what a command is sure to wait for, and only then loads the rest.
import { canUseThread, startLinterThread } from '../../linter/thread.ts';
import { isFailure } from '../../text/failure.ts';
import type * as Cli from '../main.ts';

/** Takes the terminal at once, so that no early key is echoed or lost. */
async function takeTerminal(): Promise<Cli.Launched> {
  // The terminal is restored on exit, which a signal would otherwise skip.
  (await import('../../system/signals.ts')).exitOnSignals();
  const device = (await import('../../terminal/device.ts')).openTerminal([2, 1]);
  return isFailure(device) ? {} : { terminal: device };
}

async function launch(args: readonly string[]): Promise<void> {
  const isCommitMsgHook = args[0] === 'hook' && args[1] === 'commit-msg';
  if (isCommitMsgHook && (await import('../hook/receipt.ts')).isJudgedAlready(args.slice(1)))
    return;
  // A check that prints data runs the config in a process, whose output is kept apart.
  const isPlainCheck =
    args[0] === 'check' && !args.some((arg) => /^--(?:json|fix|autofix)/.test(arg));
  let launched: Cli.Launched = {};
  if (args.length === 0) launched = await takeTerminal();
  else if (canUseThread && (isCommitMsgHook || isPlainCheck))
    launched = { linter: startLinterThread() };
  const { loadChunk } = await import('../../system/chunks.ts');
  return (loadChunk('cli') as typeof Cli).main(args, launched);
}

void launch(process.argv.slice(2));
