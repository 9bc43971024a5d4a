import { Failure, failWithHelp } from '../../text/failure.ts';
import { parseSimpleOptions } from './simple.ts';

const FLAGS = ['tty', 'strict', 'autofix', 'default-config'];

/** How git called one of its hooks. */
export interface HookRequest {
  readonly command: 'commit-msg' | 'prepare-commit-msg';
  /** The file that holds git's message. */
  readonly file: string;
  /** For prepare-commit-msg, where git says that the message came from. A plain commit has none. */
  readonly source: string;
  readonly config: string | undefined;
  /** The folder to lint in, in place of the working folder. */
  readonly cwd: string | undefined;
  /** Refuse warnings too, with commitlint's exit statuses. */
  readonly strict: boolean;
  /** Apply the safe fixes to the message first. */
  readonly autofix: boolean;
  /** As for commitlint: use the default rules where the config has none. */
  readonly defaultConfig: boolean;
  /** Show the form even though standard error is not a terminal. */
  readonly tty: boolean;
}

/** Reads the arguments of `cz-ink hook`. */
export function parseHookRequest(args: readonly string[]): HookRequest {
  const { has, config, getValue, words } = parseSimpleOptions('hook', args, FLAGS, Infinity, [
    'cwd',
  ]);
  const [name, ...rest] = words;
  // lefthook 2 drops the quotes around the path, so one with spaces arrives in pieces.
  const length = Math.max(
    1,
    rest.findIndex((word) => /(?:COMMIT_EDITMSG|MERGE_MSG)$/.test(word)) + 1,
  );
  const [file, source = ''] = [rest.slice(0, length).join(' '), rest[length]];
  const stray = rest[length + 2];
  if (stray !== undefined) throw failWithHelp(`hook does not take "${stray}".`);
  if (name !== 'commit-msg' && name !== 'prepare-commit-msg') {
    throw failWithHelp('hook takes commit-msg or prepare-commit-msg.');
  }
  if (!file) {
    throw new Failure(
      `the ${name} hook needs git's message file.\nWrite: cz-ink hook ${name} "$1"`,
    );
  }
  return {
    command: name,
    file,
    // lefthook leaves its placeholder in the line where git gives no source.
    source: source === '{2}' ? '' : source,
    config,
    cwd: getValue('cwd'),
    strict: has('strict'),
    autofix: has('autofix'),
    defaultConfig: has('default-config'),
    tty: has('tty'),
  };
}
