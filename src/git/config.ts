import { askGit } from './run.ts';

/** One line of git's config. */
export interface ConfigEntry {
  /** The file that holds it, from the root. It is undefined for a setting from the command line. */
  readonly file: string | undefined;
  readonly key: string;
  readonly value: string;
}

/** Whether git reads a setting's value as false. */
export const isOff = (value: string): boolean => /^(?:no|false|off|0)$/i.test(value);

/** Whether a boolean setting, such as `commit.gpgSign`, is set to true. */
export async function isSettingOn(key: string): Promise<boolean> {
  return (await askGit(['config', '--type=bool', key])) === 'true';
}

/** The settings whose keys match a pattern, in their order. */
export async function listSettings(keys: string, cwd?: string): Promise<ConfigEntry[]> {
  const listing = await askGit(['config', '--show-origin', '-z', '--get-regexp', keys], { cwd });
  // Each setting is printed as its origin, NUL, its key, a line break, its value and NUL.
  const records = (listing ?? '').matchAll(/(?:file:([^\0]*)|[^\0]*)\0([^\n\0]*)\n?([^\0]*)\0/g);
  return Array.from(records, ([, file, key = '', value = '']) => ({ file, key, value }));
}
