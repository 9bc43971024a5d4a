import { parseJson, setJson, stringAt, valueAt } from './json.ts';
import type { Plan } from './plan.ts';
import type { Project } from './project.ts';

const IN_MANIFEST = ['config', 'commitizen', 'path'];

/** Plans to make cz-ink the adapter, in every file that names one. */
export function planCommitizen(project: Project, plan: Plan): void {
  // Without a package, commitizen has nowhere to load the adapter from.
  if (!project.manifest) return;
  const places = ['.czrc', '.cz.json']
    .filter((name) => plan.read(name)?.trim())
    .map((name) => ({ name, keys: ['path'] }));
  if (places.length === 0 || valueAt(project.manifest, ...IN_MANIFEST) !== undefined) {
    places.push({ name: 'package.json', keys: IN_MANIFEST });
  }
  for (const { name, keys } of places) {
    const text = plan.read(name) ?? '{}';
    const adapter = stringAt(parseJson(text, name), ...keys);
    if (/(?:^|[\\/])cz-ink[\\/]?$/.test(adapter ?? '')) continue;
    const reason = adapter ? `replace the adapter ${adapter}` : 'the commitizen adapter';
    plan.write(name, setJson(text, keys, 'cz-ink'), reason);
  }
}
