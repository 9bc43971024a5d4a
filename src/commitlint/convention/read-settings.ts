import type { Prompt } from '../../prompt-config/prompt.ts';
import { readSetting } from '../verdict/configured-linter.ts';
import type { ConfiguredLinter } from '../verdict/configured-linter.ts';
import { CONVENTIONAL_FIELDS, FIELD } from '../../message/fields.ts';
import { isOptional, listFields } from '../../message/header-shape.ts';
import type { Style } from '../../message/style.ts';
import { readRuleLimit } from './configured-style.ts';
import type { Convention, FormOptions, Need } from './convention.ts';
import { FORM_OPTIONS } from './convention.ts';
import { findWordsInRuleValues, readEnum } from './probe/candidates.ts';
import { findPatternsInRuleValues } from './probe/find-patterns.ts';
import { selectRules } from './probe/trial.ts';

/** Whether the rules require, allow or forbid each field below the header. */
export function readNeeds(linter: ConfiguredLinter): Convention['needs'] {
  const need = (part: string): Need => {
    const setting = readSetting(linter, `${part}-empty`);
    return !setting?.blocks ? 'optional' : setting.always ? 'forbidden' : 'required';
  };
  const [footer, references] = [need('footer'), need('references')];
  return {
    body: need(FIELD.body),
    breaking: footer === 'forbidden' ? footer : 'optional',
    issues: footer === 'optional' && references === 'required' ? references : footer,
  };
}

/** The settings of the prompt config that only the form uses. */
export function pickFormOptions(prompt: Prompt): FormOptions {
  return Object.fromEntries(FORM_OPTIONS.map((name) => [name, prompt[name]]));
}

/** The greatest length that the rules allow each part of a message. */
export function readLimits(linter: ConfiguredLinter): Convention['limits'] {
  const parts = [FIELD.header, ...CONVENTIONAL_FIELDS, FIELD.body, 'footer'];
  return Object.fromEntries(
    parts.flatMap((part) => {
      const limit = readRuleLimit(linter, `${part}-max-length`);
      return limit ? [[part, limit] as const] : [];
    }),
  );
}

/** Whether a rule or the header's pattern could require a ticket, a sign-off or a field's only value. */
export function mayRequireText(linter: ConfiguredLinter, { headerShape, types }: Style): boolean {
  const rules = selectRules(linter, 'signed-off-by', 'trailer-exists', 'references-empty');
  const isUsual = (name: string): boolean =>
    name === FIELD.scope ? isOptional(headerShape, name) : CONVENTIONAL_FIELDS.includes(name);
  const hasTicketScope =
    linter.hasOwnPattern &&
    readSetting(linter, 'scope-empty')?.always === false &&
    /\\d|0-9/.test(linter.parser.pattern?.source ?? '');
  const mayHaveOneScope =
    readSetting(linter, 'scope-empty')?.always === false &&
    types.some((type) => readEnum(linter, FIELD.scope, type).length === 1);
  return (
    Object.keys(rules).length > 0 ||
    hasTicketScope ||
    mayHaveOneScope ||
    !listFields(headerShape).every(isUsual)
  );
}

/** The project keys in the config's patterns and lists: `(SHOP|OPS)-\d+` gives both of its keys. */
export function findConfiguredTicketKeys(linter: ConfiguredLinter): string[] {
  const patterns = [
    ...[linter.parser.pattern ?? []].flat(),
    ...linter.sourcePatterns,
    ...findPatternsInRuleValues(linter),
  ];
  const beforeNumber = /(?<![\\\w-])([A-Z][A-Z\d|]+)\)?\\?-[(?:]*(?:\\d|\[[01]-9)/g;
  const inPatterns = patterns.flatMap(({ source }) =>
    [...source.matchAll(beforeNumber)].flatMap(([, keys = '']) => keys.split('|')),
  );
  const words = [...findWordsInRuleValues(linter, '').words, ...linter.sourceWords];
  const listed = words.flatMap((word) => /^([A-Z][A-Z\d]+)-?$/.exec(word)?.[1] ?? []);
  return [...new Set([...inPatterns, ...listed])];
}
