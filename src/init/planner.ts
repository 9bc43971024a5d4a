import { Plan } from './edits/plan.ts';
import { lacksExecutableBit } from '../git/hook-settings.ts';
import { formatPathFrom, isInside } from '../system/paths.ts';
import { isFailure } from '../system/failure.ts';
import { hasAgentsBlock, planAgentsBlock } from './agents-block.ts';
import { planCommitlintConfig } from './commitlint-config.ts';
import type { ConfigPlan } from './commitlint-config.ts';
import { planAlias, planCommitizen, planCommitScript } from './entry-points.ts';
import { planPackages } from './packages.ts';
import type { InspectedProject } from './project.ts';
import { planHooks } from './hooks/plan-hooks.ts';

/** The parts that init adds only on request. */
export interface Extras {
  readonly prepareCommitMsg: boolean;
  readonly alias: boolean;
  readonly autofix: boolean;
  readonly agents: boolean;
  /** Whether a new config follows the history, and not Conventional Commits. */
  readonly historyStyle: boolean;
}

/** Where git ignores modes, as on Windows, a shared hook is executable only if the index says so. */
async function planExecutableBits(project: InspectedProject, plan: Plan): Promise<void> {
  const { root, gitFolder, ignoresModes } = project;
  for (const path of ignoresModes ? plan.programs : []) {
    const name = formatPathFrom(root, path);
    if (isInside(gitFolder, path) || !(await lacksExecutableBit(root, name))) continue;
    const reason = "stage it as executable, or your teammates' git would skip it";
    plan.tasks.push({ words: ['git', 'add', '--chmod=+x', '--', name], reason });
  }
}

/** git runs the hooks of its config first, so commitlint there would refuse before the form opens. */
function noteConfiguredLinter(project: InspectedProject, plan: Plan): void {
  const { root, lintCall, configuredHooks } = project;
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
  planHooks(project, plan, { prepareCommitMsg, autofix });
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
