import { guessFix } from '../../suggest/sources/guess-fix.ts';
import type { GuessedValue } from '../../convention/sentence.ts';
import { awaitsGuess, awaitsGuessedFix, readGuessBasis } from '../../form/guess.ts';
import type { Action, Form } from '../../form/state.ts';
import { FIELD } from '../../message/fields.ts';
import { splitFirstLine } from '../../text/lines.ts';
import type { Linter } from '../../linter/linter.ts';
import type { LiveRanking } from '../live-ranking.ts';
import type { Store } from '../store.ts';
import { traceFailure } from './suggest.ts';

async function guessValues(live: LiveRanking, form: Form): Promise<GuessedValue[]> {
  const { subject, type } = readGuessBasis(form);
  try {
    return await live.guessHeader((await live.prepare(form))(subject), type);
  } catch (error) {
    traceFailure(error);
    return [];
  }
}

/** Makes the guess that the form waits for: values for its fields, or a fix to offer. */
async function makeGuess(linter: Linter, live: LiveRanking, form: Form): Promise<Action> {
  const guessed = await guessValues(live, form);
  if (awaitsGuess(form)) return { kind: 'guess', basis: readGuessBasis(form), guessed };
  const found = await guessFix(linter, form, guessed).catch(traceFailure);
  const fix = found
    ? { field: FIELD.type, label: splitFirstLine(found.verdict.text)[0], answers: found.answers }
    : undefined;
  return { kind: 'guessed-fix', answers: form.answers, fix };
}

/** Guesses the type and the scope of a plain sentence, and again whenever it or the files change. */
export function guessLive(store: Store, linter: Linter, getRanking: () => LiveRanking): void {
  let isGuessing = false;
  store.watchLater(({ settled }) => {
    if (isGuessing || !(awaitsGuess(settled) || awaitsGuessedFix(settled))) return;
    isGuessing = true;
    void makeGuess(linter, getRanking(), settled).then((action) => {
      isGuessing = false;
      store.dispatch(action);
    });
  });
}
