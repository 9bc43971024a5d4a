import { Failure } from '../../system/failure.ts';
import { failWithCommandHelp } from './parse.ts';
import type { CommandLine } from './parse.ts';

/** How git called one of its hooks. */
export interface HookCall extends CommandLine<'hook'> {
  readonly hook: 'commit-msg' | 'prepare-commit-msg';
  /** The file that holds git's message. */
  readonly file: string;
  /** For prepare-commit-msg, where git says that the message came from. A plain commit has none. */
  readonly source: string;
}

/** Reads the words of `cz-ink hook`. */
export function toHookCall(line: CommandLine<'hook'>): HookCall {
  const [hook, ...rest] = line.words;
  // lefthook 2 drops the quotes around the path, so one with spaces arrives in pieces.
  const end = rest.findIndex((word) => /(?:COMMIT_EDITMSG|MERGE_MSG)$/.test(word));
  const file = rest.splice(0, Math.max(1, end + 1)).join(' ');
  const [source = '', , stray] = rest;
  if (stray !== undefined) throw failWithCommandHelp('hook', `hook does not take "${stray}".`);
  if (hook !== 'commit-msg' && hook !== 'prepare-commit-msg') {
    throw failWithCommandHelp('hook', 'hook takes commit-msg or prepare-commit-msg.');
  }
  if (!file) {
    throw new Failure(
      `the ${hook} hook needs git's message file.\nWrite: cz-ink hook ${hook} "$1"`,
    );
  }
  // lefthook leaves its placeholder in the line where git gives no source.
  return { ...line, hook, file, source: source === '{2}' ? '' : source };
}
