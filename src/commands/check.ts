import { parseSimpleOptions } from '../options/simple.ts';
import { readMessageFile } from '../runtime/message-file.ts';
import { sayJson, sayMessage, tell } from '../runtime/output.ts';
import { EXIT } from '../text/failure.ts';
import { trimBlankLines } from '../text/lines.ts';
import { statusOf, tellVerdict, tellWarnings } from '../commit/report.ts';
import { openWorkplace } from '../commit/command-context.ts';

/** `cz-ink check`: lints one message and explains; with `--fix`, prints the repaired one. */
export async function run(args: readonly string[]): Promise<number> {
  const { has, config, words } = parseSimpleOptions('check', args, ['fix', 'json'], 1);
  const [file = '-'] = words;
  const { project, repository } = await openWorkplace(config);
  if (file === '-' && process.stdin.isTTY) tell('Type the message, then Ctrl-D.');
  const text = trimBlankLines(await readMessageFile(file, repository?.encoding));
  tellWarnings(await project.ask('load'));
  // As with commitlint, a file may have git's comments, and standard input is all message.
  const comment = file === '-' ? undefined : (repository?.comment ?? '#');
  const { problems, fixed } = await project.ask('check', `${text}\n`, comment);

  if (has('json')) {
    sayJson({
      valid: statusOf(problems) === EXIT.done,
      problems: problems.map(({ rule, level, field, message }) => ({
        rule,
        level,
        field,
        message,
      })),
      fixed: fixed.text,
    });
  } else if (has('fix')) {
    sayMessage(fixed.text);
    tellVerdict(fixed.text, fixed.problems);
  } else tellVerdict(text, problems, fixed);
  return statusOf(has('fix') ? fixed.problems : problems);
}
