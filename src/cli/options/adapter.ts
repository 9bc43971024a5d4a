import { readText } from '../../system/files.ts';
import { scanCommitArguments, toCommitRequest } from './commit.ts';
import type { CommitRequest } from '../../commit/request.ts';

/** How commitizen called the adapter. */
export interface AdapterRequest {
  /** The file in which `prompter` expects the result. From 5.1, commitizen does not use `prompter`. */
  readonly deliveryFile: string | undefined;
  /** commitizen's major version, where `prompter` knows it. */
  readonly major: string | undefined;
  /** `cz --hook`: commitizen writes git's message file, and does not run git. */
  readonly inHook: boolean;
  /** The options that commitizen was given for `git commit`. */
  readonly commit: CommitRequest;
}

/** The arguments of the Node program that started this one. Only Linux tells them. */
function readParentArguments(): string[] {
  return readText(`/proc/${process.ppid}/cmdline`)?.split('\0').slice(2, -1) ?? [];
}

/**
 * Reads the adapter's arguments. `prompter` passes a file for the result, commitizen's major
 * version and commitizen's own arguments. From 5.1, commitizen passes none, so they are read from its process.
 */
export function parseAdapterRequest(
  args: readonly string[],
  readArguments = readParentArguments,
): AdapterRequest {
  const [deliveryFile, major, ...given] = args;
  const words = deliveryFile ? given : readArguments();
  const scanned = scanCommitArguments(words);
  const commit = toCommitRequest(scanned);
  // Only Linux shows another program's arguments. Elsewhere, git's variable for hooks must tell.
  const isHidden = !deliveryFile && words.length === 0;
  const inHook = scanned.has('hook') || (isHidden && process.env.GIT_INDEX_FILE !== undefined);
  return { deliveryFile, major, inHook, commit };
}
