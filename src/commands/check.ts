import { openCommandContext } from '../commit/command-context.ts';
import { chooseExitStatus, printVerdict, printWarnings } from '../commit/report.ts';
import { chooseStrictStatus, explainStrictMode, toJsonProblems } from '../commit/strict-mode.ts';
import type { CheckRequest } from '../options/check.ts';
import { readMessageFile } from '../runtime/message-file.ts';
import { printError, printJson, printMessage } from '../runtime/output.ts';
import { EXIT } from '../text/failure.ts';
import { trimBlankLines } from '../text/lines.ts';

/** `cz-ink check`: lints one message and explains; with `--fix`, prints the repaired one. */
export async function runCheck({ file, fix, json, strict, config }: CheckRequest): Promise<number> {
  const command = await openCommandContext(config, { strict });
  const { worker, repository } = command;
  if (file === '-' && process.stdin.isTTY) printError('Type the message, then Ctrl-D.');
  const text = trimBlankLines(await readMessageFile(file, repository?.encoding));
  printWarnings(await worker.ask('load'));
  // As with commitlint, a file may have git's comments, and standard input is all message.
  const comment = file === '-' ? undefined : (repository?.comment ?? '#');
  const { problems, fixed } = await worker.ask('check', `${text}\n`, comment);

  if (json) {
    printJson({
      valid: chooseExitStatus(problems) === EXIT.done,
      problems: await toJsonProblems(command, problems),
      fixed: fixed.text,
      helpUrl: fixed.helpUrl,
    });
  } else if (fix) {
    printMessage(fixed.text);
    printVerdict(fixed);
  } else printVerdict({ ...fixed, text, problems }, fixed);
  const remaining = fix ? fixed.problems : problems;
  if (!json) await explainStrictMode(command, remaining);
  return strict ? chooseStrictStatus(command, remaining) : chooseExitStatus(remaining);
}
