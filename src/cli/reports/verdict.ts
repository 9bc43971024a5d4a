import { filterErrors, LEVEL, mergeAlike } from '../../commitlint/verdict/verdict.ts';
import type { Problem, Verdict, Advice } from '../../commitlint/verdict/verdict.ts';
import { supportsUnicode } from '../../system/locale.ts';
import { printError } from '../../system/output.ts';
import { EXIT } from '../../system/failure.ts';
import { splitFirstLine } from '../../text/lines.ts';
import type { LoadedConvention } from '../../commitlint/convention/convention.ts';

const MAX_LINE_LENGTH = 1000;
const MAX_LINES = 200;

const short = (line: string): string =>
  line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}...` : line;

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

/** Prints advice that is no rule of the linter's, and never blocks. */
export function printAdvice(warnings: readonly Advice[] = []): void {
  printProblems(warnings.map((warning) => ({ ...warning, level: LEVEL.warning })));
}

/** Says what `--autofix` has changed. */
export function printAppliedFixes({ applied = [] }: Verdict): void {
  for (const { rule, label } of applied) printError(`cz-ink: fixed ${rule}: ${short(label)}`);
}

function printPassingMessage(text: string): void {
  const lines = text.split('\n');
  const shown = [
    ...lines.slice(0, MAX_LINES).map(short),
    ...(lines.length > MAX_LINES ? ['...'] : []),
  ];
  printError(`This would pass: ${shown.join('\n')}${lines.length > 1 ? '\n' : ''}`);
}

/** Prints what the linter holds against a message, and a better one if there is one. */
export function printVerdict(
  { text, problems, warnings, helpUrl }: Omit<Verdict, 'fixes'>,
  fixed?: Verdict,
): void {
  const header = short(splitFirstLine(text)[0]);
  const refused = filterErrors(problems).length > 0;
  if (refused)
    printError(header ? `cz-ink: the linter refuses "${header}"` : 'cz-ink: the message is empty');
  if (refused && fixed && fixed.text !== text && filterErrors(fixed.problems).length === 0)
    printPassingMessage(fixed.text);
  printProblems(problems);
  printAdvice(warnings);
  if (refused && helpUrl) printError(`Get help: ${helpUrl}`);
}

/** Prints what stands in the form's place once it is done. */
export function printSummary({ text, problems }: Verdict): void {
  printError(`${supportsUnicode() ? '✔' : '+'} ${short(splitFirstLine(text)[0])}`);
  printProblems(problems);
}

/** Says so where the options of a repair spell out a guess, since a script may run them unread. */
export function warnOfGuess(repairOptions: readonly string[] = []): void {
  if (repairOptions.length > 1)
    printError(
      'That header is a guess, and its type can decide a release. Change it if it does not fit.',
    );
}
