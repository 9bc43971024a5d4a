import { failWithHelp } from '../../text/failure.ts';
import { scan } from '../../commit/arguments/scan.ts';

/** The command line of a command that passes nothing on to git. */
export interface SimpleOptions {
  readonly has: (name: string) => boolean;
  readonly config: string | undefined;
  /** The value of an option that takes one. */
  readonly getValue: (name: string) => string | undefined;
  readonly words: readonly string[];
}

/** Reads a command line of some flags, `--config`, any options in `valued`, and at most `most` words. */
export function parseSimpleOptions(
  command: string,
  args: readonly string[],
  flags: readonly string[],
  most = 0,
  valued: readonly string[] = [],
): SimpleOptions {
  const knownOptions = [...flags, ...valued, 'config'];
  const {
    options,
    words: before,
    after,
    has,
    last,
  } = scan(args, { valued: [...valued, 'config'], flags });
  const words = [...before, ...after];
  const stray = options.find(({ name }) => !knownOptions.includes(name))?.words[0] ?? words[most];
  if (stray !== undefined) throw failWithHelp(`${command} does not take "${stray}".`);
  return { has, config: last('config')?.value, getValue: (name) => last(name)?.value, words };
}
