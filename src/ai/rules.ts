import type { Convention } from '../commitlint/convention/convention.ts';
import { describeHeaderShape } from '../message/header-shape.ts';

const MAX_LISTED = 100;
const MAX_RULE_LENGTH = 600;

/** A convention in words, for a model. `rules` are commitlint's, as JSON. */
export function describeRules(
  { style, example, fieldOptions }: Convention,
  scopes: readonly string[],
  rules: Readonly<Record<string, unknown>>,
): string {
  const choices = Object.entries(fieldOptions)
    .filter(([, options]) => options.choices.length > 0)
    .map(([field, options]) => {
      const listed = options.choices
        .slice(0, MAX_LISTED)
        .map(({ value, description }) => (description ? `${value} (${description})` : value));
      return `The ${field} is one of: ${listed.join(', ')}.`;
    });
  const active = Object.entries(rules)
    .filter(([, rule]) => Array.isArray(rule) && Number(rule[0]) > 0)
    .map(([name, rule]) => `${name}: ${JSON.stringify(rule).slice(0, MAX_RULE_LENGTH)}`);
  return [
    `The header has the shape "${describeHeaderShape(style.headerShape)}", as in "${example}".`,
    ...choices,
    ...(scopes.length > 0 ? [`Known scopes: ${scopes.slice(0, MAX_LISTED).join(', ')}.`] : []),
    "commitlint's rules, each as [level, condition, value]:",
    ...active,
  ].join('\n');
}
