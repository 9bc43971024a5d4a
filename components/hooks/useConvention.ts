import { useApp } from 'ink';
import { useCallback, useEffect, useState } from 'react';
import type { Dispatch } from 'react';
import type { Action } from '../../src/form/state.ts';
import { cacheConvention } from '../../src/linter/convention-cache.ts';
import type { LoadedConvention } from '../../src/linter/linter.ts';
import { useServices } from '../services.ts';
import { readStartActions } from '../start.ts';

interface ConventionState {
  readonly loaded: LoadedConvention | undefined;
  /** False while the form has no convention, or only the last run's. */
  readonly isReal: boolean;
  /** Loads the convention again, after the linter was given another config. */
  readonly reload: () => Promise<void>;
}

const describeRules = ({ rulesFrom }: LoadedConvention): Action => ({
  kind: 'facts',
  facts: {
    rulesFrom: rulesFrom === 'config' ? undefined : rulesFrom,
    historyOffer: undefined,
    isDiffInDoubt: false,
  },
});

/** Loads the project's config, and starts the form on it or corrects the cached convention. */
export function useConvention(
  cached: LoadedConvention | undefined,
  dispatch: Dispatch<Action>,
): ConventionState {
  const services = useServices();
  const { exit } = useApp();
  const [state, setState] = useState({ loaded: cached, isReal: false });

  useEffect(() => {
    const load = async (): Promise<void> => {
      const { linter, place } = services.project;
      const loaded = await linter.load();
      const { convention, warnings } = loaded;
      const isNew = JSON.stringify(loaded) !== JSON.stringify(cached);
      if (isNew) cacheConvention(place, loaded);
      if (!cached) (await readStartActions(services, convention)).forEach((each) => dispatch(each));
      else if (isNew) dispatch({ kind: 'convention', convention });
      dispatch({ kind: 'banner', name: 'config', text: warnings.join(' ') });
      dispatch(describeRules(loaded));
      setState({ loaded: isNew ? loaded : cached, isReal: true });
    };
    load().catch(exit);
  }, [services, cached, dispatch, exit]);

  const reload = useCallback(async () => {
    const loaded = await services.project.linter.load();
    dispatch({ kind: 'convention', convention: loaded.convention });
    dispatch(describeRules(loaded));
    setState({ loaded, isReal: true });
  }, [services, dispatch]);

  return { ...state, reload };
}
