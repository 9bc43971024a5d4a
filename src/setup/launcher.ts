import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { nameFrom } from './disk.ts';
import type { Plan } from './plan.ts';
import { declared, isInstalled, isOnPath } from './project.ts';
import type { Project } from './project.ts';

const quote = (word: string): string =>
  /^[\w@+./:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/**
 * The shell text that starts cz-ink and can download nothing. `fromRoot` is put before a path that
 * counts from the repository's root.
 */
export function findLauncher(project: Project, fromRoot = ''): string {
  const { root, manifest, manager, ownFolder } = project;
  if (manifest && manager.plugAndPlay) return fromRoot ? 'yarn run -T cz-ink' : 'yarn cz-ink';
  if (manifest) {
    // A folder that was copied or linked in by hand has no entry in .bin.
    const isUnlisted =
      isInstalled(project, 'cz-ink') && !existsSync(join(root, 'node_modules/.bin/cz-ink'));
    return isUnlisted
      ? `node ${fromRoot}node_modules/cz-ink/dist/cz-ink.cjs`
      : `${fromRoot}node_modules/.bin/cz-ink`;
  }
  if (isOnPath(project, 'cz-ink')) return 'cz-ink';
  const program = join(ownFolder, 'dist', 'cz-ink.cjs');
  const name = nameFrom(root, program);
  return `node ${join(name) === program ? '' : fromRoot}${quote(name)}`;
}

/** The words that start a hook manager once the plan's packages are in; undefined if none do. */
export function findToolCommand(project: Project, plan: Plan, name: string): string[] | undefined {
  const installs = plan.tasks.some(({ words }) => words === project.manager.install);
  const coming = installs && declared(project, name) !== undefined;
  const local = join('node_modules', '.bin', name);
  if (project.manager.plugAndPlay && (coming || isInstalled(project, name))) return ['yarn', name];
  if (coming || existsSync(join(project.root, local))) return [local];
  return isOnPath(project, name) ? [name] : undefined;
}
