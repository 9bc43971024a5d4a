import { join } from 'node:path';
import { retryAsYaml } from '../config/load/yaml.ts';
import { parseJsonWithComments, stringAt, valueAt } from '../text/json.ts';
import type { KeyPath } from '../text/json.ts';
import { formatPath } from './disk.ts';
import { parseJsonObject, setJson } from './json.ts';
import type { Plan } from './plan.ts';
import type { Project } from './project.ts';
import { setYaml } from './yaml.ts';

const IN_MANIFEST = ['config', 'commitizen', 'path'];

/** Reads a file as the form does: a `.czrc` that is not JSON gets a second try as YAML. */
function parseSettings(text: string, name: string): { settings: unknown; isYaml: boolean } {
  try {
    parseJsonWithComments(text, name);
  } catch (failure) {
    if (!name.endsWith('.czrc')) throw failure;
    return { settings: retryAsYaml(text, name, failure), isYaml: true };
  }
  return { settings: parseJsonObject(text, name), isYaml: false };
}

function planAdapter(plan: Plan, name: string, keys: KeyPath): void {
  const text = plan.read(name) ?? '{}';
  const { settings, isYaml } = parseSettings(text, name);
  const adapter = stringAt(settings, ...keys);
  if (/(?:^|[\\/])cz-ink[\\/]?$/.test(adapter ?? '')) return;
  const edited = (isYaml ? setYaml : setJson)(text, keys, 'cz-ink');
  if (edited === undefined) plan.notes.push(`For commitizen, set "path" in ${name} to cz-ink.`);
  else
    plan.write(name, edited, adapter ? `replace the adapter ${adapter}` : 'the commitizen adapter');
}

/** Plans to make cz-ink the adapter, in every file that names one. */
export function planCommitizen({ root, packageFolder, manifest }: Project, plan: Plan): void {
  // Without a package, commitizen has nowhere to load the adapter from.
  if (!manifest) return;
  const locate = (name: string): string => formatPath(root, join(packageFolder, name));
  const files = ['.czrc', '.cz.json'].map(locate).filter((name) => plan.read(name)?.trim());
  for (const name of files) planAdapter(plan, name, ['path']);
  if (files.length === 0 || valueAt(manifest, ...IN_MANIFEST) !== undefined) {
    planAdapter(plan, locate('package.json'), IN_MANIFEST);
  }
}
