import type { Project } from '../../commit/project.ts';

/** Where a refusal comes from default rules that the history contradicts: what to do in place of a repair. */
export async function adviseFromHistory({
  linter,
  repository,
}: Project): Promise<string | undefined> {
  if (!repository || (await linter.load()).rulesFrom !== 'default') return undefined;
  const { learnStyle } = await import('../../suggest/style/learn.ts');
  const { style, contradiction } = await learnStyle(repository.root);
  if (!contradiction) return undefined;
  return (
    `There is no commitlint config. ${contradiction}\n` +
    `To check by the history's own style (${style.description}), add --from-history.`
  );
}
