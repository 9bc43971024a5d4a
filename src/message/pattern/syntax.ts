import { RegExpParser } from '@eslint-community/regexpp';
import type { AST } from '@eslint-community/regexpp';
import type { Pattern } from '../../text/regexp.ts';

/** A pattern's syntax tree; undefined where it has syntax that the parser does not know. */
export function parsePattern({ source, flags }: Pattern): AST.Pattern | undefined {
  try {
    return new RegExpParser().parsePattern(source, 0, source.length, {
      unicode: flags.includes('u'),
      unicodeSets: flags.includes('v'),
    });
  } catch {
    return undefined;
  }
}

/** The one character that an element stands for, taking `\s` for a space. */
export function readLiteral(element: AST.Node): string | undefined {
  if (element.type === 'Character') return String.fromCodePoint(element.value);
  if (element.type === 'CharacterSet') {
    return element.kind === 'space' && !element.negate ? ' ' : undefined;
  }
  if (element.type !== 'CharacterClass' || element.negate) return undefined;
  const members = element.elements.map((member) =>
    member.type === 'Character' || member.type === 'CharacterSet' ? readLiteral(member) : undefined,
  );
  // `[:：]` is a separator with two spellings; `[abc]` and `[✨⚡]` are choices.
  const separators = members.every((member) => member && /^[\s!-/:-@[-`{-~：（）]$/.test(member));
  return members.length === 1 || separators ? members[0] : undefined;
}

/** The capturing groups at and inside a node, in the order of their numbers. */
export function listCapturingGroups(node: AST.Element | AST.Pattern): AST.CapturingGroup[] {
  if (node.type === 'Quantifier') return listCapturingGroups(node.element);
  if (!('alternatives' in node)) return [];
  const inner = node.alternatives.flatMap(({ elements }) => elements.flatMap(listCapturingGroups));
  return node.type === 'CapturingGroup' ? [node, ...inner] : inner;
}
