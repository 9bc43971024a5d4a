import type * as Child from '../worker/child.ts';
import { loadChunk, saveCaches } from '../runtime/chunks.ts';

(loadChunk('child') as typeof Child).serve(saveCaches);
