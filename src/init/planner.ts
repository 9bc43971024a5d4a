import { dirname, join } from 'node:path';
import { findHuskyFolderInScripts } from '../git-hooks/husky/read.ts';
import { findLefthookConfig } from '../git-hooks/lefthook/read.ts';
import { findSimpleGitHooksConfig } from '../git-hooks/simple-git-hooks/read.ts';
import { planAlias, planAliasUpgrade } from './alias.ts';
import { planCommitScript } from './commit-script.ts';
import { planCommitizen } from './commitizen.ts';
import { planCommitlintConfig } from './commitlint-config.ts';
import { formatPath } from './disk.ts';
import type { Hook, HookManager } from '../git-hooks/install/hook.ts';
import { husky4 } from '../git-hooks/husky-4/install.ts';
import { activeHusky, idleHusky } from '../git-hooks/husky/install.ts';
import { lefthook } from '../git-hooks/lefthook/install.ts';
import { plainHooks } from '../git-hooks/install/plain.ts';
import { activePreCommit, idlePreCommit } from '../git-hooks/pre-commit/install.ts';
import { simpleGitHooks } from '../git-hooks/simple-git-hooks/install.ts';
import { formatLauncher } from './launcher.ts';
import { planPackages } from './packages.ts';
import { Plan } from './plan.ts';
import type { Project } from './project.ts';

/** The parts that init adds only on request. */
export interface Extras {
  readonly prepareCommitMsg: boolean;
  readonly alias: boolean;
}

// A project that changed managers often keeps traces of the old one, so the first that is
// in use wins, and those with the surest signs come first.
const MANAGERS: readonly HookManager[] = [
  activeHusky,
  activePreCommit,
  lefthook,
  simpleGitHooks,
  husky4,
  idleHusky,
  idlePreCommit,
];

/** Whether an earlier run added the prepare-commit-msg hook, whose line must stay up to date too. */
function hasPrepareHook(project: Project, plan: Plan): boolean {
  const { root, hooksFolder, packageFolder } = project;
  const folders = [
    hooksFolder,
    dirname(hooksFolder),
    findHuskyFolderInScripts(project),
    join(root, '.husky'),
  ];
  const files = [
    ...folders.map((folder) => folder && join(folder, 'prepare-commit-msg')),
    findLefthookConfig(root),
    findSimpleGitHooksConfig(packageFolder),
  ];
  return files.some(
    (file) => file && /^[^#\n]*cz-ink\S* hook prepare-commit-msg/m.test(plan.read(file) ?? ''),
  );
}

function listHooks(project: Project, plan: Plan, extras: Extras): Hook[] {
  const { root, lintFolder, lintCall } = project;
  const shared = {
    root,
    lintFolder,
    lintCall,
    formatLauncher: (from: string) => formatLauncher(project, from),
  };
  const withPrepare = extras.prepareCommitMsg || hasPrepareHook(project, plan);
  return [
    { name: 'commit-msg', ...shared },
    ...(withPrepare ? [{ name: 'prepare-commit-msg', ...shared } as const] : []),
  ];
}

/** git runs the hooks of its config first, so commitlint there would refuse before the form opens. */
function noteConfiguredLinter({ root, lintCall, configuredHooks }: Project, plan: Plan): void {
  const hook = configuredHooks.find(({ file }) => file === lintCall?.files[0]);
  if (!hook || lintCall?.command !== 'commitlint') return;
  plan.notes.push(
    `${formatPath(root, hook.file)} defines a hook that runs commitlint before cz-ink can repair ` +
      'the message. Remove its [hook] section from that file.',
  );
}

/** Works out what a project lacks. Changes nothing. */
export function planSetup(project: Project, extras: Extras): Plan {
  const plan = new Plan(project.root);
  planCommitScript(project, plan);
  planCommitizen(project, plan);
  planPackages(project, plan, planCommitlintConfig(project, plan));

  const manager = MANAGERS.find((each) => each.isUsed(project, plan)) ?? plainHooks;
  manager.add(project, plan, listHooks(project, plan, extras));
  noteConfiguredLinter(project, plan);

  planAliasUpgrade(project, plan);
  if (extras.alias) planAlias(project, plan);
  return plan;
}
