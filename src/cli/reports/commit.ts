import { readCommit } from '../../git/log.ts';
import type { Repository } from '../../git/repository.ts';
import { listChangedFiles } from '../../git/status.ts';
import type { Verdict } from '../../lint/verdict.ts';
import { printError } from '../../system/output.ts';
import { pluralize } from '../../text/counted.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { printSummary } from './verdict.ts';

/** Prints the message as git has stored it, after a hook has had its chance to change it. */
export async function printStored(verdict: Verdict, unattended: boolean): Promise<void> {
  const text = (await readCommit('HEAD')).text.trimEnd();
  if (text === verdict.text.trimEnd()) return unattended ? undefined : printSummary(verdict);
  printSummary({ ...verdict, text, problems: [] });
  const [, rest] = splitFirstLine(text);
  if (rest !== splitFirstLine(verdict.text)[1]) printError(rest.replace(/^(?=.)/gm, '  '));
}

export async function printRemaining(repository: Repository): Promise<void> {
  const { length } = await listChangedFiles(repository).catch(() => []);
  if (length > 0)
    printError(`${pluralize(length, 'changed file')} ${length === 1 ? 'remains' : 'remain'}.`);
}
