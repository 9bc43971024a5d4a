import { use, useMemo, useReducer } from 'react';
import type { ReactElement } from 'react';
import type { Form } from '../src/form/state.ts';
import { advance, listQuestionsToAsk, startTypeahead } from '../src/form/typeahead.ts';
import { useAnswers } from './hooks/useAnswers.ts';
import { useDraftAutosave } from './hooks/useDraftAutosave.ts';
import { useKeys } from './hooks/useKeys.ts';
import { useRequest } from './hooks/useRequest.ts';
import { useWindowSize } from './hooks/useWindowSize.ts';
import { Screen } from './Screen.tsx';
import { ThemeContext } from './theme.ts';

/** The form. It acts on the settled state, and draws the one that also has the keys which still wait. */
export function CommitForm({ first }: { readonly first: Form }): ReactElement {
  const [state, dispatch] = useReducer(advance, first, startTypeahead);
  useKeys(dispatch);
  useWindowSize(dispatch);
  useAnswers(listQuestionsToAsk(state), dispatch);
  useDraftAutosave(state.shown, dispatch);
  useRequest(state, dispatch);

  const base = use(ThemeContext);
  const { accent = base.accent } = state.shown.known.convention.formOptions;
  const theme = useMemo(() => ({ ...base, accent }), [base, accent]);
  return (
    <ThemeContext value={theme}>
      <Screen form={state.shown} />
    </ThemeContext>
  );
}
