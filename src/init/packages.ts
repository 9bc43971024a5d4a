import { join } from 'node:path';
import { setJson } from './edits/json.ts';
import type { Plan } from './edits/plan.ts';
import { findDeclaredRange, readMajorVersion, SECTIONS } from '../system/package-managers.ts';
import { stringAt } from '../system/value-at.ts';
import { packFolder } from './pack-folder.ts';
import { PRESET } from './commitlint-config.ts';
import { isInstalled, usesPackage } from './project.ts';
import type { InspectedProject } from './project.ts';

const NOT_A_REGISTRY = /^(?:(?:file|link|portal|workspace|https?|git[\w+]*):|\.{0,2}\/)/;

/** Plans to install cz-ink, and the preset that the project's own commitlint needs, if missing. */
export function planPackages(project: InspectedProject, plan: Plan, needsPreset: boolean): void {
  const { root, manifest, manifestFile, packageFolder, packageManager } = project;
  if (!manifest) return;
  const hasSelf = isInstalled(project, 'cz-ink');
  const lacksPreset =
    needsPreset && usesPackage(project, '@commitlint/cli') && !isInstalled(project, PRESET);
  if (hasSelf && !lacksPreset) return;

  const planDependency = (name: string, range: string): void => {
    const section = SECTIONS.find((each) => stringAt(manifest, each, name) !== undefined);
    const text = setJson(plan.read(manifestFile) ?? '{}', [section ?? SECTIONS[0], name], range);
    plan.write(manifestFile, text, `depend on ${name}`);
  };
  if (lacksPreset && findDeclaredRange(manifest, PRESET) === undefined) {
    const major = readMajorVersion(root, packageFolder, '@commitlint/cli');
    planDependency(PRESET, major === undefined ? 'latest' : `^${major}.0.0`);
  }
  // cz-ink is not published, so whatever a registry holds under its name is someone else's.
  const source = findDeclaredRange(manifest, 'cz-ink');
  if (!NOT_A_REGISTRY.test(source ?? '')) {
    if (hasSelf && source !== undefined) {
      plan.notes.push(`Your commitlint needs ${PRESET}. Run: ${packageManager.name} install`);
      return;
    }
    const { version, bytes } = packFolder(project.ownFolder);
    // Not .tgz, which the usual .gitignore of a Node project hides.
    const archive = `.cz-ink/cz-ink-${version}.tar.gz`;
    const reason = 'this copy of cz-ink, to commit with the project';
    plan.write(join(packageFolder, archive), bytes, reason);
    planDependency('cz-ink', `file:${archive}`);
  }
  const missing = [...(hasSelf ? [] : ['cz-ink']), ...(lacksPreset ? [PRESET] : [])];
  const lockfiles = packageManager.lockfiles.map((name) => join(packageManager.folder, name));
  plan.tasks.push({
    words: packageManager.install,
    folder: packageFolder,
    reason: `install ${missing.join(' and ')}`,
    touches: [manifestFile, ...lockfiles],
  });
}
