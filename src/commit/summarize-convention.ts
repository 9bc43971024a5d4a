import { relative } from 'node:path';
import type { FieldOptions } from '../convention/convention.ts';
import type { Summary } from '../convention/summary.ts';
import { UNKNOWN } from '../hooks/expand.ts';
import { FIELD } from '../message/fields.ts';
import { isOptional, listFields, shapeInWords } from '../message/layout.ts';
import { own } from '../text/own.ts';
import type { ProjectLocation } from '../worker/protocol.ts';
import type { CommandContext } from './command-context.ts';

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
async function readConfiguredRules({ worker }: CommandContext): Promise<Summary['rules']> {
  const rules = await worker.ask('rules');
  for (const name of await worker.ask('strictRules')) {
    rules[name] = (rules[name] as unknown[]).with(0, 1);
  }
  return rules;
}

/** Asks the linter about every type's scopes, and gathers what `cz-ink config` reports. */
export async function summarizeConvention(command: CommandContext): Promise<Summary> {
  const { worker, place } = command;
  const { convention, sources, commitlint, conflicts, warnings } = await worker.ask('load');
  const { style, fieldOptions, example } = convention;
  const names = listFields(style.layout);
  const types = fieldOptions.type?.choices ?? [];
  const scopes: FieldOptions[] = [];
  // One at a time: each question has the linter's time limit to itself.
  for (const { value } of types.length > 0 ? types : [{ value: '' }]) {
    scopes.push(names.includes('scope') ? await worker.ask('scopes', value) : NO_SCOPE);
  }
  const refusedScopes = [...new Set(scopes.flatMap(({ refused = [] }) => refused))].map((scope) => {
    const refusing = types
      .filter((_, at) => scopes[at]?.refused?.includes(scope))
      .map(({ value }) => value);
    return `the scope "${scope}"${refusing.length < types.length ? ` for ${refusing.join(', ')}` : ''}`;
  });
  const isRequired = (name: string): boolean => {
    if (name === FIELD.scope) return scopes.every(({ need }) => need === 'required');
    const need = own(fieldOptions, name)?.need;
    return need ? need === 'required' : !isOptional(style.layout, name);
  };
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
          : listValues(own(fieldOptions, name)),
    })),
    header: { shape: shapeInWords(style.layout), example },
    rules: await readConfiguredRules(command),
    hook: summarizeHook(place),
    sources,
    conflicts: [...conflicts, ...refusedScopes],
    warnings,
    commitlint,
  };
}
