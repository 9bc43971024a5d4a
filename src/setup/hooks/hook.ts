import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from '../plan.ts';
import type { Project } from '../project.ts';

/** A git hook that should call cz-ink. */
export interface Hook {
  readonly name: 'commit-msg' | 'prepare-commit-msg';
  /** The shell text that starts cz-ink from the repository's root. */
  readonly launcher: string;
}

/** One way of keeping git hooks. */
export interface HookManager {
  isUsed(project: Project, plan: Plan): boolean;
  add(project: Project, plan: Plan, hooks: readonly Hook[]): void;
}

/** The line of a shell script that calls cz-ink for a hook. */
export function formatHookLine({ name, launcher }: Hook): string {
  return `${launcher} hook ${name} ${name === 'commit-msg' ? '"$1"' : '"$@"'}`;
}

/** The text of each hook in the folder that git runs them from, by name. */
export function installedHooks({ hooksFolder }: Project, plan: Plan): Map<string, string> {
  const isFolder = existsSync(hooksFolder) && statSync(hooksFolder).isDirectory();
  const names = isFolder ? readdirSync(hooksFolder).filter((name) => !name.includes('.')) : [];
  return new Map(names.map((name) => [name, plan.read(join(hooksFolder, name)) ?? '']));
}

/** Whether git would run the hooks of the manager that signs them with `mark`. */
export function isReached(project: Project, plan: Plan, mark: string): boolean {
  if (!project.redirected) return true;
  return [...installedHooks(project, plan).values()].some((text) => text.includes(mark));
}
