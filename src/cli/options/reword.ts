import type { MessageEdit } from '../../branch/prepare-reword.ts';
import type { CommitSelection } from '../../branch/select-commits.ts';
import { Failure } from '../../system/failure.ts';
import { collectFields, joinMessages } from './commit.ts';
import { failWithCommandHelp } from './parse.ts';
import type { CommandLine } from './parse.ts';

/** The arguments of `cz-ink reword`. */
export type RewordLine = CommandLine<'reword'>;

/** The commits to reword. */
export function readSelection({
  words: [revision, second],
  from,
  to,
}: RewordLine): CommitSelection {
  const isRange = from !== undefined || to !== undefined;
  if (revision === undefined) return isRange ? { kind: 'range', from, to } : { kind: 'branch' };
  if (isRange || second !== undefined || /^[^:{]*\.\./.test(revision)) {
    throw failWithCommandHelp(
      'reword',
      'reword takes one commit, or a range as --from A [--to B].',
    );
  }
  return { kind: 'one', revision };
}

/** What the options change in the messages. */
export function readEdit(line: RewordLine): MessageEdit {
  const message = line.message.length > 0 ? joinMessages(line.message) : undefined;
  if (message !== undefined && line.words.length === 0) {
    throw new Failure('-m gives the message of one commit.\nName that commit, as in:', {
      ownCommand: ['reword', 'HEAD', '-m', message],
    });
  }
  return { fields: collectFields(line.given), message };
}

/** The arguments that open the form on the same commits, with the same options. */
export function formatRewordArguments({ words, given }: RewordLine): string[] {
  const options = given.flatMap(({ name, value }) => {
    if (value === undefined) return name === 'yes' || name === 'dry-run' ? [] : `--${name}`;
    return value.startsWith('--') ? `--${name}=${value}` : [`--${name}`, value];
  });
  return ['reword', ...words, ...options];
}
