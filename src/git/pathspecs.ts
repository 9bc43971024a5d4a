import { posix, win32 } from 'node:path';
import { unquotePath } from '../changes/changed-file.ts';

/** The magic that may start a pathspec, such as `:!` or `:(icase)`. */
const MAGIC = /^:(?:\([^)]*\)|[/!^]*:?)/;

const readMagic = (pathspec: string): string => MAGIC.exec(pathspec)?.[0] ?? '';
const isExclusion = (pathspec: string): boolean =>
  /^:[/]*[!^]|\bexclude\b/.test(readMagic(pathspec));

/** Windows takes 32,767 characters on a command line. */
const MAX_CHARACTERS = 16_000;

/** Splits pathspecs into lists that each fit on a command line, and together match the same files. */
export function splitPathspecs(pathspecs: readonly string[]): string[][] {
  const lists: string[][] = [[]];
  let length = 0;
  for (const pathspec of pathspecs.filter((each) => !isExclusion(each))) {
    if (length > MAX_CHARACTERS) {
      lists.push([]);
      length = 0;
    }
    length += pathspec.length + 3;
    lists.at(-1)?.push(pathspec);
  }
  const exclusions = pathspecs.filter(isExclusion);
  return lists.map((list) => [...list, ...exclusions]);
}

/** The same pathspecs for another folder. Both folders are given from the root, which is `''`. */
export function movePathspecs(
  pathspecs: readonly string[],
  from: string,
  to: string,
  platform = process.platform,
): string[] {
  const isWindows = platform === 'win32';
  // Exclusions alone mean "all of the current folder, less these".
  const whole =
    pathspecs.length > 0 && pathspecs.every(isExclusion) ? ['.', ...pathspecs] : pathspecs;
  return whole.map((pathspec) => {
    const magic = readMagic(pathspec);
    const typed = pathspec.slice(magic.length);
    const path = isWindows ? typed.replaceAll('\\', '/') : typed;
    const isFixed = /^:[!^]*\/|\btop\b/.test(magic) || (isWindows ? win32 : posix).isAbsolute(path);
    if (from === to || isFixed) return pathspec;
    const moved = posix.join(posix.relative(`/${to}`, `/${from}`), path);
    return magic + (moved.startsWith(':') ? `./${moved}` : moved);
  });
}

/** The pathspecs in the text of `--pathspec-from-file`. */
export function parsePathspecFile(text: string, nul: boolean): string[] {
  return nul
    ? text.split('\0').filter(Boolean)
    : text.split(/\r?\n/).filter(Boolean).map(unquotePath);
}
