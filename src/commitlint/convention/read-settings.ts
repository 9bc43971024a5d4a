import { CONVENTIONAL_FIELDS, FIELD } from '../../message/fields.ts';
import { isOptional, listFields } from '../../message/header-shape.ts';
import type { Style } from '../../message/style.ts';
import { readSetting } from '../verdict/configured-linter.ts';
import type { ConfiguredLinter } from '../verdict/configured-linter.ts';
import type { LintContext } from '../verdict/context.ts';
import { readRuleLimit } from './configured-style.ts';
import { FORM_OPTIONS } from './convention.ts';
import type { Convention, Need } from './convention.ts';
import { findWordsInRuleValues, readEnum } from './probe/candidates.ts';
import { findPatternsInRuleValues } from './probe/find-patterns.ts';
import { selectRules } from './probe/trial.ts';
import { FOOTER_RULES } from './required-text/choose.ts';

/** Whether the rules require, allow or forbid each field below the header. */
function readNeeds(linter: ConfiguredLinter): Convention['needs'] {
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

/** The greatest length that the rules allow each part of a message. */
function readLimits(linter: ConfiguredLinter): Convention['limits'] {
  const limits: Record<string, number> = {};
  for (const part of [FIELD.header, ...CONVENTIONAL_FIELDS, FIELD.body, 'footer']) {
    const limit = readRuleLimit(linter, `${part}-max-length`);
    if (limit) limits[part] = limit;
  }
  return limits;
}

/** Whether a rule or the header's pattern could require a ticket, a sign-off or a field's only value. */
function mayRequireText(linter: ConfiguredLinter, { headerShape, types }: Style): boolean {
  const rules = selectRules(linter, ...FOOTER_RULES);
  const isUsual = (name: string): boolean =>
    name === FIELD.scope ? isOptional(headerShape, name) : CONVENTIONAL_FIELDS.includes(name);
  const wantsScope = readSetting(linter, 'scope-empty')?.always === false;
  const hasNumber = linter.hasOwnPattern && /\\d|0-9/.test(linter.parser.pattern?.source ?? '');
  const hasOneScope = (type: string): boolean => readEnum(linter, FIELD.scope, type).length === 1;
  return (
    Object.keys(rules).length > 0 ||
    (wantsScope && (hasNumber || types.some(hasOneScope))) ||
    !listFields(headerShape).every(isUsual)
  );
}

/** The project keys in the config's patterns and lists: `(SHOP|OPS)-\d+` gives both of its keys. */
function findConfiguredTicketKeys(linter: ConfiguredLinter): string[] {
  const patterns = [
    ...[linter.parser.pattern ?? []].flat(),
    ...linter.sourcePatterns,
    ...findPatternsInRuleValues(linter),
  ];
  const beforeNumber = /(?<![\\\w-])([A-Z][A-Z\d|]+)\)?\\?-[(?:]*(?:\\d|\[[01]-9)/g;
  const inPatterns = patterns.flatMap(({ source }) =>
    [...source.matchAll(beforeNumber)].flatMap(([, keys = '']) => keys.split('|')),
  );
  const words = [...findWordsInRuleValues(linter).words, ...linter.sourceWords];
  const listed = words.flatMap((word) => /^([A-Z][A-Z\d]+)-?$/.exec(word)?.[1] ?? []);
  return [...new Set([...inPatterns, ...listed])];
}

/** The parts of a convention that need no trial. */
export function readSettings({
  linter,
  prompt,
  style,
}: LintContext): Omit<Convention, 'style' | 'fieldOptions' | 'example'> {
  return {
    needs: readNeeds(linter),
    limits: readLimits(linter),
    formatted: prompt.format !== undefined,
    completion: prompt.completion ?? true,
    mayRequireText: mayRequireText(linter, style),
    ticketKeys: findConfiguredTicketKeys(linter),
    formOptions: Object.fromEntries(FORM_OPTIONS.map((name) => [name, prompt[name]])),
  };
}
