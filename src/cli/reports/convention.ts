import { CONVENTIONAL_FIELDS, FIELD } from '../../message/fields.ts';
import { section } from '../../text/section.ts';
import type { ConventionOrigin } from '../../commitlint/convention/convention.ts';
import { LEVEL } from '../../commitlint/verdict/verdict.ts';

/** What `cz-ink config --json` prints. */
export interface Summary extends ConventionOrigin {
  readonly types: readonly {
    readonly value: string;
    readonly description: string;
    readonly scopes: readonly string[];
    readonly scopeRequired: boolean;
    readonly customScopes: boolean;
  }[];
  readonly fields: readonly {
    readonly name: string;
    readonly required: boolean;
    readonly choices: readonly string[];
  }[];
  readonly header: { readonly shape: string; readonly example: string };
  readonly rules: Readonly<Record<string, unknown>>;
  /** The tool's name, with the version that is assumed if it is not installed, or why it cannot be asked. */
  readonly releaseTool?: string;
  /** How the commit-msg hook lints, where that is not the default. Paths count from the root. */
  readonly hook?: {
    readonly file: string;
    readonly folder: string;
    readonly config?: string;
    /** A value of `--config` that only running the hook would tell. */
    readonly unreadConfig?: string;
    readonly strict: boolean;
  };
}

const MAX_LISTED = 30;
const MAX_VALUE_LENGTH = 100;

function formatList(values: readonly string[]): string {
  const more = values.length - MAX_LISTED;
  return values.slice(0, MAX_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Merges the rows that have the same second cell, and joins their first cells with commas. */
function groupRows(rows: readonly (readonly [string, string])[]): [string, string][] {
  const groups = new Map<string, string[]>();
  for (const [name, value] of rows) groups.set(value, [...(groups.get(value) ?? []), name]);
  return [...groups].map(([value, names]) => [names.join(', '), value]);
}

function listScopeRows({ types, fields }: Summary): [string, string][] {
  if (!fields.some(({ name }) => name === FIELD.scope)) return [];
  const rows = groupRows(
    types.map(({ value, scopes, scopeRequired, customScopes }) => {
      const taken = [
        formatList(scopes),
        customScopes && (scopes.length > 0 ? 'or any other' : 'any'),
      ];
      return [
        value,
        (taken.filter(Boolean).join(', ') || 'none') + (scopeRequired ? ' (required)' : ''),
      ];
    }),
  );
  return rows.length === 1 ? rows.map(([, scopes]) => ['every type', scopes]) : rows;
}

function listRuleRows({ rules }: Summary): [string, string][] {
  return Object.entries(rules).flatMap(([name, rule]): [string, string][] => {
    const [level, when = 'always', value] = (Array.isArray(rule) ? rule : []) as [
      number?,
      string?,
      unknown?,
    ];
    const json = JSON.stringify(value) ?? '';
    const shown = json.length > MAX_VALUE_LENGTH ? `${json.slice(0, MAX_VALUE_LENGTH)}...` : json;
    return level
      ? [[name, `${level === LEVEL.error ? 'error  ' : 'warning'}  ${when} ${shown}`]]
      : [];
  });
}

function listHookRows({ hook }: Summary): [string, string][] {
  if (!hook) return [];
  const choices = [
    hook.folder !== '.' && `lints in ${hook.folder}`,
    hook.config && `names the config ${hook.config}`,
    hook.unreadConfig && `names the config ${hook.unreadConfig}, which cz-ink cannot work out`,
    hook.strict && 'is strict, so warnings refuse a message too',
  ].filter(Boolean);
  return choices.length > 0 ? [[hook.file, choices.join('; ')]] : [];
}

/** The convention for people to read. */
export function formatSummary(summary: Summary): string {
  const { types, fields, header, sources, conflicts, commitlint } = summary;
  const custom = fields.filter(({ name }) => !CONVENTIONAL_FIELDS.includes(name));
  return [
    `commitlint ${commitlint.version} (${commitlint.bundled ? 'bundled with cz-ink' : "the project's own"})`,
    section('Header', [[header.shape], [header.example]]),
    section(
      'Types',
      types.map(({ value, description }) => [value, description]),
    ),
    section('Scopes', listScopeRows(summary)),
    section(
      'Other fields',
      custom.map(({ name, required, choices }) => [
        name,
        `${formatList(choices) || 'typed'} (${required ? 'required' : 'optional'})`,
      ]),
    ),
    section('Rules', listRuleRows(summary)),
    section('The commit-msg hook', listHookRows(summary)),
    section('Releases', summary.releaseTool ? [[summary.releaseTool]] : []),
    section(
      'Sources',
      groupRows(sources.map(({ part, file }) => [part, file])).map(([parts, file]) => [
        file,
        parts,
      ]),
    ),
    section(
      'The prompt config offers what the linter refuses',
      conflicts.map((conflict) => [conflict]),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}
