import type { CommitSelection } from '../../branch/select-commits.ts';
import { Failure } from '../../text/failure.ts';
import { parseSimpleOptions } from './simple.ts';

/** What `cz-ink check` is asked to do with commits that exist. */
export interface CheckRangeRequest {
  readonly command: 'check-range';
  readonly selection: CommitSelection;
  readonly json: boolean;
  readonly strict: boolean;
  readonly config: string | undefined;
}

/** Whether the arguments of `cz-ink check` name commits, and not a message. */
export function namesCommits(args: readonly string[]): boolean {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.slice(0, end).some((word) => /^--(from|to|last|branch)(=|$)/.test(word));
}

/** Reads the arguments of `cz-ink check --from`, `--to`, `--last` or `--branch`. */
export function parseCheckRangeRequest(args: readonly string[]): CheckRangeRequest {
  const flags = ['last', 'branch', 'json', 'strict', 'fix'];
  const { has, getValue, config, words } = parseSimpleOptions('check', args, flags, 1, [
    'from',
    'to',
  ]);
  const [from, to] = [getValue('from'), getValue('to')];
  const given = [
    ...words.map((word) => `"${word}"`),
    ...['from', 'to']
      .filter((name) => has(name))
      .slice(0, 1)
      .map((name) => `--${name}`),
    ...['last', 'branch'].filter((name) => has(name)).map((name) => `--${name}`),
  ];
  if (given.length > 1) {
    throw new Failure(`${given.join(' and ')} each say what to check.\nUse one of them.`);
  }
  if (has('fix')) {
    throw new Failure('check --fix repairs one message, and no commits.\nFor commits, run:', {
      ownCommand: ['reword', ...(has('last') ? ['HEAD'] : from ? ['--from', from] : []), '--yes'],
    });
  }
  let selection: CommitSelection = { kind: 'range', from, to };
  if (has('last')) selection = { kind: 'one', revision: 'HEAD' };
  if (has('branch')) selection = { kind: 'branch' };
  return { command: 'check-range', selection, json: has('json'), strict: has('strict'), config };
}
