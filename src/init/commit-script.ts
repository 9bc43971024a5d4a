import { stringAt } from '../text/json.ts';
import { setJson } from './json.ts';
import type { Plan } from './plan.ts';
import { usesPackage } from './project.ts';
import type { Project } from './project.ts';

const COMMITIZEN = /(?:^|[\s/])(?:cz|git[- ]cz)(?:\s|$)/;
const OTHER_PROMPT = /^(?:npx )?(?:cz|git[- ]czg?|czg|cz-customizable|cz-cust|commit)$/;

/** Plans the `commit` script. One that does more than start a prompt is left alone. */
export function planCommitScript(project: Project, plan: Plan): void {
  const text = plan.read(project.manifestFile);
  if (text === undefined) return;
  const script = stringAt(project.manifest, 'scripts', 'commit') ?? '';
  if (script.includes('cz-ink')) return;
  if (COMMITIZEN.test(script) && usesPackage(project, 'commitizen')) return;
  if (script === '' || OTHER_PROMPT.test(script)) {
    plan.write(
      project.manifestFile,
      setJson(text, ['scripts', 'commit'], 'cz-ink'),
      'the commit script',
    );
  } else {
    plan.notes.push(`The commit script stays "${script}". To open the form, have it run cz-ink.`);
  }
}
