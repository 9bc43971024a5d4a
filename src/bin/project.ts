import type * as Child from '../project/child.ts';
import { loadChunk, saveCaches } from '../system/chunks.ts';

(loadChunk('child') as typeof Child).serve(saveCaches);
