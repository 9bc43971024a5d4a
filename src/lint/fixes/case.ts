import { FIELD } from '../../message/fields.ts';
import type { Fixer } from './fixer.ts';

const capitalize = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());
const lowerCase = (word: string): string => word.toLowerCase();

/** The value in each case that a rule can ask for. */
export const fixCase: Fixer = ({ value, field }) => {
  const words = value
    .split(/[\s_-]+|(?<=[a-z])(?=[A-Z])/)
    .filter(Boolean)
    .map(lowerCase);
  const pascal = words.map(capitalize).join('');
  const prose = [
    // `API docs` is better served by `api docs` than by `aPI docs`.
    /\s/.test(value) || field === FIELD.subject
      ? value.replace(/^\s*\S+/, lowerCase)
      : lowerCase(value),
    capitalize(value),
    lowerCase(value),
    capitalize(lowerCase(value)),
  ];
  if (/^[A-Z]\S*[a-z]\S*[A-Z]/.test(value)) prose.unshift(value.replace(/^./, lowerCase));
  // All in capitals, it is lower-cased whole.
  if (value === value.toUpperCase()) prose.unshift(lowerCase(value));
  if (value.includes('\n')) return [...prose, value.toUpperCase()];
  return [
    ...prose,
    value.toUpperCase(),
    words.map(capitalize).join(' '),
    words.join('-'),
    words.join('_'),
    pascal.replace(/^./u, lowerCase),
    pascal,
  ];
};
