import { cacheCompiledModules } from '../runtime/cache.ts';
import { loadChunk, saveCaches } from '../runtime/chunks.ts';
import type * as Child from '../worker/child.ts';

const saveModules = cacheCompiledModules();
(loadChunk('child') as typeof Child).serve(() => {
  saveCaches();
  saveModules();
});
