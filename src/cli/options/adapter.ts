import { scanCommitArguments, toCommitRequest } from './commit.ts';
import type { CommitRequest } from '../../commit/request.ts';

/** How commitizen called the adapter. */
export interface AdapterRequest {
  readonly command: 'adapter';
  /** The file in which `prompter` expects the result. commitizen 6 does not use `prompter`. */
  readonly deliveryFile: string | undefined;
  /** commitizen's major version, where `prompter` knows it. */
  readonly major: string | undefined;
  /** `cz --hook`: commitizen writes git's message file, and does not run git. */
  readonly inHook: boolean;
  /** The options that commitizen was given for `git commit`. */
  readonly commit: CommitRequest;
}

/**
 * Reads the adapter's arguments. `prompter` passes a file for the result, commitizen's major
 * version and commitizen's own arguments. commitizen 6 passes none, so `readParentArguments` is used.
 */
export function parseAdapterRequest(
  args: readonly string[],
  readParentArguments: () => readonly string[],
): AdapterRequest {
  const [deliveryFile, major, ...given] = args;
  const scanned = scanCommitArguments(deliveryFile ? given : readParentArguments());
  const commit = toCommitRequest(scanned);
  return { command: 'adapter', deliveryFile, major, inHook: scanned.has('hook'), commit };
}
