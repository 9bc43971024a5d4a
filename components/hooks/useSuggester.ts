import { useMemo } from 'react';
import type { LoadedConvention } from '../../src/linter/linter.ts';
import { createSuggester } from '../../src/suggest/suggester.ts';
import type { Suggester } from '../../src/suggest/suggester.ts';
import { useServices } from '../services.ts';

/** Gives what the history suggests under a convention, as soon as there is one. */
export function useSuggester(loaded: LoadedConvention | undefined): Suggester | undefined {
  const { project } = useServices();
  return useMemo(
    () => loaded && createSuggester(project.linter, project.requireRepository(), loaded),
    [project, loaded],
  );
}
