/** The keys and list indexes that lead to a value. */
export type KeyPath = readonly (string | number)[];

/** Whether a value is an object with named keys. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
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
