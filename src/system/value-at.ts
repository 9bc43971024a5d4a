import { getOwn } from './get-own.ts';
import { tryOrUndefined } from './failure.ts';

/** The keys and list indexes that lead to a value. */
export type KeyPath = readonly (string | number)[];

/** Whether a value is an object with named keys. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What lies at a path of keys, if anything. An inherited key such as `constructor` finds nothing. */
export function valueAt(value: unknown, ...path: KeyPath): unknown {
  return path.reduce(
    (inner, key) => (inner ? getOwn(inner as Record<string, unknown>, `${key}`) : undefined),
    value,
  );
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

/** The object at a path of keys. It is empty where there is none. */
export function recordAt(value: unknown, ...path: KeyPath): Record<string, unknown> {
  const found = valueAt(value, ...path);
  return isRecord(found) ? found : {};
}

/** The value of a text in plain JSON, or undefined for any other text. */
export function parseJsonIfValid(text: string): unknown {
  return tryOrUndefined((): unknown => JSON.parse(text));
}
