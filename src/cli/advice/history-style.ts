import type { Project } from '../../commit/project.ts';
import { printError } from '../../system/output.ts';

/** Advises `--from-history` where the history contradicts the default rules that refused. It tells whether it did. */
export async function adviseFromHistory({ linter, repository }: Project): Promise<boolean> {
  if (!repository || (await linter.load()).rulesFrom !== 'default') return false;
  const { learnStyle } = await import('../../suggest/style/learn.ts');
  const { style, contradiction } = await learnStyle(repository.root);
  if (!contradiction) return false;
  printError(`There is no commitlint config. ${contradiction}`);
  printError(`To check by the history's own style (${style.description}), add --from-history.`);
  return true;
}
