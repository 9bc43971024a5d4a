import type { Convention, FieldOptions } from '../../convention/convention.ts';
import type { GuessedValue } from '../../convention/sentence.ts';
import { FIELD } from '../../message/fields.ts';
import { listFields } from '../../message/header-shape.ts';
import type { HeaderRanking } from '../ranking.ts';
import { getOwn } from '../../text/get-own.ts';
import type { Linter } from '../../linter/linter.ts';
import { keepAccepted } from './accepted.ts';

/** Of a long list of scopes, only this many are tried before the first guess. */
const MOST_SCOPES_PROBED = 200;
/** A scope that ranks lower than this is no guess worth making. */
const MOST_SCOPES_TRIED = 8;

/** Guesses a type, unless one is chosen, and a scope. The linter accepts both. */
export type HeaderGuesser = (ranking: HeaderRanking, chosenType: string) => Promise<GuessedValue[]>;

/** Makes a guesser, which asks the linter about each type's scopes only once. */
export function createHeaderGuesser(linter: Linter, convention: Convention): HeaderGuesser {
  const scopeOptions = new Map<string, Promise<FieldOptions>>();

  const guessType = async ({ types }: HeaderRanking): Promise<GuessedValue> => {
    const options = convention.fieldOptions.type;
    const [best = options?.choices[0]] = options
      ? await keepAccepted(linter, { field: FIELD.type, type: '', options }, types)
      : [];
    const reason = types.find(({ value }) => value === best?.value)?.reason ?? '';
    return { field: FIELD.type, value: best?.value ?? '', reason };
  };
  const guessScope = async (ranking: HeaderRanking, type: string): Promise<GuessedValue> => {
    const asked = scopeOptions.get(type) ?? linter.scopes(type, MOST_SCOPES_PROBED);
    scopeOptions.set(type, asked);
    const ranked = (getOwn(ranking.scopesByType, type) ?? ranking.scopes).slice(
      0,
      MOST_SCOPES_TRIED,
    );
    const [best] = await keepAccepted(
      linter,
      { field: FIELD.scope, type, options: await asked },
      ranked,
    );
    return { field: FIELD.scope, value: best?.value ?? '', reason: best?.reason ?? '' };
  };

  return async (ranking, chosenType) => {
    const type = chosenType === '' ? [await guessType(ranking)] : [];
    const hasScope = listFields(convention.style.headerShape).includes(FIELD.scope);
    return hasScope ? [...type, await guessScope(ranking, type[0]?.value ?? chosenType)] : type;
  };
}
