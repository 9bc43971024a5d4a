import { forEachChild, parse } from 'unbash';
import type { Command, ParsedScript, SyntaxNode, Word } from 'unbash';

/** Matches a script whose first line names something other than a shell, or a binary file. */
export const OTHER_LANGUAGE = /^#!(?!.*\b(?:ba|da|a|k|z)?sh\b)|\0/;

/**
 * Parses a shell script, also one that was saved with CRLF line ends. Each becomes white space of
 * the same length, so the tree's positions count in the given text.
 */
export function parseShell(text: string): ParsedScript {
  return parse(text.replaceAll('\\\r\n', '\\\n ').replaceAll('\r', '\n'));
}

/** The nodes directly below a node, in the order that they are written. */
export function listChildren(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

/** The simple commands below a node, apart from those in another command's `$(…)`. */
export function listCommands(node: SyntaxNode): Command[] {
  return node.type === 'Command' ? [node] : listChildren(node).flatMap(listCommands);
}

/** A command's program and arguments, with no assignment, redirection or leading `exec`. */
export function listWords({ name, args }: Command): Word[] {
  const words = args.filter((arg) => arg.type === 'Word');
  return name && name.text !== 'exec' ? [name, ...words] : words;
}
