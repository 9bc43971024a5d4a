import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UNKNOWN } from '../expand.ts';
import type { LintCall } from '../lint-call.ts';
import { formatRelativePath } from '../../init/disk.ts';
import type { Plan } from '../../init/plan.ts';
import type { Project } from '../../init/project.ts';
import { quoteWord } from '../../text/shell.ts';

/** A git hook that should call cz-ink. */
export interface Hook extends Pick<Project, 'root' | 'lintFolder' | 'lintCall'> {
  readonly name: 'commit-msg' | 'prepare-commit-msg';
  /** Gives the shell text that starts cz-ink from a folder. */
  readonly formatLauncher: (from: string) => string;
}

/** One way of keeping git hooks. */
export interface HookManager {
  isUsed(project: Project, plan: Plan): boolean;
  add(project: Project, plan: Plan, hooks: readonly Hook[]): void;
}

/** Where a hook's line goes. */
export interface LinePlace {
  /** The shell text for git's arguments, if the manager has its own. */
  readonly gitArguments?: string;
  /** The shell's working folder there, if that is not the root. */
  readonly from?: string;
  /** The call whose place the line takes. */
  readonly call?: LintCall;
}

/** The value for `--config`. In the call's own place, a variable in it still means the same. */
function formatConfig(
  { config, configText, folder }: LintCall,
  isInPlace: boolean,
): string | undefined {
  const keepsText = config === undefined || (isInPlace && /[$`~]/.test(configText ?? ''));
  if (keepsText) return configText?.replaceAll(UNKNOWN, '...');
  return quoteWord(formatRelativePath(folder, config));
}

/** The options that make cz-ink lint as the project does. prepare-commit-msg reads them from there. */
function formatLintOptions(hook: Hook, { from = hook.root, call }: LinePlace): string[] {
  const model = call ?? hook.lintCall;
  const folder = formatRelativePath(from, model?.folder ?? hook.lintFolder);
  const config = model && formatConfig(model, call?.isReplaceable === true);
  return [
    ...(folder === '.' ? [] : ['--cwd', quoteWord(folder)]),
    ...(config === undefined ? [] : ['--config', config]),
    ...(model?.strict ? ['--strict'] : []),
  ];
}

/** The shell command that calls cz-ink for a hook. */
export function formatHookLine(hook: Hook, place: LinePlace = {}): string {
  const lints = hook.name === 'commit-msg';
  const { from = hook.root, gitArguments = lints ? '"$1"' : '"$@"' } = place;
  const options = lints ? formatLintOptions(hook, place) : [];
  return [hook.formatLauncher(from), 'hook', hook.name, gitArguments, ...options]
    .filter(Boolean)
    .join(' ');
}

/** The text of each hook in the folder that git runs them from, by name. */
export function readInstalledHooks({ hooksFolder }: Project, plan: Plan): Map<string, string> {
  const isFolder = existsSync(hooksFolder) && statSync(hooksFolder).isDirectory();
  const names = isFolder ? readdirSync(hooksFolder).filter((name) => !name.includes('.')) : [];
  return new Map(names.map((name) => [name, plan.read(join(hooksFolder, name)) ?? '']));
}

/** Whether git would run the hooks of the manager whose scripts hold `mark`. */
export function isRunByGit(project: Project, plan: Plan, mark: string): boolean {
  if (!project.hasHooksPath) return true;
  return [...readInstalledHooks(project, plan).values()].some((text) => text.includes(mark));
}
