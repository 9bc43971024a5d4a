import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { followScript } from '../follow-script.ts';
import { findPreCommitConfig, PRE_COMMIT_MARK } from './read.ts';
import { parseYaml } from '../../config/load/yaml.ts';
import { formatPath } from '../../init/disk.ts';
import { OLD_LAUNCHER } from '../../init/launcher.ts';
import { splitLines } from '../../init/lines.ts';
import type { Plan } from '../../init/plan.ts';
import { isOnPath } from '../../init/project.ts';
import type { Project } from '../../init/project.ts';
import { setYaml } from '../../init/yaml.ts';
import { readInstalledHooks } from '../install/hook.ts';
import type { Hook, HookManager } from '../install/hook.ts';
import {
  addEntry,
  addInstallType,
  createEntry,
  hidesMessageFile,
  listInstallTypes,
  runsEntriesAtEveryStage,
} from './edit-config.ts';
import { planScriptFile } from '../install/script-file.ts';
import { quoteWord } from '../../text/shell.ts';

const USUAL_CONFIG = '.pre-commit-config.yaml';

const hasConfig = (project: Project): boolean =>
  !project.hasHooksPath && existsSync(findPreCommitConfig(project));

function listOwnHooks(project: Project, plan: Plan): string[] {
  return [...readInstalledHooks(project, plan)]
    .filter(([, text]) => text.includes(PRE_COMMIT_MARK))
    .map(([name]) => name);
}

/** Before version 3.2, the framework's stages were `commit` and `push`, with no `pre-`. */
function knowsHookNamesAsStages(): boolean {
  const { stdout } = spawnSync('pre-commit', ['--version'], { encoding: 'utf8', timeout: 10_000 });
  return !/ (?:[012]\.|3\.[01]\.)/.test(stdout ?? '');
}

/** Keeps the entries that name no stage from running a second time, on the message's file. */
function planDefaultStages(project: Project, plan: Plan, file: string, config: unknown): void {
  const running = [...new Set([...listInstallTypes(config), ...listOwnHooks(project, plan)])];
  if (running.includes('commit-msg') || !runsEntriesAtEveryStage(config)) return;
  const stages = knowsHookNamesAsStages()
    ? running
    : running.map((name) => name.replace(/^pre-/, ''));
  const edited = setYaml(plan.read(file) ?? '', ['default_stages'], [...stages, 'manual']);
  if (edited) plan.write(file, edited, 'keep the other entries to the stages that they run at now');
}

/** The git hook and the hand-written one that the framework has displaced, and still runs. */
const listScriptFiles = ({ hooksFolder }: Project, { name }: Hook): string[] =>
  [name, `${name}.legacy`].map((each) => join(hooksFolder, each));

function isLineOfOldVersion(line: string, { name }: Hook): boolean {
  const launcher = new RegExp(String.raw`^(.*) hook ${name} "\$[1@]"(?: \|\| exit \$\?)?\s*$`).exec(
    line,
  )?.[1];
  return launcher !== undefined && (OLD_LAUNCHER.test(launcher) || launcher === 'cz-ink');
}

/** Version 0.1.0 put its line into git's own hook. With the entry, that would lint twice. */
function planOldLineRemoval(project: Project, plan: Plan, hook: Hook): void {
  for (const path of listScriptFiles(project, hook)) {
    const text = plan.read(path);
    const rest = splitLines(text ?? '')
      .filter((line) => !isLineOfOldVersion(line, hook))
      .join('');
    if (text !== undefined) plan.write(path, rest, 'the config calls cz-ink now');
  }
}

/** A hand-written hook that lints. It runs before any entry, so cz-ink's line belongs there. */
function findLintingScript(project: Project, plan: Plan, hook: Hook): string | undefined {
  return listScriptFiles(project, hook).find((file) => {
    const lines = splitLines(plan.read(file) ?? '').filter(
      (line) => !isLineOfOldVersion(line, hook),
    );
    const calls = followScript({ file, text: lines.join(''), folder: project.root }, project.root);
    return calls.some(({ command }) => command === 'commitlint' || command === hook.name);
  });
}

/** Plans a hook's entry, and tells whether the config will hold it. */
function planEntry(plan: Plan, file: string, hook: Hook): boolean {
  const withEntry = addEntry(plan.read(file) ?? '', file, hook);
  const edited = withEntry && addInstallType(withEntry, file, hook.name);
  if (edited) plan.write(file, edited, `the ${hook.name} hook, for teammates too`);
  else {
    plan.notes.push(
      `init cannot safely edit ${file}. Add ${hook.name} to its default_install_hook_types,\n` +
        `and this to the hooks of a local repo:\n- ${JSON.stringify(createEntry(hook))}`,
    );
  }
  return Boolean(edited);
}

function planInstall(project: Project, plan: Plan, file: string, hooks: readonly Hook[]): void {
  const installed = listOwnHooks(project, plan);
  const waiting = hooks.filter(({ name }) => !installed.includes(name));
  const canInstall = isOnPath(project, 'pre-commit');
  for (const hook of hooks) {
    if (canInstall || !waiting.includes(hook)) planOldLineRemoval(project, plan, hook);
  }
  if (waiting.length === 0) return;
  const words = [
    ...['pre-commit', 'install', ...(file === USUAL_CONFIG ? [] : ['--config', file])],
    ...waiting.flatMap(({ name }) => ['--hook-type', name]),
  ];
  const touches = waiting.flatMap((hook) => listScriptFiles(project, hook));
  if (canInstall) plan.tasks.push({ words, reason: 'install the hooks', touches });
  else
    plan.notes.push(
      `To turn the hooks on, install pre-commit and run: ${words.map(quoteWord).join(' ')}`,
    );
}

const add: HookManager['add'] = (project, plan, hooks) => {
  const file = formatPath(project.root, findPreCommitConfig(project));
  const before = plan.read(file) ?? '';
  const inConfig = hooks.filter((hook) => {
    const path = findLintingScript(project, plan, hook);
    if (path) planScriptFile(project, plan, hook, { path, startedByGit: true });
    return !path;
  });
  const added = inConfig.filter((hook) => planEntry(plan, file, hook));
  if (added.length === 0) return;
  const config = parseYaml(before, file);
  planDefaultStages(project, plan, file, config);
  planInstall(project, plan, file, added);
  if (plan.read(file) !== before) {
    plan.notes.push(
      `pre-commit refuses to run with unstaged changes in its config. Run: git add ${quoteWord(file)}`,
    );
  }
  if (hidesMessageFile(config)) {
    plan.notes.push(
      `The top-level "files" or "exclude" in ${file} makes pre-commit skip cz-ink.\n` +
        'Change it to let .git/COMMIT_EDITMSG through.',
    );
  }
};

/** The pre-commit framework, where it has installed hooks and no other manager has commit-msg. */
export const activePreCommit: HookManager = {
  isUsed(project, plan) {
    const own = listOwnHooks(project, plan);
    const isTaken =
      readInstalledHooks(project, plan).has('commit-msg') && !own.includes('commit-msg');
    return hasConfig(project) && own.length > 0 && !isTaken;
  },
  add,
};

/** The pre-commit framework, where only its config shows it to be in use. */
export const idlePreCommit: HookManager = { isUsed: hasConfig, add };
