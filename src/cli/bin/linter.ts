import { cacheCompiledModules } from '../../system/cache.ts';
import { isFirstRun, loadChunk, saveCaches } from '../../system/chunks.ts';
import type * as Child from '../../linter/serve.ts';

const child = loadChunk('child') as typeof Child;
// Filling Node's cache slows the run that does it. On a first run the form has no convention to
// show meanwhile, and in CI every run is a first one, so that is left to the second.
const saveModules = isFirstRun() ? undefined : cacheCompiledModules();
child.serve(() => {
  saveCaches();
  saveModules?.();
});
