import type { Convention, FieldOptions } from '../../convention/convention.ts';
import type { GuessedValue } from '../../convention/sentence.ts';
import { FIELD } from '../../message/fields.ts';
import { listFields } from '../../message/layout.ts';
import type { HeaderRanking } from '../../suggest/ranking.ts';
import { own } from '../../text/own.ts';
import type { WorkerClient } from '../../worker/client.ts';
import { keepAccepted } from './accepted.ts';

/** Of a long list of scopes, only this many are tried before the first guess. */
const MOST_SCOPES_PROBED = 200;
/** A scope that ranks lower than this is no guess worth making. */
const MOST_SCOPES_TRIED = 8;

/** Guesses a type, unless one is chosen, and a scope. The linter accepts both. */
export type HeaderGuesser = (ranking: HeaderRanking, chosenType: string) => Promise<GuessedValue[]>;

/** Makes a guesser, which asks the linter about each type's scopes only once. */
export function createHeaderGuesser(worker: WorkerClient, convention: Convention): HeaderGuesser {
  const scopeOptions = new Map<string, Promise<FieldOptions>>();

  const guessType = async ({ types }: HeaderRanking): Promise<GuessedValue> => {
    const options = convention.fieldOptions.type;
    const [best = options?.choices[0]] = options
      ? await keepAccepted(worker, { field: FIELD.type, type: '', options }, types)
      : [];
    const reason = types.find(({ value }) => value === best?.value)?.reason ?? '';
    return { field: FIELD.type, value: best?.value ?? '', reason };
  };
  const guessScope = async (ranking: HeaderRanking, type: string): Promise<GuessedValue> => {
    const asked = scopeOptions.get(type) ?? worker.ask('scopes', type, MOST_SCOPES_PROBED);
    scopeOptions.set(type, asked);
    const ranked = (own(ranking.scopesByType, type) ?? ranking.scopes).slice(0, MOST_SCOPES_TRIED);
    const [best] = await keepAccepted(
      worker,
      { field: FIELD.scope, type, options: await asked },
      ranked,
    );
    return { field: FIELD.scope, value: best?.value ?? '', reason: best?.reason ?? '' };
  };

  return async (ranking, chosenType) => {
    const type = chosenType === '' ? [await guessType(ranking)] : [];
    const hasScope = listFields(convention.style.layout).includes(FIELD.scope);
    return hasScope ? [...type, await guessScope(ranking, type[0]?.value ?? chosenType)] : type;
  };
}
