import { use, useMemo, useReducer } from 'react';
import type { ReactElement } from 'react';
import { advance } from '../src/form/typeahead.ts';
import type { Typeahead } from '../src/form/typeahead.ts';
import type { LoadedConvention } from '../src/linter/linter.ts';
import { useConvention } from './hooks/useConvention.ts';
import { useDiff } from './hooks/useDiff.ts';
import { useDraftAutosave } from './hooks/useDraftAutosave.ts';
import { useFixupTargets } from './hooks/useFixupTargets.ts';
import { useGuesses } from './hooks/useGuesses.ts';
import { useHistoryOffer } from './hooks/useHistoryOffer.ts';
import { useKeys } from './hooks/useKeys.ts';
import { useProposals } from './hooks/useProposals.ts';
import { useRelease } from './hooks/useRelease.ts';
import { useRequests } from './hooks/useRequests.ts';
import { useRequiredTexts } from './hooks/useRequiredTexts.ts';
import { useScopes } from './hooks/useScopes.ts';
import { useSnapshot } from './hooks/useSnapshot.ts';
import { useSuggester } from './hooks/useSuggester.ts';
import { useSuggestions } from './hooks/useSuggestions.ts';
import { useVerdict } from './hooks/useVerdict.ts';
import { useWindowSize } from './hooks/useWindowSize.ts';
import { useWords } from './hooks/useWords.ts';
import { Screen } from './Screen.tsx';
import { ThemeContext } from './theme.ts';

interface Props {
  readonly start: Typeahead;
  /** The convention that `start` was made with, until the real one has loaded. */
  readonly cached?: LoadedConvention;
}

/**
 * The form. Its hooks ask the linter and git about the settled form, and it draws the one that
 * also has the keys which still wait for an answer.
 */
export function CommitForm({ start, cached }: Props): ReactElement {
  const [state, dispatch] = useReducer(advance, start);
  const form = state.settled;

  useKeys(dispatch);
  useWindowSize(dispatch);
  useDraftAutosave(state.shown, dispatch);
  useSnapshot(form, dispatch);
  // Until the config has loaded every key waits, and only the shown form moves through the files.
  useDiff(form.started ? form : state.shown, dispatch);
  useFixupTargets(form, dispatch);

  const { loaded, isReal, reload } = useConvention(cached, dispatch);
  useVerdict(form, isReal, dispatch);
  useScopes(form, isReal, dispatch);
  useRequiredTexts(form, isReal, dispatch);
  useRelease(form, isReal, dispatch);
  useHistoryOffer(form, reload, dispatch);

  const suggester = useSuggester(loaded);
  useSuggestions(form, suggester, dispatch);
  useGuesses(form, isReal ? suggester : undefined, dispatch);
  useWords(form, suggester, dispatch);

  const stopModel = useProposals(form, dispatch);
  useRequests(state, stopModel, dispatch);

  const base = use(ThemeContext);
  const { accent = base.accent } = form.convention.formOptions;
  const theme = useMemo(() => ({ ...base, accent }), [base, accent]);
  return (
    <ThemeContext value={theme}>
      <Screen form={state.shown} />
    </ThemeContext>
  );
}
