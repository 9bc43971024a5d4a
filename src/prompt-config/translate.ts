import { isRecord } from '../system/value-at.ts';
import { nearest } from '../text/nearest.ts';
import { getOption } from './dialect.ts';
import type { Source } from './dialect.ts';
import { common } from './dialects/common.ts';
import { czCommitlint } from './dialects/cz-commitlint.ts';
import { czConventionalChangelog } from './dialects/cz-conventional-changelog.ts';
import { czCustomizable } from './dialects/cz-customizable.ts';
import { czGit, PERSONAL_OPTIONS } from './dialects/cz-git.ts';
import { czInk } from './dialects/cz-ink.ts';
import { mergePrompts } from './merge.ts';
import type { Prompt } from './prompt.ts';

/** Any file may use any dialect. Where two options mean the same, the earlier dialect wins. */
const DIALECTS = [czInk, common, czGit, czCustomizable, czCommitlint, czConventionalChangelog];

/** Every option that has an effect. */
export const HONOURED_OPTIONS = [
  ...DIALECTS.flatMap(({ honoured }) => honoured),
  ...PERSONAL_OPTIONS,
];
/** Every option that is accepted but has no effect. */
export const IGNORED_OPTIONS = DIALECTS.flatMap(({ ignored }) => ignored);

const KNOWN_OPTIONS = [...HONOURED_OPTIONS, ...IGNORED_OPTIONS];

/** The option names directly under a prefix, such as `type` and `scope` for `messages.`. */
function listKnownKeys(prefix: string): string[] {
  const names = KNOWN_OPTIONS.filter((name) => name.startsWith(prefix));
  return [...new Set(names.map((name) => name.slice(prefix.length).replace(/\..*/, '')))];
}

function findUnknownKeys(config: Record<string, unknown>, prefix = ''): string[] {
  const known = listKnownKeys(prefix);
  return Object.entries(config).flatMap(([key, value]) => {
    if (known.includes(key)) {
      const group = `${prefix}${key}.`;
      return isRecord(value) && listKnownKeys(group).length > 0
        ? findUnknownKeys(value, group)
        : [];
    }
    // YAML reads `{openAIToken:secret}` as one key. To keep such a secret out of the warning, an
    // unusual key is shown only up to the end of its first word.
    const shown = /^[\w$-]{0,28}$/.test(key) ? key : (/^[a-z]{0,28}/i.exec(key)?.[0] ?? '');
    const [meant] = known.includes(shown) ? [shown] : nearest(shown, known);
    const hint = meant === undefined ? '' : ` Did you mean "${prefix}${meant}"?`;
    return [`"${prefix}${shown}${shown === key ? '' : '…'}" is not an option.${hint}`];
  });
}

function findMalformedGroups(config: Record<string, unknown>): string[] {
  return Object.keys(config)
    .filter((key) => listKnownKeys(`${key}.`).length > 0 && !isRecord(config[key] ?? {}))
    .map((key) => `"${key}" must be an object. It is left out.`);
}

function findMisplacedSecrets({ config, personal }: Source): string[] {
  return PERSONAL_OPTIONS.filter((name) => !personal && getOption(config, name)).map(
    (name) => `"${name}" counts only in your own ~/.czrc or ~/.config/.czrc. It is left out.`,
  );
}

/** Turns one file's settings into a `Prompt`. No warning quotes a value, as it could be secret. */
export function translate(source: Source): { prompt: Prompt; warnings: string[] } {
  const { config, file, kind } = source;
  if (!isRecord(config)) {
    return {
      prompt: {},
      warnings: [`${file}: the settings must be an object. They are left out.`],
    };
  }
  const problems = [
    ...(kind === 'own' ? findUnknownKeys(config) : []),
    ...findMalformedGroups(config),
    ...findMisplacedSecrets(source),
  ];
  const prompts = DIALECTS.map((dialect) =>
    dialect.translate(source, (problem) => problems.push(problem)),
  );
  return {
    prompt: mergePrompts(prompts),
    warnings: problems.map((problem) => `${file}: ${problem}`),
  };
}
