import type { CommitSelection } from '../../branch/select-commits.ts';
import { Failure } from '../../system/failure.ts';
import { failWithCommandHelp } from './parse.ts';
import type { CommandLine } from './parse.ts';

/** The arguments of `cz-ink check`. */
export type CheckLine = CommandLine<'check'>;

/** The first of these options that was given, as a list that is empty without one. */
function findGiven({ given }: CheckLine, ...names: (keyof CheckLine)[]): string[] {
  const found = names.find((name) => given.some((each) => each.name === name));
  return found ? [`--${found}`] : [];
}

/** Fails where two options each say what to check. */
function requireOneSource(line: CheckLine): void {
  const sources = [
    ...(line.edit ? ['--edit'] : line.words.map((word) => `"${word}"`)),
    ...findGiven(line, 'env'),
    ...findGiven(line, 'from', 'to', 'from-last-tag'),
    ...findGiven(line, 'last'),
    ...findGiven(line, 'branch'),
  ];
  if (sources.length < 2) return;
  throw new Failure(`${sources.join(' and ')} each say what to check.\nUse one of them.`);
}

function readSelection(line: CheckLine): CommitSelection | undefined {
  const { from, to } = line;
  if (line.last) return { kind: 'one', revision: 'HEAD' };
  if (line.branch) return { kind: 'branch' };
  if (line['from-last-tag'] && !from)
    return { kind: 'range', from: undefined, to, fromLastTag: true };
  return from === undefined && to === undefined ? undefined : { kind: 'range', from, to };
}

/** The commits to check, or undefined for one message. It throws a Failure where the options conflict. */
export function findCheckedCommits(line: CheckLine): CommitSelection | undefined {
  requireOneSource(line);
  const selection = readSelection(line);
  const [stray] = selection ? [] : findGiven(line, 'git-log-args', 'skip-author', 'no-fixups');
  if (stray) throw new Failure(`${stray} applies to commits.\nAdd --branch, --last or --from.`);
  if (selection && (line.fix || line.autofix)) {
    const from = line.from ? ['--from', line.from] : [];
    throw new Failure('check --fix repairs one message, and no commits.\nFor commits, run:', {
      ownCommand: ['reword', ...(line.last ? ['HEAD'] : from), '--yes'],
    });
  }
  if (line['skip-author'].includes(''))
    throw failWithCommandHelp('check', '--skip-author needs a value.');
  return selection;
}
