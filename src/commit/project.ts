import { resolve } from 'node:path';
import { findRepository } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { findLintCall } from '../git-hooks/find-lint-call.ts';
import { locateHooks } from '../git-hooks/managers.ts';
import type { Hooks } from '../git-hooks/managers.ts';
import { isDefaultCall } from '../git-hooks/lint-call.ts';
import type { LintCall } from '../git-hooks/lint-call.ts';
import { isFailure } from '../system/failure.ts';
import type { Failure } from '../system/failure.ts';
import { createChildLinter } from '../commitlint/process/child-linter.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import type { ProjectLocation } from '../commitlint/load/project-location.ts';
import { createChildRelease } from '../release/child-release.ts';
import type { ReleaseService } from '../release/release.ts';

/** Where a command runs, and the project's linter and release tool. */
export interface Project {
  readonly linter: Linter;
  readonly release: ReleaseService;
  readonly place: ProjectLocation;
  /** Undefined outside a repository. */
  readonly repository: Repository | undefined;
  /** The repository's hooks, where they have been read. */
  readonly hooks: Hooks | undefined;
  /** Fails with the reason where there is none. */
  readonly requireRepository: () => Repository;
}

/** What a command line says about linting, apart from `--config`. */
export interface LintSettings {
  /** The folder to lint in. Where it is given, the commit-msg hook is not read. */
  readonly folder?: string;
  readonly strict?: boolean;
  readonly defaultConfig?: boolean;
  /** How to call commitlint, in place of the call that the commit-msg hook makes. */
  readonly call?: LintCall;
}

function keepFailure(error: unknown): Failure {
  if (isFailure(error)) return error;
  throw error;
}

/** Under `--from-history`, the config that follows the history's style, or why there is none. */
async function learnFromHistory(
  repository: Repository | undefined,
  hook: LintCall | undefined,
): Promise<Pick<ProjectLocation, 'historyConfig' | 'historyProblem'>> {
  const isAsked =
    process.env.CZ_FROM_HISTORY === '1' || repository?.fromHistory || hook?.fromHistory;
  if (!isAsked) return {};
  const learned = repository
    ? await (await import('../suggest/style/learn.ts')).learnStyle(repository.root)
    : { reason: 'this folder is in no repository' };
  return learned.style
    ? { historyConfig: learned.style.config }
    : {
        historyProblem: `--from-history finds no style, so the default rules apply: ${learned.reason}.`,
      };
}

/** Finds the project of the working folder, and how its hook lints. Its configs are loaded when they are first needed. */
export async function openProject(
  config?: string,
  settings: LintSettings = {},
  linter: Linter = createChildLinter(),
): Promise<Project> {
  const { folder, strict, defaultConfig, call } = settings;
  // One message can be checked on a machine that has no git.
  const found = await findRepository().catch(keepFailure);
  const repository = isFailure(found) ? undefined : found;
  const cwd = process.cwd();
  const root = repository?.root ?? cwd;
  const hooks =
    repository && !folder && !call ? locateHooks(root, repository.hooksFolder, cwd) : undefined;
  const hookCall = repository && hooks && findLintCall(hooks, repository.configuredHooks);
  const hook = hookCall && !isDefaultCall(hookCall, root) ? hookCall : call;
  const place = {
    root,
    cwd,
    config: config && resolve(config),
    folder,
    hook,
    defaultConfig,
    ...(await learnFromHistory(repository, hook)),
    strict: strict || hook?.strict,
  };
  const requireRepository = (): Repository => {
    if (isFailure(found)) throw found;
    return found;
  };
  linter.open(place);
  return { linter, release: createChildRelease(root), place, repository, hooks, requireRepository };
}

/**
 * Gives the project for the next form of a run, with HEAD and git's settings as they are now. It
 * keeps the same linter, unless that was closed, or the hook or a config has changed, or a config
 * may read the index. Then it has a new one, since Node runs a module only once in a process.
 */
export async function refreshProject(project: Project): Promise<Project> {
  const [next, isUpToDate] = await Promise.all([
    openProject(project.place.config),
    project.linter.isUpToDate().catch(() => false),
  ]);
  // No key waits for the release, so its config is simply read again.
  project.release.close();
  const keepsLinter = isUpToDate && JSON.stringify(next.place) === JSON.stringify(project.place);
  if (!keepsLinter) project.linter.close();
  return keepsLinter ? { ...next, linter: project.linter } : next;
}
