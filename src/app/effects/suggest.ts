import {
  createConventionRanker,
  keepAccepted,
  keepAcceptedIssues,
  listRankedScopes,
  listTickets,
  takesTicket,
} from '../../commit/suggestions/accepted.ts';
import type { Ranker } from '../../commit/suggestions/ranker.ts';
import type { Convention, FieldOptions, Suggested } from '../../convention/convention.ts';
import type { Repository } from '../../git/repository.ts';
import { FIELD } from '../../message/fields.ts';
import { trace } from '../../runtime/output.ts';
import type { Ranking, Suggestion } from '../../suggest/ranking.ts';
import { describeError } from '../../text/failure.ts';
import type { WorkerClient } from '../../worker/client.ts';
import type { LoadedConvention } from '../../worker/protocol.ts';
import type { Store } from '../store.ts';

interface Sources {
  readonly worker: WorkerClient;
  readonly repository: Repository;
  readonly paths: readonly string[];
}

/** Suggestions are a courtesy: where they fail, the form goes on without. */
const traceFailure = (error: unknown): void => trace(`no suggestions: ${describeError(error)}`);

/**
 * Feeds the form with suggestions. The function that this gives is called with each convention:
 * the cached one, and the real one if that differs.
 */
export function suggestLive(
  store: Store,
  { worker, repository, paths }: Sources,
): (loaded: LoadedConvention) => void {
  let convention: Convention;
  let ranker: Ranker;
  let known = new Set<string>();
  let ranking: Ranking | undefined;
  let round = 0;
  let served = new WeakSet<FieldOptions>();

  const offer = (
    list: string,
    items: readonly Suggested[] | Promise<readonly Suggested[]>,
  ): void => {
    const asked = round;
    Promise.resolve(items)
      .then((found) => asked === round && store.dispatch({ kind: 'suggested', list, items: found }))
      .catch(traceFailure);
  };
  const serveScopes = (): void => {
    for (const [type, scopes] of Object.entries(store.state().settled.scopes)) {
      if (!ranking || served.has(scopes)) continue;
      served.add(scopes);
      offer(
        `scope:${type}`,
        keepAccepted(
          worker,
          { field: FIELD.scope, type, options: scopes },
          listRankedScopes(ranking, type, scopes),
        ),
      );
      // Scopes that only a plugin knows come to light here, and paths may be named after them.
      const unknown = scopes.choices.map(({ value }) => value).filter((value) => !known.has(value));
      if (unknown.length > 0) rank([...known, ...unknown]);
    }
  };
  const serveTypes = (types: readonly Suggestion[]): void => {
    const { type } = convention.fieldOptions;
    if (type)
      offer(
        FIELD.type,
        keepAccepted(worker, { field: FIELD.type, type: '', options: type }, types),
      );
  };
  const serve = (found: Ranking): void => {
    [ranking, served] = [found, new WeakSet()];
    for (const [field, choices] of Object.entries(convention.fieldOptions)) {
      if (field === FIELD.type || !takesTicket(field, choices)) continue;
      offer(field, keepAccepted(worker, { field, type: '', options: choices }, listTickets(found)));
    }
    offer(FIELD.issues, keepAcceptedIssues(worker, convention, found));
    offer(
      'authors',
      found.authors.map((value) => ({ value, reason: '' })),
    );
    serveScopes();
  };
  const rank = (scopes: readonly string[]): void => {
    known = new Set(scopes);
    const asked = known;
    ranker(scopes, serveTypes)
      .then((found) => asked === known && serve(found))
      .catch(traceFailure);
  };

  store.watch(serveScopes);
  return (loaded) => {
    [convention, ranking] = [loaded.convention, undefined];
    ranker = createConventionRanker(repository, paths, convention);
    round++;
    rank(loaded.namedScopes);
  };
}
