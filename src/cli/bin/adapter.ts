import type * as Cli from '../main.ts';
import { loadChunk } from '../../system/chunks.ts';

void (loadChunk('cli') as typeof Cli).adapt(process.argv.slice(2));
