import type { Convention, FieldOptions } from '../../convention/convention.ts';
import { readChange } from '../../git/change.ts';
import type { Repository } from '../../git/repository.ts';
import { FIELD } from '../../message/fields.ts';
import { listFields } from '../../message/header-shape.ts';
import type { HeaderRanking, Suggestion } from '../ranking.ts';
import type { Linter } from '../../linter/linter.ts';
import {
  createConventionRanker,
  keepAccepted,
  keepAcceptedIssues,
  listRankedScopes,
} from './accepted.ts';

/** Leaves the two keys that `cz-ink suggest --json` prints. */
const dropExtraKeys = (all: readonly Suggestion[]): Suggestion[] =>
  all.map(({ value, reason }) => ({ value, reason }));

function askScopeOptions(
  linter: Linter,
  { style }: Convention,
  type: string,
): Promise<FieldOptions> | undefined {
  return listFields(style.headerShape).includes(FIELD.scope) ? linter.scopes(type) : undefined;
}

async function rankTypes(
  linter: Linter,
  { fieldOptions }: Convention,
  ranking: HeaderRanking,
): Promise<Suggestion[]> {
  return fieldOptions.type
    ? dropExtraKeys(
        await keepAccepted(
          linter,
          { field: FIELD.type, type: '', options: fieldOptions.type },
          ranking.types,
        ),
      )
    : [];
}

/** Ranks types, scopes and issues for what is staged, less those that the linter refuses. */
export async function suggestForStaged(
  linter: Linter,
  repository: Repository,
  subject: string,
): Promise<Record<'types' | 'scopes' | 'issues', Suggestion[]>> {
  const [change, { convention, namedScopes }] = await Promise.all([
    readChange(repository),
    linter.load(),
  ]);
  const ranker = createConventionRanker(repository, convention);
  const rank = async (scopes: readonly string[]): Promise<HeaderRanking> =>
    (await ranker.prepare(change, scopes))(subject);
  const found = await ranker.listIssues();
  let ranking = await rank(namedScopes);
  const types = await rankTypes(linter, convention, ranking);
  // The scopes are those that the form would list under its first type.
  const type = types[0]?.value ?? convention.fieldOptions.type?.choices[0]?.value ?? '';
  const options = await askScopeOptions(linter, convention, type);
  const known = new Set([...namedScopes, ...(options?.choices.map(({ value }) => value) ?? [])]);
  if (known.size > namedScopes.length) ranking = await rank([...known]);
  const scopes = options
    ? dropExtraKeys(
        await keepAccepted(
          linter,
          { field: FIELD.scope, type, options },
          listRankedScopes(ranking, found, type, options),
        ),
      )
    : [];
  const issues = await keepAcceptedIssues(linter, convention, found);
  return { types, scopes, issues };
}
