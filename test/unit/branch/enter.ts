import { onTestFinished, vi } from 'vitest';
import { findRepository } from '../../../src/git/repository.ts';

/** Makes a scratch repository this process's own until the test ends, and reads how it stands. */
export function enter(repo) {
  const before = process.cwd();
  for (const name of ['HOME', 'GIT_CONFIG_NOSYSTEM']) vi.stubEnv(name, repo.env[name]);
  process.chdir(repo.dir);
  if (before !== repo.dir) onTestFinished(() => process.chdir(before));
  return findRepository();
}
