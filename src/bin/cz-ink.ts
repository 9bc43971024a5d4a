// The `cz-ink` command. It paints the cached first frame before it loads the rest of the program.
import { paintFirstFrame } from '../app/first-frame/paint.ts';
import type * as Cli from '../cli.ts';
import { loadChunk, saveCachesSoon } from '../runtime/chunks.ts';

const terminal = paintFirstFrame();
void (loadChunk('cli') as typeof Cli).main(process.argv.slice(2), terminal);
saveCachesSoon();
