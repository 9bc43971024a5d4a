import { resolve } from 'node:path';
import { PACKAGE_MANAGERS } from '../system/package-managers.ts';
import { UNKNOWN } from './expand.ts';
import type { Argument } from './expand.ts';
import { findWorkspace } from './package-folders.ts';

/** What a command such as `npx commitlint` or `pnpm -C web run lint` starts. */
export interface RunnerTarget {
  /** The name of the program or script, and its arguments. */
  readonly args: readonly Argument[];
  /** The folder that it runs in. */
  readonly folder: string;
  /** The folder whose packages and scripts count. */
  readonly packageFolder: string;
  /** Whether a package script of that name runs, if there is one. */
  readonly mayBeScript: boolean;
}

/** The programs of every package manager. */
export const RUNNERS = Object.values(PACKAGE_MANAGERS).flatMap(({ programs }) => programs);
const RUN_PROGRAM = ['exec', 'x', 'dlx'];
const RUN_SCRIPT = ['run', 'run-script'];
const FOLDER_OPTIONS = ['--prefix', '-C', '--dir', '--cwd'];
const WORKSPACE_OPTIONS = ['--workspace', '--filter', '-F', 'workspace'];
const OTHER_VALUED_OPTIONS = ['-p', '--package', '--loglevel', '--registry', '--reporter'];

/** Reads the command line of a package manager. Undefined for any other program. */
export function parseRunner(
  runner: string,
  args: readonly Argument[],
  start: string,
): RunnerTarget | undefined {
  if (!RUNNERS.includes(runner)) return undefined;
  const isNpm = runner === 'npm' || runner === 'npx';
  const rest = [...args];
  const target: Argument[] = [];
  let verb = runner.endsWith('x') ? 'exec' : undefined;
  let packageFolder = start;
  let onlyPrefix = false;

  for (let arg = rest.shift(); arg; arg = rest.shift()) {
    const [, name = arg.value, joined] = /^(-[^=]+)=([^]*)/.exec(arg.value) ?? [];
    const takeValue = (): string => (joined ?? rest.shift()?.value ?? '').replaceAll(UNKNOWN, '?');
    if (name === '--') break;
    if (FOLDER_OPTIONS.includes(name)) {
      packageFolder = resolve(start, takeValue());
      onlyPrefix = isNpm;
    } else if (WORKSPACE_OPTIONS.includes(name) || (name === '-w' && isNpm)) {
      packageFolder = findWorkspace(packageFolder, takeValue()) ?? packageFolder;
    } else if (OTHER_VALUED_OPTIONS.includes(name)) {
      takeValue();
    } else if (!verb && [...RUN_PROGRAM, ...RUN_SCRIPT].includes(name)) {
      verb = name;
    } else if (!name.startsWith('-')) {
      target.push(arg);
      // npm keeps every option before `--` for itself. The others pass on all that follows.
      if (runner !== 'npm') break;
    }
  }
  if (runner === 'npm' && !verb) return undefined;
  const mayBeScript = !RUN_PROGRAM.includes(verb ?? '');
  return {
    args: [...target, ...rest.filter(({ value }, index) => index > 0 || value !== '--')],
    // `npx --prefix` finds the program in that folder, and runs it in the present one.
    folder: onlyPrefix && !mayBeScript ? start : packageFolder,
    packageFolder,
    mayBeScript,
  };
}
