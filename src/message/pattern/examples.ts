import type { AST } from '@eslint-community/regexpp';
import { matchesWhole } from '../../text/regexp.ts';
import type { Pattern } from '../../text/regexp.ts';
import { findIntendedChoice } from '../../text/typos.ts';
import { parsePattern, readLiteral } from './syntax.ts';

const ALPHABETS = ['abc', 'ABC', '123', '🦕', '✨', '中', '-', '#', '_', '.', ' '];
const MAX_CHOICES = 300;
const MAX_EXAMPLE_LENGTH = 200;

/** A text that a pattern matches, where one can be made. */
export function makeExample(pattern: Pattern): string | undefined {
  const write = (element: AST.Element | AST.Pattern, turn = 0): string => {
    if (element.type === 'Assertion' || element.type === 'Backreference') return '';
    if ('alternatives' in element)
      return element.alternatives[0]?.elements.map((each) => write(each)).join('') ?? '';
    if (element.type === 'Quantifier') {
      const { min, max, element: inner } = element;
      const varies = !('alternatives' in inner) && readLiteral(inner) === undefined;
      const length = Math.min(varies ? Math.max(min, Math.min(max, 3)) : min, MAX_EXAMPLE_LENGTH);
      return Array.from({ length }, (_, index) => write(inner, index))
        .join('')
        .slice(0, MAX_EXAMPLE_LENGTH);
    }
    const fits = (letter: string): boolean =>
      matchesWhole({ ...pattern, source: element.raw }, letter);
    const letters = ALPHABETS.map((each) => [...each].filter(fits)).find((each) => each.length > 0);
    return readLiteral(element) ?? letters?.[turn % letters.length] ?? takeFirstMember(element);
  };
  const tree = parsePattern(pattern);
  const example = tree && write(tree);
  return example && matchesWhole(pattern, example) ? example : undefined;
}

function takeFirstMember(element: AST.Element): string {
  const member = element.type === 'CharacterClass' ? element.elements[0] : undefined;
  const character = member?.type === 'CharacterClassRange' ? member.min : member;
  return character?.type === 'Character' ? String.fromCodePoint(character.value) : '';
}

/** Every text that a node matches. It is undefined where they cannot be listed. */
function expand(node: AST.Element | AST.Alternative): string[] | undefined {
  if (node.type === 'Assertion') return [''];
  if (node.type === 'Alternative') {
    let words = [''];
    for (const element of node.elements) {
      const endings = expand(element);
      if (!endings || words.length * endings.length > MAX_CHOICES) return undefined;
      words = words.flatMap((word) => endings.map((ending) => word + ending));
    }
    return words;
  }
  if ('alternatives' in node) {
    const lists = node.alternatives.map(expand);
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }
  if (node.type === 'Quantifier') {
    const inner = node.max === 1 ? expand(node.element) : undefined;
    return inner && node.min === 0 ? ['', ...inner] : inner;
  }
  const literal = readLiteral(node);
  if (literal !== undefined) return [literal];
  if (node.type !== 'CharacterClass' || node.negate) return undefined;
  const isPlain = node.elements.every(({ type }) => type === 'Character');
  return isPlain ? node.elements.flatMap((member) => readLiteral(member) ?? []) : undefined;
}

/** The alternatives of a pattern, with those inside a group that makes up a whole alternative. */
function listAlternatives(pattern: Pattern): AST.Alternative[] {
  const open = (alternative: AST.Alternative): AST.Alternative[] => {
    const [only, ...rest] = alternative.elements.filter(({ type }) => type !== 'Assertion');
    return only && rest.length === 0 && 'alternatives' in only
      ? only.alternatives.flatMap(open)
      : [alternative];
  };
  return parsePattern(pattern)?.alternatives.flatMap(open) ?? [];
}

/** The fixed values that a pattern lists. `SHOP-\d+|NO-TICKET` gives `NO-TICKET`. */
export function listMatches(pattern: Pattern): string[] {
  const words = listAlternatives(pattern).flatMap((each) => expand(each) ?? []);
  return [...new Set(words)].filter(Boolean).slice(0, MAX_CHOICES);
}

/** An example of each free form in a pattern. `SHOP-\d+|NO-TICKET` gives `SHOP-123`. */
export function listExamples(pattern: Pattern): string[] {
  return listAlternatives(pattern)
    .filter((each) => !expand(each))
    .flatMap(({ raw }) => makeExample({ ...pattern, source: raw }) ?? []);
}

/** The value of a pattern that a text stands for: itself, or itself in another case or with `#`. */
export function fitToPattern(text: string, pattern: Pattern): string | undefined {
  const spellings = [
    text,
    text.toUpperCase(),
    text.toLowerCase(),
    `#${text}`,
    text.replace(/^#/, ''),
  ];
  return (
    spellings.find((each) => matchesWhole(pattern, each)) ??
    findIntendedChoice(text, listMatches(pattern))
  );
}
