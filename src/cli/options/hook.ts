import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { LintSettings } from '../../commit/project.ts';
import { findFolderWith } from '../../system/files.ts';
import { Failure } from '../../system/failure.ts';
import { failWithCommandHelp } from './parse.ts';
import type { CommandLine } from './parse.ts';

/** How git called one of its hooks. */
export interface HookCall extends CommandLine<'hook'> {
  readonly hook: 'commit-msg' | 'prepare-commit-msg';
  /** The top of the work tree. */
  readonly root: string;
  /** The file that holds git's message. */
  readonly path: string;
  readonly settings: LintSettings;
  /** For prepare-commit-msg, where git says that the message came from. A plain commit has none. */
  readonly source: string;
}

/** git starts a hook at the top of the work tree. This finds the top again after a `cd`, for git too. */
function restoreRoot(): string {
  const here = process.cwd();
  const root = findFolderWith(here, '.git') ?? here;
  // In a linked worktree git sets GIT_DIR, which alone would make this folder the top of the tree.
  if (root !== here && process.env.GIT_DIR && !process.env.GIT_WORK_TREE) {
    process.env.GIT_DIR = resolve(root, process.env.GIT_DIR);
    process.env.GIT_WORK_TREE = root;
  }
  return root;
}

/** Reads the words of `cz-ink hook`. */
export function toHookCall(line: CommandLine<'hook'>): HookCall {
  const [hook, ...rest] = line.words;
  // lefthook 2 drops the quotes around the path, so one with spaces arrives in pieces.
  const end = rest.findIndex((word) => /(?:COMMIT_EDITMSG|MERGE_MSG)$/.test(word));
  const file = rest.splice(0, Math.max(1, end + 1)).join(' ');
  const [source = '', , stray] = rest;
  if (stray !== undefined) throw failWithCommandHelp('hook', `hook does not take "${stray}".`);
  if (hook !== 'commit-msg' && hook !== 'prepare-commit-msg') {
    throw failWithCommandHelp('hook', 'hook takes commit-msg or prepare-commit-msg.');
  }
  if (!file) {
    throw new Failure(
      `the ${hook} hook needs git's message file.\nWrite: cz-ink hook ${hook} "$1"`,
    );
  }
  const root = restoreRoot();
  // git's path counts from the top.
  const path = existsSync(file) || !existsSync(resolve(root, file)) ? file : resolve(root, file);
  const cwd = resolve(line.cwd ?? '.');
  const config = line.config && resolve(cwd, line.config);
  // With no folder or config of its own, this command follows the line of the hook that has one.
  const folder = cwd !== root || config ? cwd : undefined;
  const settings = { strict: line.strict, defaultConfig: line['default-config'], folder };
  // lefthook leaves its placeholder in the line where git gives no source.
  return { ...line, hook, root, path, config, settings, source: source === '{2}' ? '' : source };
}
