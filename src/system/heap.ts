import { setFlagsFromString } from 'node:v8';

/**
 * Runs a task that keeps many small objects. V8 would answer by growing its young heap by up to
 * 100 MB. The flag is put back afterwards, since V8's cached code is valid only under the same flags.
 */
export async function withSmallYoungHeap<T>(task: () => Promise<T>): Promise<T> {
  if (process.versions.bun) return task();
  setFlagsFromString('--semi-space-growth-factor=1');
  try {
    return await task();
  } finally {
    setFlagsFromString('--semi-space-growth-factor=2');
  }
}
