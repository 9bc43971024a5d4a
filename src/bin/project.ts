import type * as Child from '../project/child.ts';
import { loadChunk } from '../system/chunks.ts';

(loadChunk('child') as typeof Child).serve();
