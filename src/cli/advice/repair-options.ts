import { applyFields } from '../../commit/apply-fields.ts';
import type { Project } from '../../commit/project.ts';
import { filterErrors } from '../../commitlint/verdict/verdict.ts';
import type { Verdict } from '../../commitlint/verdict/verdict.ts';
import { getValue } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import type { CleanupOptions } from '../../message/cleanup-options.ts';
import { FIELD } from '../../message/fields.ts';
import { splitFirstLine } from '../../text/lines.ts';
import type { ChangedPaths } from '../../changes/changed-file.ts';
import type { JudgedMessage } from '../../commit/run.ts';
import { findPassingMessage } from '../../suggest/passing-message.ts';
import { printVerdict } from '../reports/verdict.ts';

/**
 * The options with which cz-ink turns some answers into the message that would pass. A guess
 * is spelled out as options, since `--autofix` applies none. Undefined where nothing would pass.
 */
async function findRepairOptions(
  { linter }: Project,
  answers: Answers,
  cleanupOptions: CleanupOptions,
  passing: Verdict,
): Promise<string[] | undefined> {
  if (filterErrors(passing.problems).length > 0) return undefined;
  const [{ convention }, wanted] = await Promise.all([
    linter.load(),
    linter.read(passing.text, cleanupOptions),
  ]);
  const guessed = [FIELD.type, FIELD.scope].map((name) => [name, getValue(wanted, name)] as const);
  const header = [FIELD.header, splitFirstLine(passing.text)[0]] as const;
  for (const fields of [[], guessed.filter(([, value]) => value !== ''), [header]]) {
    const filled = applyFields(answers, Object.fromEntries(fields), convention.style);
    if ((await linter.fixAll(filled, cleanupOptions)).text !== passing.text) continue;
    const options = fields.flatMap(([name, value]) =>
      name === FIELD.header ? ['--field', `${name}=${value}`] : [`--${name}`, value],
    );
    return ['--autofix', ...options];
  }
  return undefined;
}

/** Prints why a message is refused and what would pass, and gives the options that lead there. */
export async function explainRefusal(
  project: Project,
  { answers, verdict }: JudgedMessage,
  cleanupOptions: CleanupOptions,
  files?: ChangedPaths,
): Promise<string[] | undefined> {
  const passing = await findPassingMessage(project, { answers, cleanupOptions }, files);
  printVerdict(verdict, passing);
  return findRepairOptions(project, answers, cleanupOptions, passing).catch(() => undefined);
}
