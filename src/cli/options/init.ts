import type { Extras } from '../../init/planner.ts';
import { Failure } from '../../text/failure.ts';
import type { InfoRequest } from './usage.ts';

const INIT_USAGE = `Usage: cz-ink init [options]

  -y, --yes             apply the plan without a question
  --dry-run             show the plan and change nothing
  --prepare-commit-msg  also open the form on a plain git commit
  --alias               also add git cz as an alias
  --autofix             have the hook apply the safe fixes to a message
  --from-history        write a commitlint config for the history's own style
  --agents              keep the commit rules in AGENTS.md`;

/** What `cz-ink init` is asked to do. */
export interface InitRequest extends Extras {
  readonly command: 'init';
  readonly yes: boolean;
  readonly dryRun: boolean;
}

/** Reads the arguments of `cz-ink init`. */
export function parseInitRequest(args: readonly string[]): InitRequest | InfoRequest {
  const options = ['--help', '-h', ...(INIT_USAGE.match(/(?<= )-[\w-]+/g) ?? [])];
  const unknown = args.find((arg) => !options.includes(arg));
  if (unknown !== undefined) throw new Failure(`init does not take "${unknown}".\n${INIT_USAGE}`);
  const has = (...names: string[]): boolean => names.some((name) => args.includes(name));
  if (has('--help', '-h')) return { command: 'help', text: INIT_USAGE };
  return {
    command: 'init',
    yes: has('--yes', '-y'),
    dryRun: has('--dry-run'),
    prepareCommitMsg: has('--prepare-commit-msg'),
    alias: has('--alias'),
    autofix: has('--autofix'),
    historyStyle: has('--from-history'),
    agents: has('--agents'),
  };
}
