import type { Convention, FieldOptions } from '../convention/convention.ts';
import { readChange } from '../git/change.ts';
import { listFields } from '../message/layout.ts';
import { parseSimpleOptions } from '../options/simple.ts';
import type { WorkerClient } from '../worker/client.ts';
import type { Ranking, Suggestion } from '../suggest/ranking.ts';
import { print, printJson } from '../runtime/output.ts';
import { EXIT } from '../text/failure.ts';
import { section } from '../text/table.ts';
import {
  createConventionRanker,
  listRankedScopes,
  keepAccepted,
  keepAcceptedIssues,
} from '../commit/suggestions/accepted.ts';
import { openCommandContext } from '../commit/command-context.ts';

const MOST_SHOWN = 5;

const plain = (all: readonly Suggestion[]): Suggestion[] =>
  all.map(({ value, reason }) => ({ value, reason }));

function askScopeOptions(
  worker: WorkerClient,
  { style }: Convention,
  type: string,
): Promise<FieldOptions> | undefined {
  return listFields(style.layout).includes('scope') ? worker.ask('scopes', type) : undefined;
}

async function rankTypes(
  worker: WorkerClient,
  { fieldOptions }: Convention,
  ranking: Ranking,
): Promise<Suggestion[]> {
  return fieldOptions.type
    ? plain(
        await keepAccepted(
          worker,
          { field: 'type', type: '', offer: fieldOptions.type },
          ranking.types,
        ),
      )
    : [];
}

/** `cz-ink suggest`: ranks types, scopes and issues for what is staged. */
export async function run(args: readonly string[]): Promise<number> {
  const { has, config } = parseSimpleOptions('suggest', args, ['json']);
  const { worker, requireRepository } = await openCommandContext(config);
  const repository = requireRepository();
  const [{ paths }, { convention, namedScopes }] = await Promise.all([
    readChange(repository),
    worker.ask('load'),
  ]);
  const rank = createConventionRanker(repository, paths, convention);
  let ranking = await rank(namedScopes);
  const types = await rankTypes(worker, convention, ranking);
  // The scopes are those that the form would list under its first type.
  const type = types[0]?.value ?? convention.fieldOptions.type?.choices[0]?.value ?? '';
  const offer = await askScopeOptions(worker, convention, type);
  const known = new Set([...namedScopes, ...(offer?.choices.map(({ value }) => value) ?? [])]);
  if (known.size > namedScopes.length) ranking = await rank([...known]);
  const scopes = offer
    ? plain(
        await keepAccepted(
          worker,
          { field: 'scope', type, offer },
          listRankedScopes(ranking, type, offer),
        ),
      )
    : [];
  const issues = await keepAcceptedIssues(worker, convention, ranking);

  if (has('json')) {
    const place = scopes.findIndex(({ value }) => value === '');
    const noScope = place < 0 ? null : { place, reason: scopes[place]?.reason };
    printJson({ types, scopes: scopes.filter(({ value }) => value !== ''), noScope, issues });
    return EXIT.done;
  }
  const sections = Object.entries({ Types: types, Scopes: scopes, Issues: issues }).map(
    ([heading, all]) =>
      section(
        heading,
        all.slice(0, MOST_SHOWN).map(({ value, reason }) => [value || 'no scope', reason]),
      ),
  );
  print(sections.filter(Boolean).join('\n\n') || 'Nothing to suggest.');
  return EXIT.done;
}
