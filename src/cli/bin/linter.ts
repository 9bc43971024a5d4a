import { cacheCompiledModules } from '../../system/cache.ts';
import { loadChunk, saveCaches } from '../../system/chunks.ts';
import type * as Child from '../../linter/serve.ts';

const saveModules = cacheCompiledModules();
(loadChunk('child') as typeof Child).serve(() => {
  saveCaches();
  saveModules();
});
