// Keeps the project's commit rules in AGENTS.md, where coding agents look for them.
import { detectLineEnd, insertLines, splitLines } from './edits/lines.ts';
import type { Plan } from './edits/plan.ts';
import type { Linter } from '../linter/linter.ts';
import { FIELD } from '../message/fields.ts';
import { listFields, shapeInWords } from '../message/header-shape.ts';
import { Failure } from '../text/failure.ts';
import { getOwn } from '../text/get-own.ts';
import { listAt } from '../text/json.ts';

const FILE = 'AGENTS.md';
const START = '<!-- cz-ink:start';
const END = '<!-- cz-ink:end -->';
const MOST_VALUES = 60;
const MOST_SCOPE_LINES = 5;

/** The rules that the lines on the header say all about, or that no ordinary message breaks. */
const SAID =
  /^(?:(?:type|scope)-(?:enum|empty)|type-case|subject-empty|header-(?:trim|breaking-change)|\w+-leading-blank)$/;

const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

function formatValues(values: readonly unknown[]): string {
  const more = values.length - MOST_VALUES;
  const shown = values
    .slice(0, MOST_VALUES)
    .map((value) => code(String(value).replace(/\s+/g, ' ')));
  return (
    shown.join(', ') + (more > 0 ? ` and ${more} more that \`cz-ink config --json\` lists` : '')
  );
}

/** One of commitlint's rules in words. Undefined for one that is not its own. */
function describeRule(name: string, isAlways: boolean, value: unknown): string | undefined {
  const [, part = '', kind = name] =
    /^(header|type|scope|subject|body|footer)-(.*)/.exec(name) ?? [];
  const values = [value].flat();
  const has = isAlways ? 'has' : 'has no';
  const isNoCapital = !isAlways && values.includes('sentence-case');
  const words: Record<string, string | false> = {
    'max-length': Number.isFinite(value) && `the ${part} has at most ${String(value)} characters`,
    'min-length': Number(value) > 0 && `the ${part} has at least ${String(value)} characters`,
    'max-line-length':
      Number.isFinite(value) && `${part} lines have at most ${String(value)} characters`,
    case: `the ${part} ${isNoCapital ? 'does not start with a capital' : `is ${isAlways ? '' : 'not '}in ${formatValues(values).replaceAll(', ', ' or ')}`}`,
    'full-stop': `the ${part} ${isAlways ? 'ends' : 'does not end'} with ${formatValues([value ?? '.'])}`,
    empty: `the message ${isAlways ? 'has no' : 'has a'} ${part}`,
    'references-empty': `the message ${isAlways ? 'names no' : 'names an'} issue`,
    'signed-off-by': `the message ${has} ${formatValues([value ?? 'Signed-off-by:'])} as its last line`,
    'trailer-exists': `the message ${has} ${formatValues(values)} as a trailer`,
  };
  const found = getOwn(words, kind);
  return found === false ? '' : found;
}

/** The rules that refuse a message, as two or three lines. */
function describeRules(rules: Readonly<Record<string, unknown>>): string[] {
  const refusing = Object.keys(rules)
    .filter((name) => listAt(rules, name)[0] === 2 && !SAID.test(name))
    .map((name) => {
      const [, when = 'always', value] = listAt(rules, name);
      return { name, words: describeRule(name, when === 'always', value) };
    });
  const join = (isLimit: boolean): string =>
    refusing
      .flatMap(({ name, words }) => (words && name.endsWith('-length') === isLimit ? words : []))
      .join('; ');
  const unknown = refusing.filter(({ words }) => words === undefined).map(({ name }) => name);
  return Object.entries({
    Limits: join(true),
    Style: join(false),
    'Other rules': formatValues(unknown),
  })
    .filter(([, text]) => text)
    .map(([label, text]) => `${label}: ${text}.`);
}

/** One line for all the types that take the same scopes. */
async function describeScopes(
  linter: Linter,
  types: readonly string[],
  named: readonly string[],
): Promise<string[]> {
  const groups = new Map<string, string[]>();
  for (const type of types.length > 0 ? types : ['']) {
    const { choices, need, custom, narrowed } = await linter.scopes(type);
    // A prompt's config may offer fewer scopes than the linter takes.
    const hidden = narrowed ? await linter.filterAccepted(FIELD.scope, named, type) : [];
    const listed = formatValues([...new Set([...choices.map(({ value }) => value), ...hidden])]);
    const values = listed && `, ${custom || narrowed ? 'such as' : 'one of'} ${listed}`;
    const text = need === 'forbidden' ? 'none' : need + values;
    groups.set(text, [...(groups.get(text) ?? []), type]);
  }
  const lines = [...groups].map(
    ([text, names]) => `Scope${groups.size > 1 ? ` for ${formatValues(names)}` : ''}: ${text}.`,
  );
  return lines.length > MOST_SCOPE_LINES ? [lines.join(' ')] : lines;
}

async function formatBlock(linter: Linter): Promise<string[]> {
  const { convention, namedScopes } = await linter.load();
  const { style, fieldOptions, example } = convention;
  const rules = await linter.rules();
  const lines = [`Header: ${code(shapeInWords(style.headerShape))}, as in ${code(example)}.`];
  let types: string[] = [];
  for (const field of listFields(style.headerShape)) {
    const {
      choices = [],
      custom = true,
      narrowed,
      need = 'required',
    } = getOwn(fieldOptions, field) ?? {};
    const inRule = await linter.filterAccepted(
      field,
      listAt(rules, `${field}-enum`, 2).map(String),
      types[0] ?? '',
    );
    const values = [...new Set([...choices.map(({ value }) => value), ...inRule])];
    const label = field.charAt(0).toUpperCase() + field.slice(1);
    if (field === FIELD.type) types = values;
    if (field === FIELD.scope || (values.length === 0 && need === 'required')) continue;
    const isOpen = custom || (narrowed && inRule.length === 0);
    const listed =
      values.length > 0 ? `, ${isOpen ? 'such as' : 'one of'} ${formatValues(values)}` : '';
    lines.push(`${label}: ${need === 'forbidden' ? 'none' : need + listed}.`);
  }
  if (listFields(style.headerShape).includes(FIELD.scope))
    lines.push(...(await describeScopes(linter, types, namedScopes)));
  // An agent may copy the example, so it is a real message only if the linter takes it.
  const sample = `${example}\n\nSay why the change is needed.`;
  const isValid = (await linter.lint(sample)).every(({ level }) => level < 2);
  return [
    `${START} (to update this block, run "cz-ink init --agents") -->`,
    '',
    '## Commit messages',
    '',
    ...[...lines, ...describeRules(rules)].map((line) => `- ${line}`),
    '- Never use `--no-verify`. If a hook refuses the commit, fix what it names and commit again.',
    '- Give the message on standard input, as below, so that the shell eats no backticks.',
    '',
    ...[
      '```sh',
      "git commit -F - <<'EOF'",
      ...(isValid ? sample : '<header>\n\n<body>').split('\n'),
      'EOF',
      '```',
    ],
    '',
    END,
  ];
}

/** Whether AGENTS.md has the block already. */
export function hasAgentsBlock(plan: Plan): boolean {
  return splitLines(plan.read(FILE) ?? '').some((line) => line.startsWith(START));
}

/** Plans to write the rules between the marks in AGENTS.md, or else at its end. */
export async function planAgentsBlock(plan: Plan, linter: Linter): Promise<void> {
  const text = plan.read(FILE) ?? '';
  const lines = splitLines(text);
  const start = lines.findIndex((line) => line.startsWith(START));
  const end = lines.findIndex((line, at) => at > start && line.startsWith(END));
  if (start >= 0 && end < 0) {
    throw new Failure(
      `${FILE} starts cz-ink's block at line ${start + 1}, and never ends it.\nAdd this line after the block: ${END}`,
    );
  }
  const block = await formatBlock(linter);
  const gap = lines.at(-1)?.trim() ? [''] : [];
  const edited =
    start < 0
      ? insertLines(text, lines.length, [...gap, ...block])
      : [
          ...lines.slice(0, start),
          block.join(detectLineEnd(text)),
          lines[end]?.slice(END.length),
          ...lines.slice(end + 1),
        ].join('');
  plan.write(FILE, edited, 'the commit rules, for coding agents');
}
