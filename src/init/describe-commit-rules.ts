// Puts a project's commit rules into a few lines for a coding agent, such as
// "Type: required, one of `feat`, `fix`." and "Limits: the header has at most 100 characters."
import { ANY_TEXT } from '../commitlint/convention/convention.ts';
import type { Convention, FieldOptions } from '../commitlint/convention/convention.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import { FIELD } from '../message/fields.ts';
import { listFields, describeHeaderShape } from '../message/header-shape.ts';
import { getOwn } from '../system/get-own.ts';
import { listAt } from '../system/value-at.ts';

type RuleSettings = Readonly<Record<string, unknown>>;

const MAX_VALUES = 60;
const MAX_SCOPE_LINES = 5;

/** Rules that need no words: the lines on the header's fields cover them, or no ordinary message breaks them. */
const UNMENTIONED_RULES =
  /^(?:(?:type|scope)-(?:enum|empty)|type-case|subject-empty|header-(?:trim|breaking-change)|\w+-leading-blank)$/;

const formatCode = (text: string): string =>
  text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;

function formatValues(values: readonly unknown[]): string {
  const hiddenCount = values.length - MAX_VALUES;
  const list = values
    .slice(0, MAX_VALUES)
    .map((value) => formatCode(String(value).replace(/\s+/g, ' ')))
    .join(', ');
  return hiddenCount > 0
    ? `${list} and ${hiddenCount} more that \`cz-ink config --json\` lists`
    : list;
}

/** What a field takes, such as "optional, one of `api`, `ui`". */
function describeField(need: FieldOptions['need'], values: string[], takesOthers = false): string {
  if (need === 'forbidden') return 'none';
  if (values.length === 0) return need;
  return `${need}, ${takesOthers ? 'such as' : 'one of'} ${formatValues(values)}`;
}

/** A line for each header field but the scope, and the types that were found on the way. */
async function describeFields(
  linter: Linter,
  { style, fieldOptions }: Convention,
  rules: RuleSettings,
): Promise<{ lines: string[]; types: string[] }> {
  const lines: string[] = [];
  let types: string[] = [];
  for (const field of listFields(style.headerShape).filter((name) => name !== FIELD.scope)) {
    const options: FieldOptions = getOwn(fieldOptions, field) ?? { ...ANY_TEXT, need: 'required' };
    const { choices, custom, narrowed, need } = options;
    // A prompt's config may offer fewer values than the enum rule takes.
    const inEnum = listAt(rules, `${field}-enum`, 2).map(String);
    const enumValues = await linter.filterAccepted(field, inEnum, types[0] ?? '');
    const values = [...new Set([...choices.map(({ value }) => value), ...enumValues])];
    if (field === FIELD.type) types = values;
    // The header's shape already shows a required field that takes any text.
    if (values.length === 0 && need === 'required') continue;
    const label = field.charAt(0).toUpperCase() + field.slice(1);
    const takesOthers = custom || (narrowed && enumValues.length === 0);
    lines.push(`${label}: ${describeField(need, values, takesOthers)}.`);
  }
  return { lines, types };
}

/** One line for all the types that take the same scopes. */
async function describeScopes(
  linter: Linter,
  types: readonly string[],
  namedScopes: readonly string[],
): Promise<string[]> {
  const typesByText = new Map<string, string[]>();
  for (const type of types.length > 0 ? types : ['']) {
    const { choices, need, custom, narrowed } = await linter.scopes(type);
    // A prompt's config may offer fewer scopes than the linter takes.
    const otherScopes = narrowed ? await linter.filterAccepted(FIELD.scope, namedScopes, type) : [];
    const values = [...new Set([...choices.map(({ value }) => value), ...otherScopes])];
    const text = describeField(need, values, custom || narrowed);
    typesByText.set(text, [...(typesByText.get(text) ?? []), type]);
  }
  const lines = [...typesByText].map(([text, names]) =>
    typesByText.size > 1 ? `Scope for ${formatValues(names)}: ${text}.` : `Scope: ${text}.`,
  );
  return lines.length > MAX_SCOPE_LINES ? [lines.join(' ')] : lines;
}

/** A rule in words. It is empty for a limit that limits nothing, and undefined for a plugin's rule. */
function describeRule(
  name: string,
  [, when = 'always', value]: readonly unknown[],
): string | undefined {
  const [, part = '', kind = name] =
    /^(header|type|scope|subject|body|footer)-(.*)/.exec(name) ?? [];
  const choose = (always: string, never: string): string => (when === 'always' ? always : never);
  const values = [value].flat();
  const length = `${String(value)} characters`;
  switch (kind) {
    case 'max-length':
      return Number.isFinite(value) ? `the ${part} has at most ${length}` : '';
    case 'min-length':
      return Number(value) > 0 ? `the ${part} has at least ${length}` : '';
    case 'max-line-length':
      return Number.isFinite(value) ? `${part} lines have at most ${length}` : '';
    case 'case':
      return when !== 'always' && values.includes('sentence-case')
        ? `the ${part} does not start with a capital`
        : `the ${part} ${choose('is', 'is not')} in ${formatValues(values).replaceAll(', ', ' or ')}`;
    case 'full-stop':
      return `the ${part} ${choose('ends', 'does not end')} with ${formatValues([value ?? '.'])}`;
    case 'empty':
      return `the message ${choose('has no', 'has a')} ${part}`;
    case 'references-empty':
      return `the message ${choose('names no', 'names an')} issue`;
    case 'signed-off-by':
      return `the message ${choose('has', 'has no')} ${formatValues([value ?? 'Signed-off-by:'])} as its last line`;
    case 'trailer-exists':
      return `the message ${choose('has', 'has no')} ${formatValues(values)} as a trailer`;
    default:
      return undefined;
  }
}

/** The rules that refuse a message: a line for the limits, one for the style, and one for the plugins'. */
function describeRules(rules: RuleSettings): string[] {
  const limits: string[] = [];
  const style: string[] = [];
  const pluginRules: string[] = [];
  for (const name of Object.keys(rules)) {
    const setting = listAt(rules, name);
    if (setting[0] !== 2 || UNMENTIONED_RULES.test(name)) continue;
    const words = describeRule(name, setting);
    if (words === undefined) pluginRules.push(name);
    else if (words) (name.endsWith('-length') ? limits : style).push(words);
  }
  return [
    ...(limits.length > 0 ? [`Limits: ${limits.join('; ')}.`] : []),
    ...(style.length > 0 ? [`Style: ${style.join('; ')}.`] : []),
    ...(pluginRules.length > 0 ? [`Other rules: ${formatValues(pluginRules)}.`] : []),
  ];
}

/** The header's shape, what each of its fields takes, and the other rules, one line for each. */
export async function describeCommitRules(linter: Linter): Promise<string[]> {
  const { convention, namedScopes } = await linter.load();
  const { headerShape } = convention.style;
  const rules = await linter.rules();
  const { lines, types } = await describeFields(linter, convention, rules);
  const hasScope = listFields(headerShape).includes(FIELD.scope);
  return [
    `Header: ${formatCode(describeHeaderShape(headerShape))}, as in ${formatCode(convention.example)}.`,
    ...lines,
    ...(hasScope ? await describeScopes(linter, types, namedScopes) : []),
    ...describeRules(rules),
  ];
}
