import { resolve } from 'node:path';
import { findRepository } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { isFailure } from '../text/failure.ts';
import type { Failure } from '../text/failure.ts';
import { createWorkerClient } from '../worker/client.ts';
import type { WorkerClient } from '../worker/client.ts';
import type { ProjectLocation } from '../worker/protocol.ts';

/** Where a command runs, with the project's linter on its way. */
export interface CommandContext {
  readonly worker: WorkerClient;
  readonly place: ProjectLocation;
  /** Undefined outside a repository. */
  readonly repository: Repository | undefined;
  /** Fails with the reason where there is none. */
  readonly requireRepository: () => Repository;
}

/** Starts the linter's process, and finds the repository while that boots. */
export async function openCommandContext(config?: string): Promise<CommandContext> {
  const worker = createWorkerClient();
  const found: Repository | Failure = await findRepository();
  const repository = isFailure(found) ? undefined : found;
  const cwd = process.cwd();
  const place = { root: repository?.root ?? cwd, cwd, config: config && resolve(config) };
  worker.open(place);
  const requireRepository = (): Repository => {
    if (isFailure(found)) throw found;
    return found;
  };
  return { worker, place, repository, requireRepository };
}
