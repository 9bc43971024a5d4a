// The `cz-ink` command. It paints the cached first frame and starts the linter's process before it
// loads the rest of the program.
import { existsSync } from 'node:fs';
import { paintFirstFrame } from '../../app/first-frame/paint.ts';
import type * as Cli from '../main.ts';
import { locateReceipt } from '../../commit/receipt-file.ts';
import { loadChunk, saveCachesSoon } from '../../system/chunks.ts';
import { spawnWorker } from '../../linter/spawn.ts';

/** Whether this is one of the two runs that a person waits for, and that are sure to lint. */
function willLint([command, hook, file = '']: readonly string[]): boolean {
  if (command === undefined) return true;
  return command === 'hook' && hook === 'commit-msg' && !existsSync(locateReceipt(file));
}

const args = process.argv.slice(2);
const terminal = paintFirstFrame();
const linter = willLint(args) ? spawnWorker() : undefined;
void (loadChunk('cli') as typeof Cli).main(args, { terminal, linter });
saveCachesSoon();
