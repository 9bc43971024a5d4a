import { loadChunk, saveCaches } from '../runtime/chunks.ts';
import type * as Child from '../worker/child.ts';

(loadChunk('child') as typeof Child).serve(saveCaches);
