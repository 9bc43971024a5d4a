import { errorsOf, mergeAlike } from '../lint/verdict.ts';
import type { Problem, Verdict } from '../lint/verdict.ts';
import type { Loaded } from '../worker/protocol.ts';
import { speaksUnicode } from '../runtime/locale.ts';
import { tell } from '../runtime/output.ts';
import { EXIT } from '../text/failure.ts';
import { splitFirstLine } from '../text/lines.ts';

const LONGEST_LINE = 1000;

const short = (line: string): string =>
  line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}...` : line;

/** Prints problems, each with its rule's name. */
export function tellProblems(problems: readonly Problem[]): void {
  const signs = speaksUnicode() ? ['▲', '✖'] : ['warning:', 'error:'];
  for (const { level, message, rule } of mergeAlike(problems)) {
    tell(`  ${signs[level - 1]} ${short(message).replaceAll('\n', '\n    ')} (${rule})`);
  }
}

/** Prints what is odd about the config. */
export function tellWarnings({ warnings }: Loaded): void {
  for (const warning of warnings) tell(`cz-ink: ${warning}`);
}

/** The exit status that some problems call for. A rule that breaks down is a broken config. */
export function statusOf(problems: readonly Problem[]): number {
  if (problems.some(({ broken }) => broken)) return EXIT.unusable;
  return errorsOf(problems).length > 0 ? EXIT.refused : EXIT.done;
}

/** Prints what the linter holds against a message, and a better one if there is one. */
export function tellVerdict(text: string, problems: readonly Problem[], fixed?: Verdict): void {
  const header = short(splitFirstLine(text)[0]);
  const refused = errorsOf(problems).length > 0;
  if (refused)
    tell(header ? `cz-ink: the linter refuses "${header}"` : 'cz-ink: the message is empty');
  tellProblems(problems);
  if (!refused || !fixed || errorsOf(fixed.problems).length > 0) return;
  const [better] = splitFirstLine(fixed.text);
  if (better !== header) tell(`This would pass: ${short(better)}`);
}

/** Prints what stands in the form's place once it is done. */
export function tellSummary({ text, problems }: Verdict): void {
  tell(`${speaksUnicode() ? '✔' : '+'} ${short(splitFirstLine(text)[0])}`);
  tellProblems(problems);
}
