import { Plan } from './edits/plan.ts';
import { listInstalledScripts } from '../git-hooks/find-lint-call.ts';
import { followScript } from '../git-hooks/follow-script.ts';
import { installHooks } from './hooks/install-hooks.ts';
import type { Hook, Installation } from './hooks/installation.ts';
import { lacksExecutableBit } from '../git/hook-settings.ts';
import { formatPathFrom, isInside } from '../system/paths.ts';
import { isFailure } from '../system/failure.ts';
import { hasAgentsBlock, planAgentsBlock } from './agents-block.ts';
import { planCommitlintConfig } from './commitlint-config.ts';
import type { ConfigPlan } from './commitlint-config.ts';
import { planAlias, planCommitizen, planCommitScript } from './entry-points.ts';
import { findTool, planLauncher } from './launcher.ts';
import { planPackages } from './packages.ts';
import type { InspectedProject } from './project.ts';

/** The parts that init adds only on request. */
export interface Extras {
  readonly prepareCommitMsg: boolean;
  readonly alias: boolean;
  readonly autofix: boolean;
  readonly agents: boolean;
  /** Whether a new config follows the history, and not Conventional Commits. */
  readonly historyStyle: boolean;
}

function planHooks(project: InspectedProject, plan: Plan, extras: Extras): void {
  const {
    root,
    lintFolder,
    lintCall,
    managers: [manager],
  } = project;
  const common = {
    ...{ root, lintFolder, lintCall, isShared: true },
    planLauncher: (from: string, isShared: boolean) => planLauncher(project, plan, from, isShared),
  };
  const hooks: Hook[] = [{ ...common, name: 'commit-msg', autofix: extras.autofix }];
  // A prepare-commit-msg line that is there already needs its script and its git hook too.
  const name = 'prepare-commit-msg';
  const scripts = [...listInstalledScripts(project, name), ...(manager?.listScripts(name) ?? [])];
  const isThere = scripts
    .flatMap((script) => followScript(script, root))
    .some(({ command }) => command === name);
  if (extras.prepareCommitMsg || isThere) hooks.push({ ...common, name, autofix: false });
  const installation: Installation = {
    ...project,
    plan,
    hooks,
    findTool: (tool, from) => findTool(project, plan, tool, from),
  };
  if (manager) installHooks(installation, manager);
}

/** Where git ignores modes, as on Windows, a shared hook is executable only if the index says so. */
async function planExecutableBits(
  { root, gitFolder, ignoresModes }: InspectedProject,
  plan: Plan,
): Promise<void> {
  for (const path of ignoresModes ? plan.programs : []) {
    const name = formatPathFrom(root, path);
    if (isInside(gitFolder, path) || !(await lacksExecutableBit(root, name))) continue;
    const reason = "stage it as executable, or your teammates' git would skip it";
    plan.tasks.push({ words: ['git', 'add', '--chmod=+x', '--', name], reason });
  }
}

/** git runs the hooks of its config first, so commitlint there would refuse before the form opens. */
function noteConfiguredLinter(
  { root, lintCall, configuredHooks }: InspectedProject,
  plan: Plan,
): void {
  const hook = configuredHooks.find(({ file }) => file === lintCall?.files[0]);
  if (!hook || lintCall?.command !== 'commitlint') return;
  plan.notes.push(
    `${formatPathFrom(root, hook.file)} defines a hook that runs commitlint before cz-ink can repair ` +
      'the message. Remove its [hook] section from that file.',
  );
}

/** Works out what a project lacks. Changes nothing. */
export async function planSetup(
  project: InspectedProject,
  extras: Extras,
): Promise<{ plan: Plan } & Pick<ConfigPlan, 'fit'>> {
  const plan = new Plan(project.root);
  const { agents, prepareCommitMsg, alias, autofix, historyStyle } = extras;
  if (agents && hasAgentsBlock(plan) && !(prepareCommitMsg || alias || autofix || historyStyle)) {
    await planAgentsBlock(plan, project.openLinter(undefined));
    return { plan };
  }
  planCommitScript(project, plan);
  planCommitizen(project, plan);
  const { config, namesPreset, fit } = await planCommitlintConfig(project, plan, historyStyle);
  planPackages(project, plan, namesPreset);
  const willInstall = plan.tasks.length > 0;
  planHooks(project, plan, extras);
  await planExecutableBits(project, plan);
  noteConfiguredLinter(project, plan);
  planAlias(project, plan, alias);
  // A block that is there must not go stale over a new config.
  if (agents || (config && hasAgentsBlock(plan))) {
    await planAgentsBlock(plan, project.openLinter(config)).catch((error: unknown) => {
      // The config may need a package that this plan installs.
      if (!willInstall || !isFailure(error)) throw error;
      plan.notes.push(
        `AGENTS.md is not written yet: ${error.message}\nThen run init --agents again.`,
      );
    });
  }
  return { plan, fit };
}
