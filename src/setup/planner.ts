import { planAlias } from './alias.ts';
import { planCommitScript } from './commit-script.ts';
import { planCommitizen } from './commitizen.ts';
import { planCommitlintConfig } from './commitlint-config.ts';
import type { Hook, HookManager } from './hooks/hook.ts';
import { husky4 } from './hooks/husky-4.ts';
import { activeHusky, idleHusky } from './hooks/husky.ts';
import { lefthook } from './hooks/lefthook.ts';
import { plainHooks } from './hooks/plain.ts';
import { simpleGitHooks } from './hooks/simple-git-hooks.ts';
import { findLauncher } from './launcher.ts';
import { planPackages } from './packages.ts';
import { Plan } from './plan.ts';
import type { Project } from './project.ts';

/** The parts that init adds only on request. */
export interface Extras {
  readonly prepareCommitMsg: boolean;
  readonly alias: boolean;
}

// A project that changed managers often keeps traces of the old one, so the surest signs lead.
const MANAGERS: readonly HookManager[] = [activeHusky, lefthook, simpleGitHooks, husky4, idleHusky];

/** Works out what a project lacks. Changes nothing. */
export function planSetup(project: Project, extras: Extras): Plan {
  const plan = new Plan(project.root);
  planCommitScript(project, plan);
  planCommitizen(project, plan);
  planPackages(project, plan, planCommitlintConfig(plan));

  const launcher = findLauncher(project);
  const hooks: Hook[] = [{ name: 'commit-msg', launcher }];
  if (extras.prepareCommitMsg) hooks.push({ name: 'prepare-commit-msg', launcher });
  const manager = MANAGERS.find((each) => each.isUsed(project, plan)) ?? plainHooks;
  manager.add(project, plan, hooks);

  if (extras.alias) planAlias(project, plan);
  return plan;
}
