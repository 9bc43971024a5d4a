import { basename } from 'node:path';
import { movePathspecs } from '../../git/pathspecs.ts';
import type { GitArguments } from '../../commit/drafts/draft.ts';
import { readText } from '../../system/files.ts';
import { scanCommitArguments, toCommitRequest } from '../options/commit.ts';

/** git's own options that take the next word as their value. */
const VALUE_OPTIONS = /^(?:-[cC]|--(?:git-dir|work-tree|namespace|config-env|attr-source))$/;

/** The arguments of the nearest git above a process. Only Linux tells them. */
function readGitAbove(pid: number): string[] | undefined {
  const [program, ...args] = readText(`/proc/${pid}/cmdline`)?.split('\0').slice(0, -1) ?? [];
  if (program === undefined) return undefined;
  if (basename(program) === 'git') return args;
  const parent = /^PPid:\s*(\d+)/m.exec(readText(`/proc/${pid}/status`) ?? '')?.[1];
  return parent ? readGitAbove(Number(parent)) : undefined;
}

/**
 * The options and paths of the `git commit` that has started this hook, so that `--retry` can repeat
 * it. Undefined where they cannot be known.
 */
export function readCommitArguments(): GitArguments | undefined {
  const args = (process.env.GIT_INDEX_FILE && readGitAbove(process.ppid)) || [];
  const at = args.findIndex(
    (word, at) => !word.startsWith('-') && !VALUE_OPTIONS.test(args[at - 1] ?? ''),
  );
  if (args[at] !== 'commit') return undefined;
  try {
    const request = toCommitRequest(scanCommitArguments(args.slice(at + 1)));
    if (request.pathspecFile) return undefined;
    const prefix = (process.env.GIT_PREFIX ?? '').replace(/\/$/, '');
    return { options: request.repeatable, paths: movePathspecs(request.paths, prefix, '') };
  } catch {
    return undefined;
  }
}
