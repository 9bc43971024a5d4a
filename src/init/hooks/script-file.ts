import { basename, join } from 'node:path';
import { resolveLinks } from '../edits/plan.ts';
import { formatPathFrom, isInside } from '../../system/paths.ts';
import { OTHER_LANGUAGE } from '../../git-hooks/shell.ts';
import type { Hook, Installation } from './installation.ts';
import { formatHookLine } from './hook-line.ts';
import { addToScript, noteConflict } from './script.ts';

/** Plans a hook's line in a script file. One that git starts itself needs `#!` and the mode. */
export function planScriptFile(
  { root, gitFolder, plan }: Installation,
  given: Hook,
  file: string,
  isStartedByGit = true,
): void {
  const name = formatPathFrom(root, file);
  const text = plan.read(file) ?? '';
  const destination = resolveLinks(file);
  const [inTree, inGit] = [root, gitFolder].map((home) =>
    isInside(resolveLinks(home), destination),
  );
  const hook = { ...given, isShared: Boolean(inTree && !inGit) };
  const obstacle = [
    !inTree && !inGit && 'lies outside this repository, where others may share it',
    !basename(destination).startsWith(basename(file)) &&
      'links to a script that other hooks may share',
    OTHER_LANGUAGE.test(text) && 'is not a shell script',
  ].find(Boolean);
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
    ? { text: `${isStartedByGit ? '#!/bin/sh\n' : ''}${formatHookLine(hook)}\n` }
    : addToScript({ file, text, folder: root }, hook);
  if ('offer' in result) return noteConflict(plan, name, hook, result.offer);
  const reason = `the ${hook.name} hook`;
  plan.write(file, result.text, reason);
  if (!isStartedByGit) return;
  plan.makeExecutable(file, isNew ? reason : 'make it executable, so git will run all its lines');
}

/** Plans the scripts in the folder that git runs hooks from. */
export function installScripts(installation: Installation): void {
  for (const hook of installation.hooks) {
    planScriptFile(installation, hook, join(installation.hooksFolder, hook.name));
  }
}
