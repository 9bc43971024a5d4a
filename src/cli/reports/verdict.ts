import { filterErrors, mergeAlike } from '../../lint/verdict.ts';
import type { Problem, Verdict } from '../../lint/verdict.ts';
import { supportsUnicode } from '../../system/locale.ts';
import { printError } from '../../system/output.ts';
import { EXIT } from '../../text/failure.ts';
import { splitFirstLine } from '../../text/lines.ts';
import type { LoadedConvention } from '../../linter/linter.ts';

const LONGEST_LINE = 1000;

const short = (line: string): string =>
  line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}...` : line;

/** Prints problems, each with its rule's name. */
export function printProblems(problems: readonly Problem[]): void {
  const signs = supportsUnicode() ? ['▲', '✖'] : ['warning:', 'error:'];
  for (const { level, message, rule } of mergeAlike(problems)) {
    printError(`  ${signs[level - 1]} ${short(message).replaceAll('\n', '\n    ')} (${rule})`);
  }
}

/** Prints what is odd about the config. */
export function printWarnings({ warnings }: LoadedConvention): void {
  for (const warning of warnings) printError(`cz-ink: ${warning}`);
}

/** The exit status that some problems call for. A rule that breaks down is a broken config. */
export function chooseExitStatus(problems: readonly Problem[]): number {
  if (problems.some(({ broken }) => broken)) return EXIT.unusable;
  return filterErrors(problems).length > 0 ? EXIT.refused : EXIT.done;
}

/** Prints what the linter holds against a message, and a better one if there is one. */
export function printVerdict(
  { text, problems, helpUrl }: Omit<Verdict, 'fixes'>,
  fixed?: Verdict,
): void {
  const header = short(splitFirstLine(text)[0]);
  const refused = filterErrors(problems).length > 0;
  if (refused)
    printError(header ? `cz-ink: the linter refuses "${header}"` : 'cz-ink: the message is empty');
  printProblems(problems);
  if (!refused) return;
  const [better] =
    fixed && filterErrors(fixed.problems).length === 0 ? splitFirstLine(fixed.text) : [header];
  if (short(better) !== header) printError(`This would pass: ${short(better)}`);
  if (helpUrl) printError(`Get help: ${helpUrl}`);
}

/** Prints what stands in the form's place once it is done. */
export function printSummary({ text, problems }: Verdict): void {
  printError(`${supportsUnicode() ? '✔' : '+'} ${short(splitFirstLine(text)[0])}`);
  printProblems(problems);
}
