import type { Offer } from '../convention/convention.ts';
import { fieldsOf, isOptional, shapeInWords } from '../message/layout.ts';
import { parseSimpleOptions } from '../options/simple.ts';
import type { Project } from '../worker/client.ts';
import { say, sayJson } from '../runtime/output.ts';
import { EXIT } from '../text/failure.ts';
import { own } from '../text/own.ts';
import { describe } from '../convention/summary.ts';
import type { Summary } from '../convention/summary.ts';
import { tellWarnings } from '../commit/report.ts';
import { openWorkplace } from '../commit/command-context.ts';

const NO_SCOPE: Offer = { choices: [], need: 'forbidden', custom: false };

const valuesOf = (offer?: Offer): string[] => offer?.choices.map(({ value }) => value) ?? [];

async function summarize(project: Project): Promise<Summary> {
  const { convention, sources, commitlint, conflicts, warnings } = await project.ask('load');
  const { style, offers, example } = convention;
  const names = fieldsOf(style.layout);
  const types = offers.type?.choices ?? [];
  const scopes: Offer[] = [];
  // One at a time: each question has the linter's time limit to itself.
  for (const { value } of types.length > 0 ? types : [{ value: '' }]) {
    scopes.push(names.includes('scope') ? await project.ask('scopes', value) : NO_SCOPE);
  }
  const refusedScopes = [...new Set(scopes.flatMap(({ refused = [] }) => refused))].map((scope) => {
    const refusing = types
      .filter((_, at) => scopes[at]?.refused?.includes(scope))
      .map(({ value }) => value);
    return `the scope "${scope}"${refusing.length < types.length ? ` for ${refusing.join(', ')}` : ''}`;
  });
  const isRequired = (name: string): boolean => {
    if (name === 'scope') return scopes.every(({ need }) => need === 'required');
    const need = own(offers, name)?.need;
    return need ? need === 'required' : !isOptional(style.layout, name);
  };
  return {
    types: types.map(({ value, description = '' }, at) => ({
      value,
      description,
      scopes: valuesOf(scopes[at]),
      scopeRequired: scopes[at]?.need === 'required',
      customScopes: scopes[at]?.custom === true,
    })),
    fields: names.map((name) => ({
      name,
      required: isRequired(name),
      choices:
        name === 'scope' ? [...new Set(scopes.flatMap(valuesOf))] : valuesOf(own(offers, name)),
    })),
    header: { shape: shapeInWords(style.layout), example },
    rules: await project.ask('rules'),
    sources,
    conflicts: [...conflicts, ...refusedScopes],
    warnings,
    commitlint,
  };
}

/** `cz-ink config`: shows the convention as it was resolved. */
export async function run(args: readonly string[]): Promise<number> {
  const { has, config } = parseSimpleOptions('config', args, ['json']);
  const { project } = await openWorkplace(config);
  tellWarnings(await project.ask('load'));
  const summary = await summarize(project);
  if (has('json')) sayJson(summary);
  else say(describe(summary));
  return EXIT.done;
}
