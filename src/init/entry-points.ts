// The ways to open the form that init sets up: the `commit` script, commitizen and `git cz`.
import { join } from 'node:path';
import { parseDataObject } from '../system/data-files.ts';
import { setData } from './edits/data.ts';
import { setJson } from './edits/json.ts';
import type { Plan } from './edits/plan.ts';
import { isOnPath } from '../system/package-managers.ts';
import { formatPathFrom } from '../system/paths.ts';
import { stringAt, valueAt } from '../system/value-at.ts';
import type { KeyPath } from '../system/value-at.ts';
import { planLauncher } from './launcher.ts';
import { locateInNodeModules, usesPackage } from './project.ts';
import type { InspectedProject } from './project.ts';

const COMMITIZEN = /(?:^|[\s/])(?:cz|git[- ]cz)(?:\s|$)/;
const OTHER_PROMPT = /^(?:npx )?(?:cz|git[- ]czg?|czg|cz-customizable|cz-cust|commit)$/;
const ADAPTER_IN_MANIFEST = ['config', 'commitizen', 'path'];
// git runs an alias from the root, but paths count from where the user stands. In a linked
// worktree it also sets GIT_DIR, which alone would make that subfolder the top of the tree.
const ALIAS_START =
  '!test -z "$GIT_DIR" || export GIT_WORK_TREE="$PWD"; cd "./$GIT_PREFIX" && GIT_PREFIX= ';

/** Plans the `commit` script. One that does more than start a prompt is left alone. */
export function planCommitScript(project: InspectedProject, plan: Plan): void {
  const text = plan.read(project.manifestFile);
  const script = stringAt(project.manifest, 'scripts', 'commit') ?? '';
  if (text === undefined || script.includes('cz-ink')) return;
  if (COMMITIZEN.test(script) && usesPackage(project, 'commitizen')) return;
  if (script === '' || OTHER_PROMPT.test(script)) {
    const newText = setJson(text, ['scripts', 'commit'], 'cz-ink');
    plan.write(project.manifestFile, newText, 'the commit script');
  } else {
    plan.notes.push(`The commit script stays "${script}". To open the form, have it run cz-ink.`);
  }
}

function planAdapter(project: InspectedProject, plan: Plan, name: string, keys: KeyPath): void {
  const text = plan.read(name) ?? '{}';
  const old = stringAt(parseDataObject(text, name), ...keys) ?? '';
  if (/(?:^|[\\/])cz-ink[\\/]?$/.test(old)) return;
  // A global commitizen finds an adapter only by its path from the repository's root.
  const keepsName = /^(?:@[^/]+\/)?[^/]+$/.test(old) && usesPackage(project, 'commitizen');
  const path = `./${formatPathFrom(project.root, locateInNodeModules(project, 'cz-ink'))}`;
  const adapter = keepsName || project.packageManager.plugAndPlay ? 'cz-ink' : path;
  const edited = setData(text, name, keys, adapter);
  if (!edited) plan.notes.push(`For commitizen, set "path" in ${name} to ${adapter}.`);
  else plan.write(name, edited, old ? `replace the adapter ${old}` : 'the commitizen adapter');
}

/** Plans to make cz-ink commitizen's adapter, in every file that names one. */
export function planCommitizen(project: InspectedProject, plan: Plan): void {
  const { root, packageFolder, manifest } = project;
  // Without a package, commitizen has nowhere to load the adapter from.
  if (!manifest) return;
  const locate = (name: string): string => formatPathFrom(root, join(packageFolder, name));
  const files = ['.czrc', '.cz.json'].map(locate).filter((name) => plan.read(name)?.trim());
  for (const name of files) planAdapter(project, plan, name, ['path']);
  if (files.length === 0 || valueAt(manifest, ...ADAPTER_IN_MANIFEST) !== undefined) {
    planAdapter(project, plan, locate('package.json'), ADAPTER_IN_MANIFEST);
  }
}

/** Adds `git cz` if it is wanted and the name is free. An alias that init wrote gets its script back. */
export function planAlias(project: InspectedProject, plan: Plan, isWanted: boolean): void {
  const { alias, root } = project;
  if (alias?.startsWith(ALIAS_START) && alias.endsWith('cz-ink.sh"'))
    planLauncher(project, plan, root, false);
  if (!isWanted || alias?.includes('cz-ink')) return;
  if (alias !== undefined) {
    plan.notes.push(`git cz stays an alias for "${alias}". Remove it to get cz-ink's.`);
  } else if (isOnPath('git-cz')) {
    plan.notes.push('No alias is added: git would run the git-cz on your PATH in its place.');
  } else {
    // After the alias's `cd`, a path from the root needs that folder in front.
    const launcher = planLauncher(project, plan, root, false);
    plan.alias = ALIAS_START + launcher.replace(/^(?:node|bun) (?!'?(?:\w:)?\/)/, '$&"$OLDPWD"/');
  }
}
