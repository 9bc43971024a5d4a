import { resolve } from 'node:path';
import { findHooksFolder } from '../git/hook-settings.ts';
import { findRepository } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { findLintCall, locateHooks } from '../git-hooks/find-lint-call.ts';
import { isDefaultCall } from '../git-hooks/lint-call.ts';
import type { LintCall } from '../git-hooks/lint-call.ts';
import { isFailure } from '../text/failure.ts';
import { createChildLinter } from '../linter/child-linter.ts';
import type { Linter, ProjectLocation } from '../linter/linter.ts';

/** Where a command runs, and the project's linter. */
export interface Project {
  readonly linter: Linter;
  readonly place: ProjectLocation;
  /** Undefined outside a repository. */
  readonly repository: Repository | undefined;
  /** The folder that git runs hooks from, where the hooks have been read. */
  readonly hooksFolder: string | undefined;
  /** Fails with the reason where there is none. */
  readonly requireRepository: () => Repository;
}

/** What a command line says about linting, apart from `--config`. */
export interface LintSettings {
  /** The folder to lint in. Where it is given, the commit-msg hook is not read. */
  readonly folder?: string;
  readonly strict?: boolean;
  readonly defaultConfig?: boolean;
}

async function findHookCall(
  { root, configuredHooks }: Repository,
  hooksFolder: string,
): Promise<LintCall | undefined> {
  const call = await findLintCall(locateHooks(root, hooksFolder, process.cwd()), configuredHooks);
  return call && !isDefaultCall(call, root) ? call : undefined;
}

/** Finds the repository and how its hook lints, and opens the linter there. */
export async function openProject(
  config?: string,
  { folder, strict, defaultConfig }: LintSettings = {},
  linter: Linter = createChildLinter(),
): Promise<Project> {
  const [found, hooksFolder] = await Promise.all([
    findRepository(),
    folder ? undefined : findHooksFolder(),
  ]);
  const repository = isFailure(found) ? undefined : found;
  const cwd = process.cwd();
  const root = repository?.root ?? cwd;
  const hook = repository && hooksFolder ? await findHookCall(repository, hooksFolder) : undefined;
  const place = {
    root,
    cwd,
    config: config && resolve(config),
    folder,
    hook,
    defaultConfig,
    strict: strict || hook?.strict,
  };
  linter.open(place);
  const requireRepository = (): Repository => {
    if (isFailure(found)) throw found;
    return found;
  };
  return { linter, place, repository, hooksFolder, requireRepository };
}
