import { resolve } from 'node:path';

/** One line of git's config. */
export interface ConfigEntry {
  /** The file that holds it. It is undefined for a setting from the command line. */
  readonly file: string | undefined;
  readonly key: string;
  readonly value: string;
}

/** The options that make `git config` print what `parseConfigListing` reads. */
export const LISTING_OPTIONS = ['--show-origin', '-z'];

/** Reads git's settings in their order. git names the files from the top of the work tree. */
export function parseConfigListing(listing: string, root: string): ConfigEntry[] {
  // Each setting is printed as its origin, NUL, its key, a line break, its value and NUL.
  return [...listing.matchAll(/([^\0]*)\0([^\n\0]*)\n?([^\0]*)\0/g)].map(
    ([, origin = '', key = '', value = '']) => ({
      file: origin.startsWith('file:') ? resolve(root, origin.slice(5)) : undefined,
      key,
      value,
    }),
  );
}
