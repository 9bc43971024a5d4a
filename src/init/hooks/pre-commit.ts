import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parseData } from '../../system/data-files.ts';
import { setYaml } from '../edits/yaml.ts';
import { formatPathFrom } from '../../system/paths.ts';
import { formatCommandLine } from '../../system/shell.ts';
import { followScript } from '../../git-hooks/follow-script.ts';
import type { Hook, Installation } from './installation.ts';
import { planScriptFile } from './script-file.ts';
import {
  addEntry,
  addInstallType,
  createEntry,
  hidesMessageFile,
  listInstallTypes,
  runsEntriesAtEveryStage,
} from './pre-commit-config.ts';
import { PRE_COMMIT_MARK, USUAL_CONFIG } from '../../git-hooks/pre-commit/entries.ts';

/** Keeps the entries that name no stage from running a second time, on the message's file. */
function planDefaultStages(
  { plan }: Installation,
  file: string,
  config: unknown,
  installedTypes: string[],
): void {
  const running = [...new Set([...listInstallTypes(config), ...installedTypes])];
  if (running.includes('commit-msg') || !runsEntriesAtEveryStage(config)) return;
  // Before version 3.2, the framework's stages were `commit` and `push`, with no `pre-`.
  const { stdout } = spawnSync('pre-commit', ['--version'], { encoding: 'utf8', timeout: 10_000 });
  const isOld = / (?:[012]\.|3\.[01]\.)/.test(stdout ?? '');
  const stages = running.map((name) => (isOld ? name.replace(/^pre-/, '') : name));
  const edited = setYaml(plan.read(file) ?? '', ['default_stages'], [...stages, 'manual']);
  if (edited) plan.write(file, edited, 'keep the other entries to the stages that they run at now');
}

/** The git hook, and the hand-written one that the framework has displaced and still runs. */
function listHookFiles({ hooksFolder }: Installation, { name }: Hook): string[] {
  return [name, `${name}.legacy`].map((each) => join(hooksFolder, each));
}

/** Plans a hook's entry, and tells whether the config will hold it. */
function planEntry(installation: Installation, file: string, hook: Hook): boolean {
  const { root, plan } = installation;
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

function planInstall(
  installation: Installation,
  file: string,
  hooks: Hook[],
  installedTypes: string[],
): void {
  const { plan, findTool } = installation;
  const waiting = hooks.filter(({ name }) => !installedTypes.includes(name));
  if (waiting.length === 0) return;
  const words = [
    ...['pre-commit', 'install', ...(file === USUAL_CONFIG ? [] : ['--config', file])],
    ...waiting.flatMap(({ name }) => ['--hook-type', name]),
  ];
  const touches = waiting.flatMap((hook) => listHookFiles(installation, hook));
  if (findTool('pre-commit')) plan.tasks.push({ words, reason: 'install the hooks', touches });
  else
    plan.notes.push(
      `To turn the hooks on, install pre-commit and run: ${formatCommandLine(words)}`,
    );
}

/** Plans the entries in the framework's config, and to install the git hooks that are missing. */
export function installPreCommit(installation: Installation, configFile: string): void {
  const { root, installed, plan, hooks } = installation;
  const file = formatPathFrom(root, configFile);
  const before = plan.read(file) ?? '';
  const added = hooks.filter((hook) => planEntry(installation, file, hook));
  if (added.length === 0) return;
  const config = parseData(before, file);
  const installedTypes = [...installed.keys()].filter((name) =>
    installed.get(name)?.includes(PRE_COMMIT_MARK),
  );
  planDefaultStages(installation, file, config, installedTypes);
  planInstall(installation, file, added, installedTypes);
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
