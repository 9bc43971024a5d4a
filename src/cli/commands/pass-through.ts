import { readStagedPaths } from '../../git/diff.ts';
import { runGitCommit } from '../../git/interactive.ts';
import { findRepository } from '../../git/repository.ts';
import { releaseTerminal } from '../../terminal/device.ts';
import { isFailure } from '../../system/failure.ts';
import type { PassThroughRequest } from '../options/commit.ts';

async function isNothingStaged(): Promise<boolean> {
  const repository = await findRepository();
  return !isFailure(repository) && (await readStagedPaths()).paths.length === 0;
}

/** Runs a `git commit` that writes its own message. With nothing staged, `--fixup REV` asks for the files. */
export async function passThrough({
  gitArguments,
  withFiles,
}: PassThroughRequest): Promise<number> {
  const hasTerminal = process.stdin.isTTY && process.stderr.isTTY && process.env.TERM !== 'dumb';
  if (withFiles && hasTerminal && (await isNothingStaged()))
    return (await import('./commit.ts')).commitInForm(withFiles);
  releaseTerminal();
  return runGitCommit(gitArguments);
}
