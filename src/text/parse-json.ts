import { parse } from 'jsonc-parser';
import type { ParseError } from 'jsonc-parser';
import { Failure } from './failure.ts';

/**
 * Parses JSON that may hold comments and trailing commas; a file of nothing else gives undefined.
 * The Failure never quotes the text, which may hold an API key.
 */
export function parseJsonWithComments(text: string, name: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (!errors[0]) return value;
  const line = text.slice(0, errors[0].offset).split('\n').length;
  throw new Failure(
    `${name} is not valid JSON at line ${line}.\nCheck its commas, quotes and brackets.`,
  );
}
