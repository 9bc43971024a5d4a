import type { ChangedPaths } from '../changes/changed-file.ts';
import { isPlainSentence } from '../commitlint/convention/sentence.ts';
import { readStagedPaths } from '../git/diff.ts';
import type { Repository } from '../git/repository.ts';
import { filterErrors } from '../commitlint/verdict/verdict.ts';
import type { Verdict } from '../commitlint/verdict/verdict.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import type { Answers } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import { createSuggester } from './suggester.ts';

/**
 * What to print as "This would pass": the safe fixes, or else a guess from the change's files.
 * Without `change`, those are the staged files.
 */
export async function findPassingMessage(
  { linter, repository }: { readonly linter: Linter; readonly repository: Repository | undefined },
  { answers, cleanupOptions }: { answers: Answers; cleanupOptions: CleanupOptions },
  change?: ChangedPaths,
): Promise<Verdict> {
  const [fixed, loaded] = await Promise.all([
    linter.fixAll(answers, cleanupOptions),
    linter.load(),
  ]);
  const isRefused = filterErrors(fixed.problems).length > 0;
  if (!isRefused || !repository || !isPlainSentence(answers, loaded.convention)) return fixed;
  const files = change ?? (await readStagedPaths());
  const suggester = createSuggester(linter, repository, loaded);
  const guess = await suggester.guessFix(files, answers, cleanupOptions);
  return guess ? linter.fixAll(guess.answers, cleanupOptions) : fixed;
}
