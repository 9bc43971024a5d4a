import { relative } from 'node:path';
import { openProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import type { FieldOptions } from '../../commitlint/convention/convention.ts';
import { UNKNOWN } from '../../git-hooks/expand.ts';
import { createChildLinter } from '../../commitlint/process/child-linter.ts';
import type { ProjectLocation } from '../../commitlint/load/project-location.ts';
import { FIELD } from '../../message/fields.ts';
import { isOptional, listFields, describeHeaderShape } from '../../message/header-shape.ts';
import { describeTool, readRelease } from '../../release/report.ts';
import { print, printJson } from '../../system/output.ts';
import { EXIT } from '../../system/failure.ts';
import { getOwn } from '../../system/get-own.ts';
import type { CommandLine } from '../options/parse.ts';
import { formatSummary } from '../reports/convention.ts';
import type { Summary } from '../reports/convention.ts';
import { printWarnings } from '../reports/verdict.ts';

const NO_SCOPE: FieldOptions = { choices: [], need: 'forbidden', custom: false };

const listValues = (options?: FieldOptions): string[] =>
  options?.choices.map(({ value }) => value) ?? [];

function summarizeHook({ root, hook }: ProjectLocation): Summary['hook'] {
  if (!hook) return undefined;
  const { files, folder, config, configText, strict } = hook;
  return {
    file: relative(root, files[0] ?? ''),
    folder: relative(root, folder) || '.',
    config: config && relative(root, config),
    unreadConfig: config ? undefined : configText?.replaceAll(UNKNOWN, '...'),
    strict,
  };
}

/** The rules at the levels that the config gives them, which strict mode has raised. */
async function readConfiguredRules({ linter }: Project): Promise<Summary['rules']> {
  const rules = await linter.rules();
  for (const name of (await linter.load()).strictRules) {
    rules[name] = (rules[name] as unknown[]).with(0, 1);
  }
  return rules;
}

/** Asks the linter about every type's scopes, and gathers what `cz-ink config` reports. */
async function summarizeConvention(project: Project): Promise<Summary> {
  const { linter, place } = project;
  const readingRelease = readRelease(project, []);
  const { convention, sources, commitlint, conflicts, warnings } = await linter.load();
  const { style, fieldOptions, example } = convention;
  const names = listFields(style.headerShape);
  const types = fieldOptions.type?.choices ?? [];
  const scopes: FieldOptions[] = [];
  // One at a time: each question has the linter's time limit to itself.
  for (const { value } of types.length > 0 ? types : [{ value: '' }]) {
    scopes.push(names.includes('scope') ? await linter.scopes(value) : NO_SCOPE);
  }
  const refusedScopes = [...new Set(scopes.flatMap(({ refused = [] }) => refused))].map((scope) => {
    const refusing = types
      .filter((_, at) => scopes[at]?.refused?.includes(scope))
      .map(({ value }) => value);
    return `the scope "${scope}"${refusing.length < types.length ? ` for ${refusing.join(', ')}` : ''}`;
  });
  const isRequired = (name: string): boolean => {
    if (name === FIELD.scope) return scopes.every(({ need }) => need === 'required');
    const need = getOwn(fieldOptions, name)?.need;
    return need ? need === 'required' : !isOptional(style.headerShape, name);
  };
  const release = await readingRelease;
  return {
    types: types.map(({ value, description = '' }, at) => ({
      value,
      description,
      scopes: listValues(scopes[at]),
      scopeRequired: scopes[at]?.need === 'required',
      customScopes: scopes[at]?.custom === true,
    })),
    fields: names.map((name) => ({
      name,
      required: isRequired(name),
      choices:
        name === FIELD.scope
          ? [...new Set(scopes.flatMap(listValues))]
          : listValues(getOwn(fieldOptions, name)),
    })),
    header: { shape: describeHeaderShape(style.headerShape), example },
    rules: await readConfiguredRules(project),
    hook: summarizeHook(place),
    releaseTool: describeTool(release) ?? release.problem,
    sources,
    conflicts: [...conflicts, ...refusedScopes],
    warnings,
    commitlint,
  };
}

/** `cz-ink config`: shows the convention as it was resolved. */
export async function runConfig({ json, config }: CommandLine<'config'>): Promise<number> {
  const project = await openProject(config, {}, createChildLinter({ startsNow: true }));
  printWarnings(await project.linter.load());
  const summary = await summarizeConvention(project);
  if (json) printJson(summary);
  else print(formatSummary(summary));
  return EXIT.done;
}
