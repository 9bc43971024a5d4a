// The `cz-ink` command. It paints the cached first frame and starts the linter's process before it
// loads the rest of the program.
import { paintFirstFrame } from '../../app/first-frame/paint.ts';
import type * as Cli from '../main.ts';
import { loadChunk } from '../../system/chunks.ts';
import { spawnLinter } from '../../linter/spawn.ts';

const args = process.argv.slice(2);
const terminal = paintFirstFrame();
const linter = args.length === 0 ? spawnLinter() : undefined;
void (loadChunk('cli') as typeof Cli).main(args, { terminal, linter });
