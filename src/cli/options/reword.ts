import type { MessageEdit } from '../../branch/prepare-reword.ts';
import type { CommitSelection } from '../../branch/select-commits.ts';
import type { Project } from '../../commit/project.ts';
import { Failure, failWithHelp } from '../../text/failure.ts';
import { toCommitRequest } from './commit.ts';
import { scan } from '../../commit/arguments/scan.ts';
import type { ScannedArguments } from '../../commit/arguments/scan.ts';

const FIELD_OPTIONS = ['type', 'scope', 'subject', 'body', 'breaking', 'issue', 'field'];
const OURS = {
  valued: [...FIELD_OPTIONS, 'message', 'from', 'to', 'config'],
  flags: ['yes', 'dry-run', 'strict'],
};

/** What `cz-ink reword` is asked to do. */
export interface RewordRequest extends MessageEdit {
  readonly command: 'reword';
  readonly selection: CommitSelection;
  /** True where no form is shown: `--yes` or `--dry-run`. */
  readonly unattended: boolean;
  readonly dryRun: boolean;
  readonly strict: boolean;
  readonly config: string | undefined;
}

function readSelection({ words, after, last }: ScannedArguments): CommitSelection {
  const [revision, second] = [...words, ...after];
  const [from, to] = [last('from')?.value, last('to')?.value];
  const isRange = from !== undefined || to !== undefined;
  if (revision === undefined) return isRange ? { kind: 'range', from, to } : { kind: 'branch' };
  if (isRange || second !== undefined || /^[^:{]*\.\./.test(revision)) {
    throw failWithHelp('reword takes one commit, or a range as --from A [--to B].');
  }
  return { kind: 'one', revision };
}

/** Reads the arguments of `cz-ink reword`. */
export function parseRewordRequest(args: readonly string[]): RewordRequest {
  const scanned = scan(args, OURS);
  const stray = scanned.options.find(({ name }) => ![...OURS.valued, ...OURS.flags].includes(name));
  if (stray) throw failWithHelp(`reword does not take "${stray.words[0]}".`);
  const selection = readSelection(scanned);
  const { fields, source, config } = toCommitRequest({ ...scanned, words: [], after: [] });
  const message = source?.kind === 'text' ? source.text : undefined;
  if (message !== undefined && selection.kind !== 'one') {
    throw new Failure('-m gives the message of one commit.\nName that commit, as in:', {
      ownCommand: ['reword', 'HEAD', '-m', message],
    });
  }
  return {
    command: 'reword',
    selection,
    fields,
    message,
    unattended: scanned.has('yes', 'dry-run'),
    dryRun: scanned.has('dry-run'),
    strict: scanned.has('strict'),
    config,
  };
}

/** The arguments that open the form on the same commits, with the same options. */
export function formatRewordArguments(request: RewordRequest, { place }: Project): string[] {
  const { selection, fields, message, strict, config } = request;
  const format = (option: string, value: string | undefined): string[] =>
    value === undefined ? [] : [`--${option}`, value];
  const formatField = ([name, value]: [string, string]): string[] =>
    FIELD_OPTIONS.includes(name) ? format(name, value) : format('field', `${name}=${value}`);
  return [
    'reword',
    ...(selection.kind === 'one' ? [selection.revision] : []),
    ...(selection.kind === 'range'
      ? [...format('from', selection.from), ...format('to', selection.to)]
      : []),
    ...format('message', message),
    ...Object.entries(fields).flatMap(formatField),
    ...(place.historyConfig ? ['--from-history'] : []),
    ...(strict ? ['--strict'] : []),
    ...format('config', config),
  ];
}
