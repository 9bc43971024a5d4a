import { parseSimpleOptions } from '../options/simple.ts';
import { readMessageFile } from '../runtime/message-file.ts';
import { printJson, printMessage, printError } from '../runtime/output.ts';
import { EXIT } from '../text/failure.ts';
import { trimBlankLines } from '../text/lines.ts';
import { chooseExitStatus, printVerdict, printWarnings } from '../commit/report.ts';
import { openCommandContext } from '../commit/command-context.ts';

/** `cz-ink check`: lints one message and explains; with `--fix`, prints the repaired one. */
export async function run(args: readonly string[]): Promise<number> {
  const { has, config, words } = parseSimpleOptions('check', args, ['fix', 'json'], 1);
  const [file = '-'] = words;
  const { worker, repository } = await openCommandContext(config);
  if (file === '-' && process.stdin.isTTY) printError('Type the message, then Ctrl-D.');
  const text = trimBlankLines(await readMessageFile(file, repository?.encoding));
  printWarnings(await worker.ask('load'));
  // As with commitlint, a file may have git's comments, and standard input is all message.
  const comment = file === '-' ? undefined : (repository?.comment ?? '#');
  const { problems, fixed } = await worker.ask('check', `${text}\n`, comment);

  if (has('json')) {
    printJson({
      valid: chooseExitStatus(problems) === EXIT.done,
      problems: problems.map(({ rule, level, field, message }) => ({
        rule,
        level,
        field,
        message,
      })),
      fixed: fixed.text,
    });
  } else if (has('fix')) {
    printMessage(fixed.text);
    printVerdict(fixed.text, fixed.problems);
  } else printVerdict(text, problems, fixed);
  return chooseExitStatus(has('fix') ? fixed.problems : problems);
}
