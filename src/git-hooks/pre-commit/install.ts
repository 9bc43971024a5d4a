import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parseYaml } from '../../config/load/yaml.ts';
import { splitLines } from '../../edits/lines.ts';
import { setYaml } from '../../edits/yaml.ts';
import { formatPathFrom } from '../../system/paths.ts';
import { formatCommandLine } from '../../text/shell.ts';
import { followScript } from '../follow-script.ts';
import type { Hook, Installation } from '../hook-manager.ts';
import { planScriptFile } from '../install/script-file.ts';
import { OLD_LAUNCHER } from '../install/script.ts';
import {
  addEntry,
  addInstallType,
  createEntry,
  hidesMessageFile,
  listInstallTypes,
  runsEntriesAtEveryStage,
} from './edit-config.ts';
import { PRE_COMMIT_MARK, USUAL_CONFIG } from './entries.ts';

/** Keeps the entries that name no stage from running a second time, on the message's file. */
function planDefaultStages(
  { plan }: Installation,
  file: string,
  config: unknown,
  own: string[],
): void {
  const running = [...new Set([...listInstallTypes(config), ...own])];
  if (running.includes('commit-msg') || !runsEntriesAtEveryStage(config)) return;
  // Before version 3.2, the framework's stages were `commit` and `push`, with no `pre-`.
  const { stdout } = spawnSync('pre-commit', ['--version'], { encoding: 'utf8', timeout: 10_000 });
  const isOld = / (?:[012]\.|3\.[01]\.)/.test(stdout ?? '');
  const stages = running.map((name) => (isOld ? name.replace(/^pre-/, '') : name));
  const edited = setYaml(plan.read(file) ?? '', ['default_stages'], [...stages, 'manual']);
  if (edited) plan.write(file, edited, 'keep the other entries to the stages that they run at now');
}

/**
 * The git hook, and the hand-written one that the framework has displaced and still runs. Their texts
 * lack the line that the first release put there, since that and the entry would lint twice.
 */
function listScripts(
  { root, hooksFolder, plan }: Installation,
  { name }: Hook,
): { file: string; text: string; folder: string }[] {
  const ourLine = new RegExp(String.raw`^(.*) hook ${name} "\$[1@]"(?: \|\| exit \$\?)?\s*$`);
  const isOld = (launcher = ''): boolean =>
    launcher === 'cz-ink' || (OLD_LAUNCHER.test(launcher) && !launcher.startsWith('sh '));
  return [name, `${name}.legacy`].map((each) => {
    const file = join(hooksFolder, each);
    const lines = splitLines(plan.read(file) ?? '').filter(
      (line) => !isOld(ourLine.exec(line)?.[1]),
    );
    return { file, text: lines.join(''), folder: root };
  });
}

/** Plans a hook's entry, and tells whether the config will hold it. */
function planEntry(installation: Installation, file: string, hook: Hook): boolean {
  const { root, plan } = installation;
  // A hand-written hook that lints runs before any entry, so cz-ink's line belongs there.
  const linting = listScripts(installation, hook).find((script) =>
    followScript(script, root).some(({ command }) => ['commitlint', hook.name].includes(command)),
  );
  if (linting) {
    planScriptFile(installation, hook, linting.file);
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

function planInstall(installation: Installation, file: string, hooks: Hook[], own: string[]): void {
  const { plan, findTool } = installation;
  const tool = findTool('pre-commit');
  const working = hooks.filter(({ name }) => tool ?? own.includes(name));
  for (const script of working.flatMap((hook) => listScripts(installation, hook))) {
    plan.write(script.file, script.text, 'the config calls cz-ink now');
  }
  const waiting = hooks.filter(({ name }) => !own.includes(name));
  if (waiting.length === 0) return;
  const words = [
    ...['pre-commit', 'install', ...(file === USUAL_CONFIG ? [] : ['--config', file])],
    ...waiting.flatMap(({ name }) => ['--hook-type', name]),
  ];
  const touches = waiting
    .flatMap((hook) => listScripts(installation, hook))
    .map((script) => script.file);
  if (tool) plan.tasks.push({ words, reason: 'install the hooks', touches });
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
  const config = parseYaml(before, file);
  const own = [...installed.keys()].filter((name) =>
    installed.get(name)?.includes(PRE_COMMIT_MARK),
  );
  planDefaultStages(installation, file, config, own);
  planInstall(installation, file, added, own);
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
