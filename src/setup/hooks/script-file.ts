import { basename } from 'node:path';
import { isInside, nameFrom, resolveLinks } from '../disk.ts';
import type { Plan } from '../plan.ts';
import type { Project } from '../project.ts';
import { formatHookLine } from './hook.ts';
import type { Hook } from './hook.ts';
import { addToScript, callsHook, noteRival } from './script.ts';

const OTHER_LANGUAGE = /^#!(?!.*\b(?:ba|da|a|k|z)?sh\b)|\0/;

function obstacleTo(project: Project, path: string, text: string): string | undefined {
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
  const name = nameFrom(project.root, path);
  const text = plan.read(path) ?? '';
  const obstacle = obstacleTo(project, path, text);
  if (obstacle) {
    if (callsHook(text, hook)) return;
    plan.notes.push(
      `${name} ${obstacle}. Have it run this, and fail with it:\n${formatHookLine(hook)}`,
    );
    return;
  }
  const isNew = text.trim() === '';
  const script = isNew
    ? `${startedByGit ? '#!/bin/sh\n' : ''}${formatHookLine(hook)}\n`
    : addToScript(text, hook);
  if (script === undefined) return noteRival(plan, name, hook);
  const reason = `the ${hook.name} hook`;
  plan.write(path, script, reason);
  if (startedByGit) {
    plan.makeExecutable(path, isNew ? reason : 'make it executable, so git will run all its lines');
  }
}
