import type * as Cli from '../cli.ts';
import { loadChunk, saveCachesSoon } from '../runtime/chunks.ts';

void (loadChunk('cli') as typeof Cli).adapt(process.argv.slice(2));
saveCachesSoon();
