import { parse } from 'jsonc-parser';
import type { ParseError } from 'jsonc-parser';
import { Failure } from './failure.ts';

/** The keys and list indexes that lead to a value. */
export type KeyPath = readonly (string | number)[];

/** Whether a value is an object with named keys. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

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

/** What lies at a path of keys, if anything. */
export function valueAt(value: unknown, ...path: KeyPath): unknown {
  return path.reduce((inner, key) => (inner as Record<string, unknown> | null)?.[key], value);
}

/** The string at a path of keys, if there is one. */
export function stringAt(value: unknown, ...path: KeyPath): string | undefined {
  const found = valueAt(value, ...path);
  return typeof found === 'string' ? found : undefined;
}

/** The list at a path of keys. It is empty where there is none. */
export function listAt(value: unknown, ...path: KeyPath): unknown[] {
  const found = valueAt(value, ...path);
  return Array.isArray(found) ? found : [];
}
