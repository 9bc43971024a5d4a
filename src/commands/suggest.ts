import type { Convention, Offer } from '../convention/convention.ts';
import { readChange } from '../git/change.ts';
import { fieldsOf } from '../message/layout.ts';
import { parseSimpleOptions } from '../options/simple.ts';
import type { Project } from '../worker/client.ts';
import type { Ranking, Suggestion } from '../suggest/ranking.ts';
import { say, sayJson } from '../runtime/output.ts';
import { EXIT } from '../text/failure.ts';
import { section } from '../text/table.ts';
import { rankerFor, scopesOf, vetted, vettedIssues } from '../commit/suggestions/accepted.ts';
import { openWorkplace } from '../commit/command-context.ts';

const MOST_SHOWN = 5;

const plain = (all: readonly Suggestion[]): Suggestion[] =>
  all.map(({ value, reason }) => ({ value, reason }));

function scopeOffer(
  project: Project,
  { style }: Convention,
  type: string,
): Promise<Offer> | undefined {
  return fieldsOf(style.layout).includes('scope') ? project.ask('scopes', type) : undefined;
}

async function typesOf(
  project: Project,
  { offers }: Convention,
  ranking: Ranking,
): Promise<Suggestion[]> {
  return offers.type
    ? plain(await vetted(project, { field: 'type', type: '', offer: offers.type }, ranking.types))
    : [];
}

/** `cz-ink suggest`: ranks types, scopes and issues for what is staged. */
export async function run(args: readonly string[]): Promise<number> {
  const { has, config } = parseSimpleOptions('suggest', args, ['json']);
  const { project, requireRepository } = await openWorkplace(config);
  const repository = requireRepository();
  const [{ paths }, { convention, namedScopes }] = await Promise.all([
    readChange(repository),
    project.ask('load'),
  ]);
  const rank = rankerFor(repository, paths, convention);
  let ranking = await rank(namedScopes);
  const types = await typesOf(project, convention, ranking);
  // The scopes are those that the form would list under its first type.
  const type = types[0]?.value ?? convention.offers.type?.choices[0]?.value ?? '';
  const offer = await scopeOffer(project, convention, type);
  const known = new Set([...namedScopes, ...(offer?.choices.map(({ value }) => value) ?? [])]);
  if (known.size > namedScopes.length) ranking = await rank([...known]);
  const scopes = offer
    ? plain(await vetted(project, { field: 'scope', type, offer }, scopesOf(ranking, type, offer)))
    : [];
  const issues = await vettedIssues(project, convention, ranking);

  if (has('json')) {
    const place = scopes.findIndex(({ value }) => value === '');
    const noScope = place < 0 ? null : { place, reason: scopes[place]?.reason };
    sayJson({ types, scopes: scopes.filter(({ value }) => value !== ''), noScope, issues });
    return EXIT.done;
  }
  const sections = Object.entries({ Types: types, Scopes: scopes, Issues: issues }).map(
    ([heading, all]) =>
      section(
        heading,
        all.slice(0, MOST_SHOWN).map(({ value, reason }) => [value || 'no scope', reason]),
      ),
  );
  say(sections.filter(Boolean).join('\n\n') || 'Nothing to suggest.');
  return EXIT.done;
}
