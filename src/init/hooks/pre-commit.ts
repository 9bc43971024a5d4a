import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parseData } from '../../system/data-files.ts';
import { setYaml } from '../edits/yaml.ts';
import { formatCommandLine } from '../../system/shell.ts';
import { followScript } from '../../git-hooks/follow-script.ts';
import type { Hook, Installation } from './installation.ts';
import { planScriptFile } from './script-file.ts';
import {
  addEntry,
  addInstallType,
  createEntry,
  hidesMessageFile,
  listImpliedStages,
} from './pre-commit-config.ts';
import { USUAL_CONFIG } from '../../git-hooks/pre-commit.ts';
import { findManagerProgram } from '../launcher.ts';

/** Keeps the entries that name no stage from running a second time, on the message's file. */
function planDefaultStages(installation: Installation, config: unknown): void {
  const { plan, installed, manager, configName: file } = installation;
  const installedTypes = [...installed.keys()].filter((name) => manager.isCalledFor(name));
  const impliedStages = listImpliedStages(config, installedTypes);
  if (!impliedStages || impliedStages.includes('commit-msg')) return;
  // Before version 3.2, the framework's stages were `commit` and `push`, with no `pre-`.
  const { stdout } = spawnSync('pre-commit', ['--version'], { encoding: 'utf8', timeout: 10_000 });
  const isOld = / (?:[012]\.|3\.[01]\.)/.test(stdout ?? '');
  const stages = impliedStages.map((name) => (isOld ? name.replace(/^pre-/, '') : name));
  const edited = setYaml(plan.read(file) ?? '', ['default_stages'], [...stages, 'manual']);
  if (edited) plan.write(file, edited, 'keep the other entries to the stages that they run at now');
}

/** The git hook, and the hand-written one that the framework has displaced and still runs. */
function listHookFiles({ hooksFolder }: Installation, { name }: Hook): string[] {
  return [name, `${name}.legacy`].map((each) => join(hooksFolder, each));
}

/** Plans a hook's entry, and tells whether the config will hold it. */
function planEntry(installation: Installation, hook: Hook): boolean {
  const { root, plan, configName: file } = installation;
  // A hand-written hook that lints runs before any entry, so cz-ink's line belongs there.
  const lintingFile = listHookFiles(installation, hook).find((path) =>
    followScript({ file: path, text: plan.read(path) ?? '', folder: root }, root).some(
      ({ command }) => command === 'commitlint' || command === hook.name,
    ),
  );
  if (lintingFile) {
    planScriptFile(installation, hook, lintingFile);
    return false;
  }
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

function planInstall(installation: Installation, hooks: Hook[]): void {
  const { plan, manager, configName: file } = installation;
  const missingHooks = hooks.filter(({ name }) => !manager.isCalledFor(name));
  if (missingHooks.length === 0) return;
  const words = [
    ...['pre-commit', 'install', ...(file === USUAL_CONFIG ? [] : ['--config', file])],
    ...missingHooks.flatMap(({ name }) => ['--hook-type', name]),
  ];
  const touches = missingHooks.flatMap((hook) => listHookFiles(installation, hook));
  const advice = `To turn the hooks on, install pre-commit and run: ${formatCommandLine(words)}`;
  if (!findManagerProgram(installation)) plan.notes.push(advice);
  else plan.tasks.push({ words, reason: 'install the hooks', touches });
}

/** Plans the entries in the framework's config, and to install the git hooks that are missing. */
export function installPreCommit(installation: Installation): void {
  const { plan, hooks, configName: file } = installation;
  const before = plan.read(file) ?? '';
  const addedHooks = hooks.filter((hook) => planEntry(installation, hook));
  if (addedHooks.length === 0) return;
  const config = parseData(before, file);
  planDefaultStages(installation, config);
  planInstall(installation, addedHooks);
  if (plan.read(file) !== before) {
    const command = formatCommandLine(['git', 'add', file]);
    plan.notes.push(
      `pre-commit refuses to run with unstaged changes in its config. Run: ${command}`,
    );
  }
  if (hidesMessageFile(config)) {
    plan.notes.push(
      `The top-level "files" or "exclude" in ${file} makes pre-commit skip cz-ink.\n` +
        'Change it to let .git/COMMIT_EDITMSG through.',
    );
  }
}
