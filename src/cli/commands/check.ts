import { openProject } from '../../commit/project.ts';
import { chooseExitStatus, printVerdict, printWarnings } from '../reports/verdict.ts';
import { chooseStrictStatus, explainStrictMode, toJsonProblems } from '../reports/strict-mode.ts';
import type { CheckRequest } from '../options/check.ts';
import { readMessageFile } from '../../system/message-file.ts';
import { printError, printJson, printMessage } from '../../system/output.ts';
import { createThreadLinter } from '../../linter/child-linter.ts';
import { EXIT } from '../../text/failure.ts';
import { trimBlankLines } from '../../text/lines.ts';

/** `cz-ink check`: lints one message and explains; with `--fix`, prints the repaired one. */
export async function runCheck({ file, fix, json, strict, config }: CheckRequest): Promise<number> {
  const project = await openProject(config, { strict }, createThreadLinter());
  const { linter, repository } = project;
  if (file === '-' && process.stdin.isTTY) printError('Type the message, then Ctrl-D.');
  const text = trimBlankLines(await readMessageFile(file, repository?.encoding));
  printWarnings(await linter.load());
  // As with commitlint, a file may have git's comments, and standard input is all message.
  const comment = file === '-' ? undefined : (repository?.comment ?? '#');
  const { problems, fixed } = await linter.check(`${text}\n`, comment);

  if (json) {
    printJson({
      valid: chooseExitStatus(problems) === EXIT.done,
      problems: await toJsonProblems(project, problems),
      fixed: fixed.text,
      helpUrl: fixed.helpUrl,
    });
  } else if (fix) {
    printMessage(fixed.text);
    printVerdict(fixed);
  } else printVerdict({ ...fixed, text, problems }, fixed);
  const remaining = fix ? fixed.problems : problems;
  if (!json) await explainStrictMode(project, remaining);
  return strict ? chooseStrictStatus(project, remaining) : chooseExitStatus(remaining);
}
