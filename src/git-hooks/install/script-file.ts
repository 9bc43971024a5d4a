import { basename } from 'node:path';
import { OTHER_LANGUAGE } from '../follow-script.ts';
import { formatPath, isInside, resolveLinks } from '../../init/disk.ts';
import type { Plan } from '../../init/plan.ts';
import type { Project } from '../../init/project.ts';
import { formatHookLine } from './hook.ts';
import type { Hook } from './hook.ts';
import { addToScript, noteConflict } from './script.ts';

/** Why init must not edit a script, as the end of a sentence that starts with its name. */
function findObstacle(project: Project, path: string, text: string): string | undefined {
  const destination = resolveLinks(path);
  const homes = [project.root, project.gitFolder].map(resolveLinks);
  if (!homes.some((home) => isInside(home, destination))) {
    return 'lies outside this repository, where others may share it';
  }
  if (!basename(destination).startsWith(basename(path))) {
    return 'links to a script that other hooks may share';
  }
  return OTHER_LANGUAGE.test(text) ? 'is not a shell script' : undefined;
}

/** Plans a hook's line in a script file. One that git starts itself needs `#!` and the mode. */
export function planScriptFile(
  project: Project,
  plan: Plan,
  hook: Hook,
  { path, startedByGit }: { readonly path: string; readonly startedByGit: boolean },
): void {
  const name = formatPath(project.root, path);
  const text = plan.read(path) ?? '';
  const obstacle = findObstacle(project, path, text);
  if (obstacle) {
    if (new RegExp(String.raw`^[^#\n]*cz-ink.*\bhook\b.*(?<!-)${hook.name}`, 'm').test(text))
      return;
    plan.notes.push(
      `${name} ${obstacle}. Have it run this, and fail with it:\n${formatHookLine(hook)}`,
    );
    return;
  }
  const isNew = text.trim() === '';
  const result = isNew
    ? { text: `${startedByGit ? '#!/bin/sh\n' : ''}${formatHookLine(hook)}\n` }
    : addToScript({ file: path, text, folder: project.root }, hook);
  if ('offer' in result) return noteConflict(plan, name, hook, result);
  const reason = `the ${hook.name} hook`;
  plan.write(path, result.text, reason);
  if (startedByGit) {
    plan.makeExecutable(path, isNew ? reason : 'make it executable, so git will run all its lines');
  }
}
